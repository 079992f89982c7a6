import assert from "node:assert/strict";
import { join } from "node:path";
import { pythonEnv } from "../../../lib/io/python_env.ts";
import { layOutWorkspace } from "../../../lib/notebook/workspace.ts";
import { launchChromium } from "../../support/browser.ts";
import { ROOT } from "../../support/cli.ts";
import { eventually, testInFolder } from "../../support/helpers.ts";
import { startNotebooks, writeNotebook } from "../../support/notebooks.ts";

const PATIENCE_SECONDS = 300;
const HOSTILE = "<img src=x onerror=alert(1)> $a$ & b";
const CELLS = [
  `import * as aq from "arquero";
  import { charts, notebook } from "dugout";
  aq.table({ name: ["${HOSTILE}"] }).slice(0, 1);`,
  `notebook.dropdown({ India: ["Kohli"], England: ["Root", "Stokes"] }, (name, team) =>
    [team + ": " + name, charts.figure({ title: name, plot: { marks: [] } })]);`,
  `const board = notebook.live();
  await board.update(() => "first half");
  while (!await Deno.stat("whistle").catch(() => null)) await new Promise((go) => setTimeout(go, 50));
  await board.update(() => "full time");
  await board.done();`,
];

async function useNotebook(page, folder) {
  const output = (text) => page.locator(".jp-OutputArea").getByText(text, { exact: true });
  await page.getByText("Deno | Idle").waitFor();
  await page.getByRole("menuitem", { name: "Run", exact: true }).click();
  await page.getByText("Run All Cells", { exact: true }).click();
  await output(HOSTILE).waitFor();

  await output("first half").waitFor();
  await Deno.writeTextFile(join(folder, "notebooks", "whistle"), "");
  await output("full time").waitFor();
  assert.equal(await output("first half").count(), 0);

  await output("India: Kohli").waitFor();
  assert.equal(await output("Run this cell to choose another.").isVisible(), false);
  const lists = page.locator("[data-panels] select");
  await lists.first().selectOption("England");
  await output("England: Root").waitFor();
  await lists.last().selectOption("Stokes");
  await page.waitForFunction(() => document.querySelector('img[alt="Stokes"]')?.naturalWidth > 0);
}

testInFolder("JupyterLab opens, and tables, dropdowns and live displays work", async (folder) => {
  await layOutWorkspace(folder);
  await writeNotebook(join(folder, "notebooks", "try.ipynb"), CELLS);
  // Sharing the checkout's environment saves installing JupyterLab for every run.
  const env = await pythonEnv(["pip"], { folder: join(ROOT, ".venv") });
  await Deno.symlink(env.folder, join(folder, ".venv"));
  const lab = startNotebooks(["--no-browser", "--port=0"], {
    cwd: folder,
    stdout: "null",
    env: { JUPYTER_CONFIG_DIR: join(folder, "config"), JUPYTER_DATA_DIR: join(folder, "state") },
  });
  let log = "";
  const logged = lab.stderr.pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (text) => void (log += text) }));
  const browser = await launchChromium();
  try {
    const [, origin, token] = await eventually(
      () => /(http:\/\/127\.0\.0\.1:[1-9]\d*)\/\S*token=(\w+)\s/.exec(log),
      PATIENCE_SECONDS,
    );
    const page = await browser.newPage({ viewport: { width: 1200, height: 1600 } });
    page.setDefaultTimeout(PATIENCE_SECONDS * 1000);
    assert.equal((await page.request.get(`${origin}/api/contents`)).status(), 403);
    await page.goto(`${origin}/lab/tree/notebooks/try.ipynb?token=${token}`);
    await useNotebook(page, folder);
  } finally {
    await browser.close();
    lab.kill("SIGINT");
    await logged;
  }
  assert.equal((await lab.status).code, 0, log);
  assert.doesNotMatch(log, /yarn\.js/);
}, { sanitizeOps: false, sanitizeResources: false });
