// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { scheduleAt } from "../../../lib/football/fantasy/decide/schedule.ts";
import { teamFromHistory } from "../../../lib/football/fantasy/entry/history.ts";
import { market } from "../../../lib/football/fantasy/entry/market.ts";
import { teamOptions } from "../../../lib/football/fantasy/entry/options.ts";
import { readEntry } from "../../../lib/football/fantasy/entry/responses.ts";
import { findTeam } from "../../../lib/football/fantasy/entry/team.ts";
import { headToHead, open, plan, replay, squad } from "../../../lib/football/fantasy/mod.ts";
import { seasonRules } from "../../../lib/football/fantasy/rules/seasons.ts";
import { fantasyReport } from "../../../lib/report/fantasy/page.ts";
import { createContext } from "../../../lib/requests/context.ts";
import { FANTASY_KINDS } from "../../../lib/requests/fantasy/kinds.ts";
import { loadKind } from "../../../lib/requests/kinds.ts";
import { respond } from "../../../lib/requests/respond.ts";
import { dugout, ROOT } from "../../support/cli.ts";
import { assertClose, permittedTest, testInFolder } from "../../support/helpers.ts";

const onNotice = () => {};
const sample = await open([], { sample: true });
const season = sample.seasons.at(-1);
/** Three gameweeks to learn from keep each forecast quick. */
const data = { ...sample, seasons: [season] };
const EARLY = { gameweek: 4, onNotice };
const QUICK = { ...EARLY, entry: 1, weeks: 2, pool: 30 };
const rules = seasonRules(season.name);
const deadline = { rules, season, gameweek: 4 };
const listed = market(season, 4);
const entry = readEntry(season, 1, onNotice);
const held = entry.picks.get(1).picks.map(({ element }) => listed.get(element));
const team = (options) => findTeam(deadline, teamOptions.parse({ onNotice, ...options }));
const outsider = ({ position }) =>
  [...listed.values()].filter((own) => own.position === position && !held.includes(own))
    .sort((a, b) => a.price - b.price)[0];

Deno.test("the history gives the squad after a Free Hit, its prices and this week's transfers", () => {
  const [first, second, third] = held.slice(1);
  const swap = (event, out, element_in, element_in_cost) => ({
    event,
    time: "",
    element_out: out.element,
    element_out_cost: 50,
    element_in,
    element_in_cost,
  });
  const history = {
    ...entry,
    weeks: entry.weeks.slice(0, 4).map((week) => ({
      ...week,
      bank: 10,
      event_transfers: +(week.event === 2),
    })),
    chips: [{ name: "freehit", event: 4 }],
    transfers: [swap(2, first, 901, 47), swap(4, second, 902, 60), swap(5, third, 903, 52)],
    picks: new Map([1, 4].map((event) => [event, entry.picks.get(event)])),
  };
  const { paid, bank, free, made, played } = teamFromHistory(rules, season, history, 5, onNotice);
  assert.deepEqual([901, 902, 903].map((element) => paid.get(element)), [47, undefined, 52]);
  assert.equal(paid.get(second.element), market(season, 1).get(second.element).price);
  assert.deepEqual([paid.size, bank, free, made], [15, 11, 2, 1]);
  assert.deepEqual(played, [{ chip: "freehit", gameweek: 4 }]);
  assert.throws(
    () => teamFromHistory(rules, season, { ...history, transfers: [] }, 5, onNotice),
    /made 1 transfer in gameweek 2, but its transfers response has 0/,
  );
});

testInFolder(
  "a squad is read from a list, a table or JSON, and its faults are named",
  async (folder) => {
    const file = join(folder, "squad.txt");
    const read = (text) => Deno.writeTextFile(file, text).then(() => team({ squad: file }));
    const names = held.map(({ name, team }) => `${name} (${team})`);
    const elements = held.map(({ element }) => element);
    const table = held.map(({ name, team }) => `${name};${team};£4,5m`).join("\r\n");
    for (
      const text of [names.join("\n"), elements.join(", "), JSON.stringify({ squad: elements })]
    ) {
      assert.deepEqual([...(await read(text)).paid.keys()], elements);
    }
    assert.deepEqual(
      [...(await read(`\ufeffPlayer;Club;Paid\r\n${table}`)).paid],
      elements.map((own) => [own, 45]),
    );
    await assert.rejects(
      read(names.slice(1).join("\n")),
      /no legal squad: it has 14 players.*1 GK/,
    );
    await assert.rejects(
      read(["Xq", ...names, "99999"].join("\n")),
      /line 1: No player "Xq"[^]*line 17/,
    );
    await assert.rejects(team({ entry: 7 }), /no response of team 7 in 2026-27, only of 1/);
  },
);

permittedTest(
  "a plan keeps to locks, bans and chips, and counts a transfer already made",
  async () => {
    const [sold, banned] = [held[4], held[10]];
    const bought = outsider(sold);
    const advice = await plan(data, {
      ...QUICK,
      made: { [sold.element]: bought.element },
      freeTransfers: 1,
      lock: bought.element,
      ban: banned.element,
      play: "Bench Boost=5",
      keep: ["wildcard", "freehit"],
    });
    const [first, second] = advice.gameweeks;
    assert.deepEqual([first.free_transfers, second.chip], [0, "bboost"]);
    assert.equal(first.hit, 4 * first.transfers.length);
    for (const { squad } of advice.gameweeks) {
      assert.ok(squad.includes(bought.element) && !squad.includes(banned.element));
    }
    assert.notDeepEqual(advice.next_best.first_week.squad.toSorted(), first.squad.toSorted());
    assert.match(advice.reasons.join(" "), /Bench Boost in gameweek 5 adds .* next best plan/);
    assert.match(advice.notes.join(" "), /pruned to the \d+ most promising/);
    await assert.rejects(
      plan(data, { ...QUICK, play: "3xc=9" }),
      /the plan is for gameweeks 4 to 5/,
    );
  },
);

permittedTest("a time limit is reported, and the page shows names as text", async () => {
  const players = new Map(season.players).set(held[0].element, { ...held[0], name: "<b>&" });
  const renamed = { ...data, seasons: [{ ...season, players }] };
  const page = await fantasyReport(renamed, { ...QUICK, timeLimit: 0.001 });
  assert.ok(page.plan.stopped && page.plan.gameweeks[0].squad.length === 15);
  assert.match(page.html, /The time limit stopped the search/);
  assert.ok(page.html.includes("&#60;b&#62;&#38;") && !page.html.includes("<b>&<"));
});

Deno.test("in a head-to-head, shared players cancel and captains do not", async () => {
  const same = { ...EARLY, entry: 1, rivalEntry: 1, simulations: 2000 };
  const mirror = await headToHead(data, same);
  assert.deepEqual([mirror.draw, mirror.shared, mirror.differentials], [1, 15, []]);
  assert.equal((await headToHead(data, { ...same, lead: 1 })).win, 1);
  const tripled = await headToHead(data, { ...same, chip: "3xc" });
  assert.equal(tripled.differentials.length, 1);
  assert.ok(tripled.win > 0.8);
  assertClose(tripled.points - tripled.rival_points, tripled.differentials[0].edge, 1);
});

permittedTest("a replay knows nothing of later weeks, nor of matches that will move", async () => {
  const options = { to: 2, weeks: 2, pool: 30, keep: ["wildcard"], onNotice };
  const gameweeks = season.gameweeks.map((week) => ({
    ...week,
    lines: week.id < 2 ? week.lines : week.lines.map((line) => ({
      ...line,
      counts: { ...line.counts, total_points: 1, minutes: 9 },
    })),
    fixtures: week.id === 3
      ? []
      : week.id === 4
      ? [...season.gameweeks[2].fixtures, ...week.fixtures]
      : week.fixtures,
  }));
  const real = await replay(data, options);
  const changed = await replay({ ...data, seasons: [{ ...season, gameweeks }] }, options);
  assert.deepEqual(changed.gameweeks, [real.gameweeks[0], { ...real.gameweeks[1], points: 12 }]);
  const matches = (gameweek) =>
    scheduleAt(season, gameweek).slice(12, 14).map((own) => own.fixtures.length);
  assert.deepEqual([matches(12), matches(13), matches(14)], [[10, 10], [9, 10], [9, 11]]);
});

testInFolder("the best squad of a file keeps to the budget and the club limit", async (folder) => {
  const file = join(folder, "mine.csv");
  const cheap = held.map(({ position }, i) =>
    `${i + 1};P${i};T${i};${position};4,0;${i < 11 ? 2 : 1}`
  );
  const stars = [9, 8, 7, 6].map((points) => `${100 + points};S${points};Ald;MID;14,0;${points}`);
  const write = (rows) =>
    Deno.writeTextFile(file, ["Element;Name;Team;Position;Price;Points", ...rows].join("\n"));
  await write([...cheap, ...stars]);
  const best = (options) => squad(null, { projections: file, ...options });
  assert.equal((await best()).points, 9 + 9 + 8 + 7 + 8 * 2);
  assert.equal((await best({ budget: 89.9, ban: "S9" })).points, 8 + 8 + 7 + 9 * 2);
  const { stdout } = await dugout(["fantasy", "squad", "--projections", file, "--json"]);
  assert.deepEqual(JSON.parse(stdout), await best());
  await assert.rejects(best({ budget: 59 }), /No legal squad costs 59.0 or less/);
  await write([...cheap, "1;Again;T;GK;4;1"]);
  await assert.rejects(best(), /line 17, column "Element": "Again" is also on line 2/);
});

permittedTest("the example requests are answered as their schemas say", async () => {
  const context = createContext(assert.fail);
  await context.cached("fantasy", () => data);
  for (const name of Object.keys(FANTASY_KINDS)) {
    const example = JSON.parse(Deno.readTextFileSync(join(ROOT, "requests/more", `${name}.json`)));
    const reply = await respond({ ...example, weeks: 1 }, context);
    assert.equal((await loadKind(name)).response.parse(reply).synthetic, true);
  }
});
