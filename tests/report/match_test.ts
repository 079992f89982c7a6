// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { parse } from "node-html-parser";
import { momentum, xgRace } from "../../lib/charts/mod.ts";
import { ingest } from "../../lib/football/ingest/ingest.ts";
import { matchReport } from "../../lib/report/football/match.ts";
import { drawn } from "../charts/support.ts";
import { dugout } from "../support/cli.ts";
import { event, ingested, match, ndjson } from "../support/football.ts";
import { permittedTest, testInFolder } from "../support/helpers.ts";

const at = (matchPeriod, minute, x = 88) => (
  { matchPeriod, eventSec: 60 * minute + 5, positions: [{ x, y: 50 }, { x: 100, y: 50 }] }
);
const [GOAL, OWN_GOAL] = [[101, 1801], [102]];
const TIE = match(1, [
  event(101, 8, [1801], at("1H", 1, 40)),
  event(102, 10, GOAL, at("1H", 1.1)),
  event(203, 7, OWN_GOAL, at("2H", 10, 5)),
  event(204, 10, GOAL, at("2H", 46)),
  event(205, 10, GOAL, at("2H", 48)),
  event(102, 10, [1802], at("E2", 10)),
  event(102, 3, GOAL, { ...at("P", 1), subEventId: 35 }),
], {
  label: "Ashby & <b> - Brill, 2 - 2 (P)",
  duration: "Penalties",
  winner: 1,
  home: { score: 2, scoreET: 2, scoreP: 4 },
  away: { score: 2, scoreET: 2, scoreP: 3 },
});
const { season } = await ingested(TIE);

permittedTest("a match page has the own goal, stoppage time, extra time and the shoot-out", () => {
  for (const width of [undefined, 390]) {
    const { words, texts, figure } = drawn(() => matchReport(season, 1, { width }));
    assert.equal(figure.title, "Ashby & <b> 2–2 Brill");
    assert.match(
      words,
      /Player 102 2′.*Player 203 56′ \(og\).*Player 204 90\+2′.*Player 205 90\+4′/,
    );
    assert.match(words, /4–3 on penalties, after extra time/);
    assert.match(words, /2 shots, .*2 shots, /);
    for (const text of ["Key figures", "xG race", "Momentum", "120"]) {
      assert.ok(texts.includes(text), text);
    }
    assert.doesNotMatch(words, /The events have/);
  }
});

permittedTest("goals that the events lack are owned up to", async () => {
  const { season } = await ingested(match(1, [event(101, 8, [1801])], { home: { score: 1 } }));
  assert.match(drawn(() => matchReport(season)).words, /The events have 0 of 1/);
});

permittedTest("late scorers stand apart, and off the totals at the end of the race", () => {
  const { all } = drawn(() => xgRace(season, 1));
  const goals = all("[aria-label=dot] circle").map((dot) => dot.getAttribute("cx"));
  assert.equal(new Set(goals).size, 4);
  const [totals, names] = all("[aria-label=text]").map((group) =>
    [...group.querySelectorAll("text")].map((text) =>
      +/\(([\d.]+)/.exec(text.getAttribute("transform"))[1]
    )
  );
  assert.equal(names.length, 4);
  assert.ok(Math.max(...names) < Math.min(...totals) - 30);
});

permittedTest("momentum points to whoever threatens", () => {
  const bars = drawn(() => momentum(season, 1)).all("[aria-label=rect] rect");
  const [home, away] = drawn(() => momentum(season, 1)).all("[aria-label=legend] rect");
  assert.equal(bars[1].getAttribute("fill"), home.getAttribute("fill"));
  assert.equal(bars[92].getAttribute("fill"), away.getAttribute("fill"));
});

testInFolder("match-report writes a page or a picture, and keeps names as text", async (cwd) => {
  await Deno.writeTextFile(join(cwd, "tie.ndjson"), ndjson(TIE));
  await ingest(join(cwd, "tie.ndjson"), { store: join(cwd, "store") });
  const args = ["match-report", "1", "--store", "store", "--theme", "dark", "--out", "m.html"];
  const { json } = await dugout([...args, "--json"], { cwd });
  assert.equal(json.title, "Ashby & <b> 2–2 Brill");
  const page = parse(await Deno.readTextFile(join(cwd, "m.html")));
  assert.equal(page.querySelectorAll("#players tbody tr").length, 22);
  assert.equal(page.querySelector("b"), null);
  const report = matchReport(season, "Brill", { width: 400 });
  await report.save(join(cwd, "m.svg"));
  assert.equal(await Deno.readTextFile(join(cwd, "m.svg")), report.svg);
  await assert.rejects(report.save("m.pdf"), /must end in .html, .png or .svg/);
});
