import assert from "node:assert/strict";
import { backtestWins, open, tournament } from "../../../lib/cricket/mod.ts";
import { drawForm, FORM_SPREAD } from "../../../lib/cricket/tournament/form.ts";
import { resultHistory } from "../../../lib/cricket/tournament/history.ts";
import { WinModel } from "../../../lib/cricket/tournament/model.ts";
import { dayNumber } from "../../../lib/io/tables/dates.ts";
import { mean } from "../../../lib/stats/arithmetic.ts";
import { seededRandom } from "../../../lib/stats/random.ts";
import { byTeam } from "../../support/cricket_tournament.ts";
import { assertClose, realData, realTest } from "../../support/helpers.ts";

const FILES = ["odis_json.zip", "odi_results.csv", "wc2019_fixtures.csv"];
let opened;
const everything = () => opened ??= open(FILES.map((name) => realData("cricket", name)));
const POINTS = { India: 15, Australia: 14, England: 12, "New Zealand": 11, Pakistan: 11 };
const topFive = ({ table }) => Object.entries(byTeam(table, "points")).slice(0, 5);

realTest("the 2019 World Cup ends as it did", async () => {
  const cup = tournament(await everything(), { simulations: 10 });
  assert.deepEqual(topFive(cup), Object.entries(POINTS));
  assertClose(byTeam(cup.table, "net_run_rate")["New Zealand"], 0.175, 5e-4);
  assertClose(byTeam(cup.table, "net_run_rate").Pakistan, -0.43, 5e-4);
  assert.equal(byTeam(cup.odds, "title").England, 1);
  assert.equal(cup.fixtures.array("status").filter((own) => own === "washed out").length, 3);
});

realTest("either source alone gives a 2019 World Cup", async () => {
  const data = await everything();
  const listed = tournament({ ...data, matches: [] }, { simulations: 10 });
  assert.deepEqual(topFive(listed), Object.entries(POINTS));
  assert.equal(byTeam(listed.odds, "title").England, 0.5);
  const sheets = data.sheets.filter(({ kind }) => kind === "fixtures");
  const balls = tournament({ ...data, sheets }, { simulations: 10 });
  assert.equal(balls.fixtures.array("status").filter((own) => own === "missing").length, 9);
  assert.match(balls.notes[0], /^Afghanistan has no results/);
});

realTest("the odds on the eve of the World Cup need no later match", async () => {
  const [data, asOf] = [await everything(), "2019-05-29"];
  const earlier = { ...data, matches: data.matches.filter(({ date }) => date <= asOf) };
  const [a, b] = [data, earlier].map((own) => tournament(own, { asOf, simulations: 1000 }));
  assert.deepEqual(a.odds.objects(), b.odds.objects());
  assert.deepEqual(new Set(a.fixtures.array("host")), new Set(["England"]));
});

realTest("walking forward over 2015-2019, the Brier score is at most 0.205", async () => {
  const { matches, scores } = backtestWins(await everything(), {
    from: "2015-01-01",
    to: "2019-12-31",
  });
  assert.equal(matches, 621);
  assert.ok(scores.get("brier", 0) <= 0.205, `Brier ${scores.get("brier", 0)}`);
});

/** Each tournament's decided matches, with the chances that the model gave on its eve. */
function tournamentsOnTheirEves(results) {
  const named = results.filter(({ match, outcome }) => match?.event && outcome === "win");
  const [model, waiting] = [new WinModel(), [...results]];
  return [...Map.groupBy(named, ({ match, date }) => match.event + date.slice(0, 4)).values()]
    .map((games) => ({ games, from: games[0].date, sides: new Set(games.flatMap((g) => g.teams)) }))
    .filter(({ games, from, sides }) =>
      sides.size >= 3 && games.length >= 4 && dayNumber(games.at(-1).date) - dayNumber(from) <= 60
    ).map(({ games, from, sides }) => {
      while (waiting[0].ended < from) model.learn(waiting.shift());
      model.fit();
      const chances = games.map(({ teams, places }) =>
        model.chance({ date: from, teams, host: model.grounds.homeSide(places) })
      );
      return { games, from, sides, chances };
    });
}

/** The log loss of all of a tournament's results together. */
function jointLoss({ games, sides, chances }, spread) {
  const random = seededRandom(1);
  return -Math.log(mean(Array.from({ length: 2000 }, () => {
    const inForm = drawForm(random, sides, spread);
    return games.reduce((all, { teams, winner }, i) => {
      const chance = inForm(teams, chances[i]);
      return all * (winner === teams[0] ? chance : 1 - chance);
    }, 1);
  })));
}

realTest("uncertain strengths foretell whole tournaments no worse than fixed ones", async () => {
  const all = tournamentsOnTheirEves(resultHistory(await everything(), {}).results);
  for (const [period, own] of Map.groupBy(all, ({ from }) => from < "2015" ? "to 2014" : "later")) {
    const matches = own.flatMap(({ games }) => games).length;
    const [fixed, uncertain] = [0, FORM_SPREAD]
      .map((spread) => mean(own.map((cup) => jointLoss(cup, spread))) * own.length / matches);
    console.log({ period, tournaments: own.length, matches, fixed, uncertain });
    assert.ok(uncertain < fixed + 0.005);
  }
});
