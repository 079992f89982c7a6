import assert from "node:assert/strict";
import { join } from "node:path";
import { outcomes } from "../../../lib/football/fantasy/data/seasons.ts";
import { candidates } from "../../../lib/football/fantasy/decide/candidates.ts";
import { simulateSides } from "../../../lib/football/fantasy/decide/head_to_head.ts";
import { bestLineup } from "../../../lib/football/fantasy/decide/lineup.ts";
import { chipIn, teamFromHistory } from "../../../lib/football/fantasy/entry/history.ts";
import { market } from "../../../lib/football/fantasy/entry/market.ts";
import { readEntry } from "../../../lib/football/fantasy/entry/responses.ts";
import { open, squad } from "../../../lib/football/fantasy/mod.ts";
import { projector } from "../../../lib/football/fantasy/points/project.ts";
import { seasonRules } from "../../../lib/football/fantasy/rules/seasons.ts";
import { lineupPoints } from "../../../lib/football/fantasy/rules/squads.ts";
import { hit, sellingPrice } from "../../../lib/football/fantasy/rules/transfers.ts";
import { mean } from "../../../lib/stats/arithmetic.ts";
import { seededRandom, shuffled } from "../../../lib/stats/random.ts";
import { dugout } from "../../support/cli.ts";
import { realData, realTest } from "../../support/helpers.ts";

/** AIrsenal's team had another id in each season. */
async function realTeam(name) {
  const responses = ["history", "picks-all", "transfers"]
    .map((kind) => realData("fpl", "api", name, `entry-${kind}.json`));
  const { seasons: [season] } = await open([realData("fpl", `${name}.zip`), ...responses], {
    onNotice() {},
  });
  const id = season.entries.find(({ entry }) => entry).entry;
  return { season, rules: seasonRules(name), entry: readEntry(season, id, assert.fail) };
}

/** Saved picks show the line-up after its substitutes, so those are undone. */
function lineupAsPicked({ picks, automatic_subs, active_chip }, { players }) {
  const order = picks.map(({ element }) => element);
  for (const { element_in, element_out } of active_chip === "bboost" ? [] : automatic_subs) {
    const [on, off] = [order.indexOf(element_in), order.indexOf(element_out)];
    [order[on], order[off]] = [element_out, element_in];
  }
  const squad = order.map((element) => players.get(element));
  const [captain, vice] = ["is_captain", "is_vice_captain"]
    .map((key) => players.get(picks.find((pick) => pick[key]).element));
  return { eleven: squad.slice(0, 11), bench: squad.slice(11), captain, vice };
}

realTest("the rules give a real team's points, hits, squads and selling prices", async (folder) => {
  const sales = [];
  for (const name of ["2020-21", "2021-22", "2022-23", "2023-24", "2025-26"]) {
    const { season, rules, entry } = await realTeam(name);
    assert.equal(entry.weeks.length, 38);
    for (const { event, points, event_transfers, event_transfers_cost } of entry.weeks) {
      const [where, chip] = [`${name}, gameweek ${event}`, chipIn(entry, event)];
      const gameweek = season.gameweeks.find(({ id }) => id === event);
      const real = gameweek ? outcomes(gameweek) : new Map();
      const picks = entry.picks.get(event);
      const lineup = lineupAsPicked(picks, season);
      assert.equal(
        lineupPoints(rules, lineup, chip, (own) => real.get(own.element)),
        points,
        where,
      );
      const { free, paid } = teamFromHistory(rules, season, entry, event, () => {});
      assert.equal(hit(rules, free, event_transfers, chip), event_transfers_cost, where);
      if (event === 1 || chip === "freehit" || chip === "wildcard" || free === Infinity) continue;
      const gone = [...paid.keys()].filter((own) => !picks.picks.some((p) => p.element === own));
      const made = entry.transfers.filter((own) => own.event === event);
      assert.deepEqual(
        new Set(gone),
        new Set(made.map((own) => own.element_out).filter((own) => paid.has(own))),
        where,
      );
      for (const { element_out: out, element_out_cost: got } of made) {
        if (!paid.has(out)) continue;
        sales.push(sellingPrice(rules, paid.get(out), market(season, event).get(out).price) - got);
      }
    }
    if (name === "2023-24") await checkBestSquad(season, folder);
  }
  // A price can move between a sale and its deadline.
  const exact = sales.filter((off) => off === 0).length;
  assert.ok(exact > 0.95 * sales.length, `${exact} of ${sales.length} selling prices`);
});

/** From the first week's prices and the season's totals. */
async function checkBestSquad(season, folder) {
  const weeks = season.gameweeks.map(outcomes);
  const rows = [...market(season, 1).values()].map(({ element, name, team, position, price }) => {
    const total = weeks.reduce((sum, week) => sum + (week.get(element)?.points ?? 0), 0);
    return [element, name, team, position, price / 10, total].join();
  });
  const projections = join(folder, "totals.csv");
  await Deno.writeTextFile(
    projections,
    ["element,name,team,position,price,points", ...rows].join("\n"),
  );
  assert.equal((await squad(null, { projections })).points, 2436);
}

realTest("the plan for a real team starts from its squad before the Free Hit", async () => {
  const { code, stdout, stderr } = await dugout([
    ...["fantasy", "plan", realData("fpl", "api", "2025-26"), "--entry=742663"],
    ...["--gameweek=34", "--weeks=2", "--json"],
  ]);
  assert.equal(code, 0, stderr);
  const { gameweeks: [first], chips } = JSON.parse(stdout);
  const saved = JSON.parse(Deno.readTextFileSync(realData("fpl/api/2025-26/entry-picks-all.json")));
  const before = first.squad.map((own) => first.transfers.find((t) => t.in === own)?.out ?? own);
  assert.deepEqual(new Set(before), new Set(saved[31].picks.map(({ element }) => element)));
  assert.deepEqual(chips.map(({ chip }) => chip).sort(), ["bboost", "wildcard"]);
});

realTest("head-to-head chances beat a coin, and their ranges hold", async () => {
  const sources = ["2022-23", "2023-24"].map((name) => realData("fpl", `${name}.zip`));
  const data = await open(sources, { onNotice() {} });
  const season = data.seasons.at(-1);
  const [rules, forecast, random] = [seasonRules(season.name), projector(data), seededRandom(1)];
  const duels = season.gameweeks.flatMap((gameweek) => {
    const [outlook, real] = [forecast(gameweek.id, 1), outcomes(gameweek)];
    const owners = ({ element }) => gameweek.listings.get(element).selected;
    const popular = candidates(outlook).sort((a, b) => owners(b) - owners(a));
    const anySquad = () =>
      Object.entries(rules.positions).flatMap(([position, { squad: size }]) => {
        const own = popular.filter((player) => player.position === position).slice(0, 4 * size);
        return shuffled(random, own).slice(0, size);
      });
    const lineups = Array.from({ length: 20 }, () => bestLineup(rules, anySquad(), 0));
    const sides = lineups.map((lineup) => [{ lineup, chip: null }]);
    const drawn = simulateSides(rules, outlook, sides, { simulations: 500, seed: gameweek.id });
    const scored = lineups.map((own) => lineupPoints(rules, own, null, (p) => real.get(p.element)));
    return lineups.slice(10).map((_, a) => {
      const margins = drawn[a].map((points, run) => points - drawn[a + 10][run]).sort();
      const margin = scored[a] - scored[a + 10];
      const error = (mean(margins.map(Math.sign)) - Math.sign(margin)) / 2;
      const covered = margins[50] <= margin && margin <= margins[450];
      return { brier: error ** 2, coin: margin === 0 ? 0 : 0.25, covered: +covered };
    });
  });
  const [brier, coin, covered] = ["brier", "coin", "covered"]
    .map((key) => mean(duels.map((duel) => duel[key])));
  console.log({ duels: duels.length, brier, coin, covered });
  assert.ok(brier < coin && covered > 0.72 && covered < 0.9);
});

realTest(
  "the commands replay a season's start, and set its squad against a rival",
  async (folder) => {
    const source = realData("fpl", "2023-24.zip");
    const played = await dugout(["fantasy", "replay", source, "--to=1", "--weeks=1", "--json"]);
    const { points, gameweeks: [first], names } = JSON.parse(played.stdout);
    assert.deepEqual([first.squad.length, first.hit, first.points], [15, 0, points]);
    const file = join(folder, "squad.txt");
    await Deno.writeTextFile(file, first.squad.join("\n"));
    const { stdout, stderr } = await dugout([
      ...[
        "fantasy",
        "head-to-head",
        source,
        "--gameweek=1",
        "--squad",
        file,
        "--rival-squad",
        file,
      ],
      `--rival-captain=${first.bench[1]}`,
    ]);
    assert.match(stdout, /In gameweek 1: win [5-9]\d%/, stderr);
    assert.ok(stdout.includes(`with ${names[first.bench[1]]}.`));
  },
);
