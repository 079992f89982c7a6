// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import * as football from "../../../lib/football/forecast/mod.ts";
import { sampleLeague } from "../../../lib/football/sample/mod.ts";
import { dataOf } from "../../../lib/football/season.ts";
import {
  playerStrengths,
  teamStrength,
  winningChance,
} from "../../../lib/football/ratings/winning_chance.ts";
import { dayNumber } from "../../../lib/io/tables/dates.ts";
import { ingested, match } from "../../support/football.ts";
import { assertClose, testInFolder } from "../../support/helpers.ts";
import { rowsOf, writeRows } from "../../support/results.ts";

const matches = Map.groupBy(
  Array.from(sampleLeague({ clubs: 6 }).lines(), (line) => JSON.parse(line)),
  (record) => record.wyId ?? record.matchId,
).values().toArray().sort(([a], [b]) => a.dateutc.localeCompare(b.dateutc));
const dateOf = ([record]) => record.dateutc.slice(0, 10);
const [FROM, CUT] = [matches[15], matches[24]].map(dateOf);
const { season } = await ingested(matches.flat());
const before = (await ingested(matches.filter((one) => dateOf(one) < CUT).flat())).season;

async function forecasts(season, options) {
  const model = await football.forecaster(season, options);
  const rows = (await model.backtest({ from: FROM })).forecasts.objects();
  return rows.map(({ home_goals: _, away_goals: __, ...row }) => row);
}
const expected = await forecasts(season);

function elevensOf(matchId) {
  const { home, away } = dataOf(season).matches.find(({ id }) => id === matchId).sheet;
  return [home, away].map(({ players }) => players.filter((p) => p.starter).map(({ id }) => id));
}

Deno.test("changing a match changes no forecast of that day or before, by any model", async () => {
  const rewritten = ([record, ...events]) => {
    const changed = structuredClone(record);
    for (const side of Object.values(changed.teamsData)) side.score += side.side === "away" ? 6 : 0;
    const goal = [{ id: 101 }, { id: 1801 }];
    return [changed, ...events.map((e) => ({ ...e, tags: e.eventId === 10 ? goal : [] }))];
  };
  const other = await ingested(matches.flatMap((one) => dateOf(one) < CUT ? one : rewritten(one)));
  const found = await forecasts(other.season);
  const upToCut = (rows) => rows.filter(({ date }) => date <= CUT);
  assert.ok(upToCut(expected).length >= 9);
  assert.deepEqual(upToCut(found), upToCut(expected));
  for (const column of ["home_win", "elo_home_win", "base_rate_home_win", "specified_home_win"]) {
    assert.notEqual(found.at(-1)[column], expected.at(-1)[column], column);
  }
});

Deno.test("a backtest says what a store of the earlier days would have said", async () => {
  const row = expected.find(({ date }) => date === CUT);
  const elevens = elevensOf(row.match_id);
  const sides = elevens.map((players) => ({ players }));
  const { summary } = (await football.forecaster(before)).match(...sides, { date: CUT });
  assertClose(summary.get("home_win", 0), row.home_win, 1e-12);
  const data = dataOf(before);
  const strengths = elevens.map((ids) =>
    teamStrength(playerStrengths(data, ids.map((id) => data.player(id)), dayNumber(CUT)))
  );
  assertClose(winningChance(...strengths), row.specified_home_win, 1e-12);
});

testInFolder("history that repeats the store under other names counts once", async (folder) => {
  const rename = (name) => [...name].reverse().join("");
  const history = writeRows(folder, "same.csv", rowsOf(season, rename));
  assert.deepEqual(await forecasts(season, { history }), expected);
});

Deno.test("each competition is fitted alone, and an unclear one is not simulated", async () => {
  const cup = matches.slice(0, 2).flatMap(([record, ...events], i) => {
    const wyId = record.wyId + 5000;
    const replayed = {
      ...matches[0][0],
      wyId,
      competitionId: 9,
      dateutc: `2023-07-0${i + 1} 15:00:00`,
    };
    return [replayed, ...i === 0 ? events.map((event) => ({ ...event, matchId: wyId })) : []];
  });
  const both = await ingested([...cup, ...matches.flat()]);
  assert.deepEqual(await forecasts(both.season), expected);
  const model = await football.forecaster(both.season, { onNotice() {} });
  assert.throws(() => model.season({ league: 9 }), /format is unclear/);
  assert.equal(model.season({ runs: 20 }).numRows(), 6);
});

Deno.test("an international changes no forecast for clubs or their elevens", async () => {
  const [record] = structuredClone(matches.at(-1));
  const [events, wyId] = [matches.at(-1).slice(1), record.wyId + 5000];
  const abroad = (side) => ({ ...side, teamId: side.teamId + 500 });
  const sides = Object.values(record.teamsData).map(abroad);
  const international = [{
    ...record,
    ...{ wyId, competitionId: 28, dateutc: "2030-06-14 15:00:00", winner: 0 },
    label: record.label.replace(/^.*,/, "Chile - Peru,"),
    teamsData: Object.fromEntries(sides.map((side) => [side.teamId, side])),
  }, ...events.map((event) => ({ ...abroad(event), matchId: wyId }))];
  const mixed = (await ingested([...matches.flat(), ...international])).season;
  assert.equal(dataOf(mixed).rated.at(-1).id, wyId);
  const elevens = elevensOf(record.wyId).map((players) => ({ players }));
  const [clubs, both] = await Promise.all([season, mixed].map((one) => football.forecaster(one)));
  for (const options of [{}, { date: "2030-07-01" }]) {
    const [a, b] = [clubs, both].map((model) => model.match(...elevens, options).summary.objects());
    assert.deepEqual(a, b);
  }
  const cup = await football.forecaster(mixed, { competition: "World Cup" });
  assert.deepEqual(cup.strengths().array("league"), ["World Cup", "World Cup"]);
  assert.equal(football.restDays(mixed, { competition: 28 }).numRows(), 2);
});

Deno.test("an eleven is weaker with a reserve in place of its mainstay", async () => {
  const model = await football.forecaster(season);
  const [home, away] = elevensOf(expected.at(-1).match_id);
  const squad = season.appearances.objects().filter((row) => home.includes(row.player_id));
  const mates = season.appearances.objects().filter((row) => row.team_id === squad[0].team_id);
  const byMinutes = season.players.orderby("minutes").array("player_id");
  const reserve = byMinutes.find((id) =>
    !home.includes(id) && mates.some((m) => m.player_id === id)
  );
  const mainstay = byMinutes.findLast((id) => home.includes(id));
  const win = (players) => model.match({ players }, { players: away }).summary.get("home_win", 0);
  assert.ok(win(home.with(home.indexOf(mainstay), reserve)) < win(home));
  assert.throws(() => win(home.slice(1)), /needs 11 different players/);
});

Deno.test("a player's forecast sees only earlier days, and its intervals hold", () => {
  const [[player]] = elevensOf(expected[0].match_id);
  const rows = football.forecastPlayer(season, player, { date: CUT }).objects();
  assert.deepEqual(rows, football.forecastPlayer(before, player).objects());
  const { rating } = before.players.objects().find((row) => row.player_id === player);
  assertClose(rows[0].rating, (rating + rows[0].performance) / 2);
  assert.ok(rows[0].performance_low < rows[0].performance_high);
  assert.throws(() => football.forecastPlayer(season, player, { date: "2000-01-01" }), /no match/);
  const test = football.backtestPlayers(season, { from: FROM }).objects()
    .find(({ measure, ahead }) => measure === "rating" && ahead === 1);
  assert.ok(test.rmse < test.average_rmse);
  assertClose(test.coverage, 0.8, 0.1);
});

Deno.test("rest is the whole days off since a team's last match", async () => {
  const { season } = await ingested([1, 8, 11].flatMap((id) => match(id)));
  const rests = football.restDays(season).objects().filter(({ team }) => team === "Ashby");
  assert.deepEqual(rests.map((row) => row.rest_days), [null, 6, 2]);
});
