// The report in a real browser. It needs Chromium at /usr/bin/chromium.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { open } from "../../../lib/football/open.ts";
import { report } from "../../../lib/report/mod.ts";
import { NASTY, nastySeason } from "../../report/support.ts";
import { launchChromium } from "../../support/browser.ts";
import { testInFolder } from "../../support/helpers.ts";

const PHONE = { width: 390, height: 844 };

/** Opens the season's report from a file. No request, message or dialog may come of `body`. */
function browserTest(name, seasonIn, body) {
  testInFolder(name, async (folder, context) => {
    const file = join(folder, "report.html");
    const made = await report(await seasonIn(folder));
    assert.deepEqual(made.missing, []);
    await made.save(file);
    const browser = await launchChromium();
    try {
      const page = await browser.newPage({ offline: true });
      const seen = [];
      page.on("request", (request) => seen.push(request.url()));
      page.on("console", (message) => seen.push(message.text()));
      page.on("pageerror", (error) => seen.push(error.message));
      page.on("dialog", (dialog) => seen.push(dialog.message()) && dialog.dismiss());
      await page.goto(pathToFileURL(file).href);
      await body(page, context);
      assert.deepEqual(seen, [pathToFileURL(file).href]);
    } finally {
      await browser.close();
    }
  }, { sanitizeOps: false, sanitizeResources: false });
}

async function search(page, query) {
  await page.fill("#search", query);
  return await page.$$eval(
    "#cards li:not([hidden]) h3",
    (names) => names.map((name) => name.firstChild.textContent),
  );
}

/** No section scrolls sideways, and each chart shows once, whole and near its own size. */
async function assertFits(page, leastScale) {
  const scales = [];
  for (const id of await page.$$eval("section, article", (all) => all.map(({ id }) => id))) {
    const { overflow, own } = await page.evaluate((id) => {
      location.hash = id;
      const figures = [...document.querySelectorAll(`#${id} figure`)];
      return {
        overflow: Math.max(
          ...[document.documentElement, ...figures].map((box) => box.scrollWidth - box.clientWidth),
        ),
        own: figures.map((figure) =>
          [...figure.querySelectorAll(":scope > div > svg")].filter((svg) => svg.checkVisibility())
            .map((svg) => svg.getBoundingClientRect().width / svg.viewBox.baseVal.width)
        ),
      };
    }, id);
    assert.equal(overflow, 0, id);
    scales.push(...own);
  }
  assert.ok(scales.length >= 12, `${scales.length} charts`);
  for (const own of scales) assert.ok(own.length === 1 && own[0] >= leastScale, `scale ${own}`);
}

browserTest("a report whose names are markup", nastySeason, async (page, context) => {
  await context.step("they stay text everywhere", async () => {
    assert.equal(await page.locator("script").count(), 1);
    assert.equal(await page.locator("img").count(), 0);
    const places = ["#findings", "#results td", "#leaders td", "#charts text", "#values td"];
    for (const place of [...places, "#cards"]) {
      const text = (await page.locator(place).allTextContents()).join(" ");
      for (const name of [NASTY[0], NASTY[2]]) {
        assert.ok(text.includes(name), `${name} in ${place}`);
      }
    }
    assert.ok((await page.innerText(".eleven")).includes(NASTY[0]));
    const problems = await page.innerText("#problems");
    assert.ok(problems.includes("<img src=x>.ndjson") && problems.includes(NASTY[0]), problems);
    for (const name of NASTY) assert.ok((await search(page, name)).includes(name), name);
  });

  await context.step("the search is blind to accents, case and order", async () => {
    for (const query of ["aguero", "AGÜERO", "lukasz soren", " Søren  ŁUK"]) {
      assert.deepEqual(await search(page, query), ["Søren Łukasz Agüero"], query);
    }
    assert.deepEqual(await search(page, "n’golo strasse"), ["N'Golo Straße"]);
    assert.match(await page.innerText("#cards li:not([hidden])"), /Matches\s+16\s+Minutes\s+1,440/);
    assert.ok(await page.isVisible("#cards li:not([hidden]) svg path"));
    assert.deepEqual(await search(page, "cowley goalkeeper"), ["Cowley 1"]);
    assert.deepEqual(await search(page, "nobody"), []);
    assert.equal(await page.innerText("#found"), "No player fits.");
    await search(page, "");
    await page.click("#more");
    assert.equal(await page.innerText("#found"), "Showing 36 of 99.");
  });

  await context.step("it fits a phone", async () => {
    await page.setViewportSize(PHONE);
    await assertFits(page, 0.8);
  });

  await context.step("a phone shows one section at a time, and a team by its link", async () => {
    const shown = () =>
      page.$$eval(
        "section, article",
        (all) => all.filter((one) => one.checkVisibility()).map(({ id }) => id),
      );
    await page.click('nav [href="#results"]');
    assert.deepEqual(await shown(), ["results", "credit"]);
    await page.click('#results [href="#team-1"]');
    assert.deepEqual(await shown(), ["teams", "team-1", "credit"]);
  });
});

browserTest("the sample's report", () => open({ sample: true }), async (page) => {
  assert.match(await page.title(), /synthetic/);
  assert.match(await page.innerText("header"), /Synthetic data/);
  const policy = await page.getAttribute("meta[http-equiv]", "content");
  assert.match(policy, /^default-src 'none'; script-src 'sha256-[^']+';/);
  for (const width of [1280, 768, PHONE.width, 320]) {
    await page.setViewportSize({ ...PHONE, width });
    await assertFits(page, width < PHONE.width ? 0.75 : 0.8);
  }
  await page.setViewportSize({ width: 700, height: 1000 });
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.isVisible("nav"), false);
  await assertFits(page, 0.5);
});
