import assert from "node:assert/strict";
import { gunzipSync } from "node:zlib";
import * as aq from "arquero";
import { unzipSync } from "fflate";
import { CLUB_NAMES } from "../../../lib/football/club_names.ts";
import { dataOf } from "../../../lib/football/season.ts";
import { metricNamed, STYLE } from "../../../lib/football/stats/scouting/metrics.ts";
import { scoutingPool } from "../../../lib/football/stats/scouting/pool.ts";
import { likeness } from "../../../lib/football/stats/scouting/similar.ts";
import { football } from "../../../lib/mod.ts";
import { pairNames } from "../../../lib/names/across_sources.ts";
import { mean, sum } from "../../../lib/stats/arithmetic.ts";
import { realData, realTest } from "../../support/helpers.ts";

const quiet = { onNotice() {} };
const rowsIn = (bytes) => aq.fromCSV(new TextDecoder().decode(bytes)).objects();
const understat = (name) =>
  rowsIn(gunzipSync(Deno.readFileSync(realData(`providers/understat/${name}_epl_17-18.csv.gz`))));

/** The shipped model learnt from other leagues, and saves the time of a fit. */
async function valued(sources, store) {
  await football.ingest(sources, { store, ...quiet });
  const season = await football.open(store, quiet);
  football.fitValues(season, { trainedOn: "shipped" });
  return season;
}

/** Each player's totals for all his sides, with the names that he goes by. */
function totals(season, columns) {
  const sums = Object.fromEntries(columns.map((name) => [name, aq.op.sum(name)]));
  return season.playerStats.groupby("player_id", "name", "short_name").rollup(sums).objects()
    .map((row) => ({ ...row, aliases: [row.short_name] }));
}

/** Prints how one of our columns agrees with one of theirs, and gives the figures. */
function agreement(what, pairs, ours, theirs) {
  const [a, b] = [pairs.map(([own]) => own[ours]), pairs.map(([, other]) => other[theirs])];
  const gaps = a.map((value, i) => Math.abs(value - b[i]));
  const figures = {
    rows: pairs.length,
    r: aq.table({ a, b }).rollup({ r: aq.op.corr("a", "b") }).get("r"),
    ours: sum(a),
    theirs: sum(b),
    gap: mean(gaps),
    worst: Math.max(...gaps),
    same: gaps.filter((gap) => gap === 0).length,
  };
  const shown = Object.entries(figures).map(([name, value]) => `${name} ${+value.toFixed(3)}`);
  console.log(`${what} ${ours} against ${theirs}: ${shown.join(", ")}`);
  return figures;
}

/** How often a player's first half of the season finds his own second half, first and in five. */
function selfRecognition(season, names) {
  const [first, second] = [{ to: "2017-12-27" }, { from: "2017-12-28" }].map((period) =>
    scoutingPool(dataOf(season), period).profiles
      .filter(({ data, player, minutes }) => minutes >= 600 && data.player(player).role !== "GK")
  );
  const measure = likeness(names.map(metricNamed), first);
  const ranks = first.flatMap((model) => {
    const marks = second.map((line) => measure(line, model).similarity);
    const own = marks[second.findIndex(({ player }) => player === model.player)];
    return own === undefined ? [] : [marks.filter((mark) => mark >= own).length];
  });
  const within = (places) => mean(ranks.map((rank) => Number(rank <= places)));
  const figures = {
    players: ranks.length,
    among: second.length,
    first: within(1),
    five: within(5),
  };
  console.log(`${names.length} metrics: ${JSON.stringify(figures)}`);
  return figures;
}

realTest("England 2017/18 beside Understat, and as a fan knows it", async (store) => {
  const season = await valued([
    realData("wyscout/streams/England.ndjson.gz"),
    realData("wyscout/figshare/players.json"),
    realData("wyscout/figshare/teams.json"),
  ], store);

  const shots = understat("shots").filter(({ result }) => result !== "OwnGoal");
  const theirTeams = [...Map.groupBy(shots, (shot) => shot[`${shot.h_a}_team`])]
    .map(([name, own]) => ({ name, xG: sum(own.map(({ xG }) => xG)) }));
  const ourTeams = season.teamStats.objects().map((row) => ({ ...row, name: row.team }));
  const teams = [...pairNames(ourTeams, theirTeams, { vocabulary: CLUB_NAMES })];
  const byTeam = agreement("teams", teams, "xg", "xG");
  assert.ok(byTeam.rows === 20 && byTeam.r >= 0.95);
  agreement("teams", teams, "shots", "xG");

  const ours = totals(season, ["xg", "xa", "assists", "key_passes", "shots"]);
  const theirs = understat("players").map((row) => ({ ...row, name: row.player_name }));
  const players = [...pairNames(ours, theirs)];
  console.log(`Paired by name: ${players.length} of ${ours.length} and ${theirs.length}`);
  assert.ok(players.length >= 0.9 * ours.length);
  assert.ok(agreement("players", players, "xg", "xG").r >= 0.95);
  agreement("players", players, "shots", "xG");
  assert.ok(agreement("players", players, "xa", "xA").r >= 0.95);
  agreement("players", players, "key_passes", "xA");
  assert.ok(agreement("players", players, "assists", "assists").r >= 0.95);
  assert.ok(agreement("players", players, "key_passes", "key_passes").r >= 0.95);

  const pressing = season.teamStats.orderby("ppda").objects();
  console.log(
    pressing.slice(0, 2).map(({ team, ppda }) => `${team} ${ppda.toFixed(2)}`).join(", "),
  );
  assert.equal(pressing[0].team, "Manchester City");
  assert.deepEqual(
    football.playerStats(season, { player: "Alexis Sánchez" }).objects()
      .map(({ team, goals }) => `${team} ${goals}`),
    ["Arsenal 7", "Manchester United 2"],
  );
  const likeKante = football.similarPlayers(season, "Kanté", { maxAge: 23 }).objects();
  assert.ok(likeKante.every(({ age }) => age < 24));
  assert.match(likeKante.map(({ name }) => name).join(), /Højbjerg.*Ndidi/);

  const naive = selfRecognition(season, ["goals_per_90", "assists_per_90", "passes_per_90"]);
  assert.ok(selfRecognition(season, STYLE).five > 2 * naive.five);
});

realTest("England 2022/23 beside Fantasy Premier League", async (store) => {
  const season = await valued(realData("providers/whoscored/England_2022-23.zip"), store);
  const [file] = Object.values(unzipSync(Deno.readFileSync(realData("fpl/2022-23.zip")), {
    filter: ({ name }) => name.endsWith("players_raw.csv"),
  }));
  const theirs = rowsIn(file).filter(({ minutes }) => minutes > 0).map((row) => ({
    ...row,
    name: `${row.first_name} ${row.second_name}`,
    aliases: [row.web_name, `${row.first_name.split(" ")[0]} ${row.web_name}`],
  }));
  const ours = totals(season, ["goals", "minutes", "xg", "assists"]);
  const players = [...pairNames(ours, theirs)];
  console.log(`Paired by name: ${players.length} of ${ours.length} and ${theirs.length}`);
  assert.ok(players.length >= 0.9 * ours.length);
  assert.ok(agreement("players", players, "goals", "goals_scored").same >= 0.99 * players.length);
  assert.ok(agreement("players", players, "minutes", "minutes").r >= 0.999);
  assert.ok(agreement("players", players, "xg", "expected_goals").r >= 0.95);
  const tagged = football.events(season, { tags: "assist" }).numRows();
  const assists = sum(ours.map(({ assists }) => assists));
  console.log(`Assists: ${assists}, of ${tagged} tagged`);
  assert.ok(assists <= tagged && assists >= 0.99 * tagged);
  const young = football.similarPlayers(season, "Kanté", { maxAge: 23 }).objects();
  assert.ok(young.length > 0 && young.every(({ age }) => age <= 23));
  assert.equal(football.playerStats(season, { player: "Haaland" }).get("age", 0), 23);
});
