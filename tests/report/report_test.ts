// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { parse } from "node-html-parser";
import { ingest } from "../../lib/football/ingest/ingest.ts";
import { dataOf } from "../../lib/football/season.ts";
import { withOwnIds } from "../../lib/report/inline_chart.ts";
import { report } from "../../lib/report/mod.ts";
import { dugout } from "../support/cli.ts";
import { ingested, ndjson, record } from "../support/football.ts";
import { permittedTest, testInFolder } from "../support/helpers.ts";
import { NASTY, nastySeason, seasonWith, streamOf } from "./support.ts";

const ONE_MATCH = [[1, 2, 2, 1]];

testInFolder("a whole league has every section, and names stay text", async (folder) => {
  const { html, missing } = await report(await nastySeason(folder), { title: NASTY[0] });
  const page = parse(html);
  assert.deepEqual(missing, []);
  assert.equal(html.match(/<script/g).length, 1);
  assert.equal(html.match(/<\/script/g).length, 1);
  assert.equal(page.querySelector("img"), null);
  for (const id of ["findings", "results", "leaders", "charts", "values", "players", "problems"]) {
    assert.ok(page.getElementById(id).text.includes(NASTY[0]), id);
  }
  assert.match(page.getElementById("forecasts").text, /Base rates.*Title race.*Brighton & Hove/s);
  assert.doesNotMatch(page.querySelector("main").text, /NaN|undefined|\[object/);
  assert.ok(!html.includes(folder), "the page names none of the author's folders");
  const pages = page.querySelectorAll("#results a").map((link) => link.getAttribute("href"));
  assert.ok(
    pages.length > 2 &&
      pages.every((id) => /Place.*Squad.*Results/s.test(page.querySelector(id).text)),
  );
  const ids = page.querySelectorAll("[id]").map(({ id }) => id);
  assert.equal(new Set(ids).size, ids.length);
});

Deno.test("a chart's ids and references get a prefix, and its words do not", () => {
  assert.equal(
    withOwnIds('<g id="a" clip-path="url(#a)"><text>x id="a"</text></g>', "p"),
    '<g id="p-a" clip-path="url(#p-a)"><text>x id="a"</text></g>',
  );
});

permittedTest("a failing chart or section costs only itself", async () => {
  const season = await seasonWith(ONE_MATCH);
  const fail = () => {
    throw new TypeError("broken <b>");
  };
  dataOf(season).events = fail;
  Object.defineProperty(season, "problems", { get: fail });
  const { html, missing } = await report(season);
  const page = parse(html);
  const failed = missing.filter(({ reason }) => reason.includes("broken")).map(({ part }) => part);
  assert.ok(failed.includes("Touches") && failed.includes("Data problems"), `${failed}`);
  assert.match(page.getElementById("problems").text, /could not be made: broken <b>/);
  assert.match(page.getElementById("charts").text, /Ashby: chemistry/);
  assert.equal(page.querySelectorAll("#cards li").length, 22);
});

Deno.test("a store with no played match gives a page that says so", async () => {
  const { season } = await ingested([record(1, { status: "Postponed" })]);
  const { html, findings, missing } = await report(season);
  assert.deepEqual(findings, []);
  assert.deepEqual(missing.map(({ part }) => part), ["Results", "Players", "Forecasts"]);
  assert.match(html, /No match has been played/);
});

testInFolder("StatsBomb's data brings its terms, and asks for its logo", async (folder) => {
  const season = await seasonWith(ONE_MATCH);
  dataOf(season).matches[0].sheet.provider = "statsbomb";
  const asksForLogo = ({ missing }) => missing.some(({ part }) => part.includes("logo"));
  const bare = await report(season);
  assert.match(parse(bare.html).getElementById("credit").text, /Data: StatsBomb.*show its logo/);
  assert.ok(asksForLogo(bare));

  const logo = join(folder, "logo.svg");
  await assert.rejects(report(season, { logo }), /logo\.svg: cannot be read/);
  await Deno.writeTextFile(logo, "<svg/>");
  const page = await report(season, { logo });
  assert.ok(page.html.includes(`src="data:image/svg+xml;base64,${btoa("<svg/>")}"`));
  assert.ok(!asksForLogo(page));
});

testInFolder("the command writes the page, and says what is missing and why", async (folder) => {
  const [stream, store, out] = ["stream", "store", "new/page.html"].map((f) => join(folder, f));
  await Deno.writeTextFile(stream, ndjson(streamOf(ONE_MATCH)));
  await ingest(stream, { store });
  const run = await dugout(["report", "--store", store, "--out", out, "--json"]);
  assert.equal(run.json.title, "Ashby v Brill");
  assert.equal(run.json.missing.at(-1).part, "Forecasts");
  const html = await Deno.readTextFile(out);
  assert.match(html, /1 match valued by the shipped model/);
  assert.match(html, /A backtest needs 60 played matches/);

  const wrong = await dugout(["report", "--store", store, "--out", join(folder, "page.pdf")]);
  assert.equal(wrong.code, 2);
  assert.match(wrong.stderr, /page\.pdf: a report's file must end in \.html/);
});
