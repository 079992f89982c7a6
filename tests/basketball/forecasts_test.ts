// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { leagueOf } from "../../lib/basketball/league.ts";
import * as basketball from "../../lib/basketball/mod.ts";
import { sampleGames } from "../../lib/basketball/sample.ts";
import { afterPlayIn, finalists } from "../../lib/basketball/season/playoffs.ts";
import { Standings } from "../../lib/basketball/season/standings.ts";
import { sum } from "../../lib/stats/arithmetic.ts";
import { seededRandom } from "../../lib/stats/random.ts";
import { read } from "../support/basketball.ts";
import { assertClose, testInFolder } from "../support/helpers.ts";

const games = sampleGames();
const leagueWith = (own) => leagueOf(own, { synthetic: true, credit: "", notes: [] });
const league = leagueWith(games);

Deno.test("the table, the trend, a forecast and the backtest are one model", () => {
  const { date, home, away } = games.find((game) => game.date === "2023-01-15");
  const table = basketball.ratings(league, { asOf: "2023-01-14" }).objects();
  const rating = (name) => table.find(({ team }) => team === name).rating;
  assertClose(sum(table.map((row) => row.rating)), 0);
  assert.ok(table[0].wins > table.at(-1).wins);
  const game = basketball.forecast(league, { home, away, date });
  assertClose(game.rating_points, rating(home) - rating(away));
  const tested = basketball.backtest(league, { from: date, to: date }).forecasts.object(0);
  assertClose(game.home_win, tested.forecast);
  const last = basketball.ratingTrend(league, { to: "2023-01-14" }).objects().at(-1);
  assert.deepEqual([last.date, last.rating], ["2023-01-14", rating(last.team)]);
});

Deno.test("a game that is not listed has its day's rest, and a neutral court no edge", () => {
  const { date, home: away, away: home } = games.at(-1);
  const next = new Date(Date.parse(date) + 86_400_000).toISOString().slice(0, 10);
  assert.ok(basketball.forecast(league, { home, away, date: next }).home_back_to_back);
  const [a, b] = [{ home, away }, { home: away, away: home }]
    .map((sides) => basketball.forecast(league, { ...sides, date: next, neutral: true }));
  assertClose(a.home_win, b.away_win);
  const later = basketball.forecast(league, { home, away, date: "2025-11-01" });
  assert.equal(later.rest_points, 0);
  assert.notEqual(later.rating_points, a.rating_points);
  assert.throws(() => basketball.forecast(league, { home, away: home }), /on both sides/);
});

Deno.test("odds add up to the places, and know nothing after their day", () => {
  const conferences = Object.fromEntries(league.teams.map((team, i) => [team, "AB"[i % 2]]));
  const options = { asOf: "2023-01-15", simulations: 200, conferences, playIn: true };
  const odds = basketball.seasonOdds(league, options);
  assert.equal(odds.season, "2022-23");
  assert.match(odds.format, /A, B\. In each, the top 2 reach .* places 3 to 6 play in/);
  const places = { top_seed: 2, play_in: 8, playoffs: 8, final: 2, title: 1 };
  for (const [goal, count] of Object.entries(places)) {
    assertClose(sum(odds.teams.array(goal)), count);
  }
  const length = games.filter(({ season }) => season === "2022-23").length;
  assertClose(sum(odds.teams.array("expected_wins")), length, 1e-6);
  const changed = games.map((game) =>
    game.date > options.asOf ? { ...game, homeWon: false, points: null } : game
  );
  const again = basketball.seasonOdds(leagueWith(changed), options);
  assert.deepEqual(again.teams.objects(), odds.teams.objects());
  assert.throws(() => basketball.seasonOdds(league, { playoffTeams: 17 }), /needs 17 teams/);
});

Deno.test("doubt about strengths widens a season beyond its games' luck", () => {
  const { teams } = basketball.seasonOdds(league, { asOf: "2023-09-01", simulations: 500 });
  const length = 2 * sum(teams.array("expected_wins")) / teams.numRows();
  const luck = 2 * 1.2816 * Math.sqrt(length / 4);
  const width = (sum(teams.array("wins_high")) - sum(teams.array("wins_low"))) / teams.numRows();
  assert.ok(width > 1.4 * luck, `${width} against ${luck}`);
});

Deno.test("the play-in, the bracket and ties follow the rules", () => {
  const ties = [];
  const upset = (host, guest) => (ties.push(`${host}v${guest}`), guest);
  const seeds = afterPlayIn([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11], 8, upset);
  assert.deepEqual([seeds.slice(5), ties.splice(0)], [[6, 8, 10], ["7v8", "9v10", "7v10"]]);
  assert.deepEqual(finalists([1, 2, 3, 4, 5, 6], upset), [5, 6]);
  assert.deepEqual(ties, ["3v6", "4v5", "1v5", "2v6"]);
  const wins = [[1, 0], [0, 2], [0, 2], [1, 2], [2, 1]];
  const fixtures = wins.map(([home, away]) => ({ home, away, homeWon: true, edge: 0 }));
  const [standings, random] = [new Standings(fixtures, ["", "", ""], [0, 0, 0]), seededRandom(1)];
  standings.play([0, 0, 0], random);
  for (let i = 0; i < 9; i++) assert.deepEqual(standings.order([0, 1, 2], random), [1, 0, 2]);
});

testInFolder("the NBA has its conferences, its play-in and its 82 games", async (folder) => {
  const nba = (year) =>
    read(
      folder,
      [
        "GAME_DATE_EST,HOME_TEAM_ID,VISITOR_TEAM_ID,PTS_home,PTS_away",
        ...Array.from(
          { length: 15 },
          (_, i) => `${year}-11-01,${1610612737 + i},${1610612752 + i},99,90`,
        ),
      ].join("\n"),
    );
  const odds = basketball.seasonOdds(await nba(2030), { simulations: 20 });
  const east = odds.teams.objects().filter(({ conference }) => conference === "East");
  assert.deepEqual([east.length, Math.round(sum(east.map((row) => row.play_in)))], [15, 4]);
  assert.match(odds.assumptions[0], /lack 2,430 team-games of the 82/);
  assert.match(basketball.seasonOdds(await nba(2016), { simulations: 1 }).format, /top 8 reach/);
});
