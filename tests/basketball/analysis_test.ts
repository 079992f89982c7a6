// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { leagueOf } from "../../lib/basketball/league.ts";
import * as basketball from "../../lib/basketball/mod.ts";
import { SAMPLE_TRUTH, sampleGames } from "../../lib/basketball/sample.ts";
import { seededRandom } from "../../lib/stats/random.ts";
import { assertClose, permittedTest } from "../support/helpers.ts";

const games = sampleGames();
const leagueWith = (own) => leagueOf(own, { synthetic: true, credit: "", notes: [] });
const league = leagueWith(games);
const upset = (game) =>
  game.points ? { ...game, homeWon: false, points: { home: 50, away: 150 } } : game;

Deno.test("splits add up to the summary, and points match a direct count", () => {
  const { back_to_back, rested, points } = basketball.restSummary(league);
  const total = (table, name) => table.array(name).reduce((sum, value) => sum + value);
  for (const by of ["team", "season", ["venue", "opponent_rest"]]) {
    const splits = basketball.restSplits(league, { by });
    assert.equal(total(splits, "b2b_wins"), back_to_back.wins);
    assert.equal(total(splits, "rested_games"), rested.games);
  }
  assert.equal(2 * total(basketball.winRates(league), "wins"), points.games);
  const two = leagueWith([100, 110].map((home, i) => ({ ...games[i], points: { home, away: 9 } })));
  const [, home] = basketball.points(two, { by: "venue" }).objects();
  assert.deepEqual(home, { venue: "home", games: 2, mean: 105, deviation: Math.sqrt(50) });
});

Deno.test("a selection does not cut off the games before it", () => {
  const from = "2022-01-10";
  const all = basketball.teamGames(league).objects().filter(({ date }) => date >= from);
  assert.deepEqual(basketball.teamGames(league, { from }).objects(), all);
  assert.throws(() => basketball.restSummary(league, { season: 1999 }), /games are of 2021-22/);
  assert.throws(() => basketball.restSummary(league, { team: "Oters" }), /mean Alder Bay Otters/);
});

Deno.test("the adjusted effect finds the truth where the raw gap is confounded", () => {
  const sides = basketball.teamGames(league).objects();
  const form = ({ team, back_to_back }) => team.length - 2 * back_to_back;
  const exact = leagueWith(games.map((game, i) => {
    const lead = form(sides[2 * i]) - form(sides[2 * i + 1]) + 3.5;
    return { ...game, homeWon: lead > 0, points: { home: 100 + lead, away: 100 } };
  }));
  const margins = basketball.restEffect(exact).array("margin");
  [-2, 0, 3.5].forEach((truth, i) => assertClose(margins[i], truth, 1e-6));
  const noisy = basketball.restEffect(league).object(0);
  assert.ok(
    noisy.margin_low < SAMPLE_TRUTH.backToBack && SAMPLE_TRUTH.backToBack < noisy.margin_high,
  );
  assert.equal(basketball.restEffect(leagueWith(games.slice(0, 9))).get("win_rate", 0), null);
});

Deno.test("a forecast knows nothing of its own day, later days or the yardstick", () => {
  const day = "2023-01-15";
  const period = { from: "2022-12-01", to: day };
  const changed = games.map((game) => ({
    ...game.date < day ? game : upset(game),
    yardstick: 0.9,
  }));
  const [before, after] = [league, leagueWith(changed)].map((own) =>
    basketball.backtest(own, period)
  );
  assert.equal(before.to, day);
  for (const name of ["forecast", "plain_elo", "home_rate"]) {
    assert.deepEqual(after.forecasts.array(name), before.forecasts.array(name));
  }
  assert.equal(after.baselines.fivethirtyeight.games, after.games);
  assert.equal(before.baselines.fivethirtyeight, undefined);
});

Deno.test("the model beats the home rate, also from winners alone", () => {
  for (const own of [league, leagueWith(games.map((game) => ({ ...game, points: null })))]) {
    const { from, baselines } = basketball.backtest(own);
    assert.equal(from, "2022-10-24");
    assert.ok(baselines.home_rate.high < 0);
  }
  assert.throws(
    () => basketball.backtest(league, { from: "2040-01-01" }),
    /they run from 2021-10-24/,
  );
});

Deno.test("a backtest says when the model is no better than a coin", () => {
  const random = seededRandom(3);
  const tossed = games.map((game) => ({ ...game, points: null, homeWon: random() < 0.5 }));
  assert.match(basketball.backtest(leagueWith(tossed)).warning, /no better than a coin/);
  assert.equal(basketball.backtest(league).warning, undefined);
});

Deno.test("hard spots are unplayed games, tired against rested first", () => {
  const spots = basketball.hardSpots(league).objects();
  assert.equal(spots.length, 2 * games.filter(({ homeWon }) => homeWon === null).length);
  assert.ok(spots[0].rest_days === 0 && spots[0].opponent_rest_days > 0 && spots[0].rest_cost > 0);
  assert.ok(spots[0].win_chance <= spots[1].win_chance && spots.at(-1).rest_cost < 0);
  const from = "2024-01-01";
  const changed = leagueWith(games.map((game) => game.date < from ? game : upset(game)));
  const [a, b] = [league, changed].map((own) =>
    basketball.hardSpots(own, { from, top: 9 }).objects()
  );
  assert.deepEqual(a, b);
});

permittedTest("an unknown option is refused, and an inexact team is told once", async () => {
  assert.throws(() => basketball.restEffect(league, { seasons: 2022 }), /nearest is "season"/);
  assert.throws(() => basketball.points(league, { by: "venu" }), /by\[0\]: expected one of team/);
  assert.throws(() => basketball.hardSpots(league, { top: 0 }), /top: expected a whole number/);
  const backwards = { from: "2023-01-02", to: "2023-01-01" };
  assert.throws(() => basketball.backtest(league, backwards), /ends before it begins/);
  const notices = [];
  const options = { aliases: { Hoots: "Owls" }, onNotice: (text) => notices.push(text) };
  const own = await basketball.open([], { sample: true, ...options });
  for (const team of ["Hoots", "Owls", "owls", "harrowgate owls"]) {
    assert.equal(basketball.teamGames(own, { team }).get("team", 0), "Harrowgate Owls");
  }
  assert.deepEqual(notices, ["Hoots", "Owls"].map((name) => `Took "${name}" for Harrowgate Owls.`));
});
