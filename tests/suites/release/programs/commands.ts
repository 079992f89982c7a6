// What commands print under `--json`, the columns that they export, and each kind of chart.
import { football } from "dugout";
import { dugout, json, serve } from "./cli.ts";
import { keepShape, released } from "./findings.ts";
import { BATTER, firstMatch } from "./names.ts";

const { home, away, player } = firstMatch(await football.open({ store: "wyscout" }));
const STORE = "--store wyscout";
const RESULTS = "--results 2020.csv --history 2019.csv";
const CAREER = `odi --player ${BATTER}`;
const CUP = "cup.csv --fixtures fixtures.csv --as-of 2020-06-05 --simulations 100";

const LINES = [
  "ingest stream.ndjson --players players.csv --teams teams.csv --store new --wait 1 --stall 1",
  "ingest open-data --competition 8 --season 70 --store cup",
  `values --model logistic --train-store statsbomb --store new`,
  `serve-requests --once ${STORE} --requests asked --responses answered`,
  "schemas --out schemas",
  `report ${STORE} --out report.html`,
  `export players ${STORE} --out players.parquet`,
  `forecast match Ashby Brill ${RESULTS} --date 2020-10-01`,
  `forecast season ${RESULTS} --date 2020-10-01 --runs 100`,
  `forecast player ${player} ${STORE}`,
  `backtest ${RESULTS} --from 2020-10-01 --odds 2020.csv --forecasts`,
  `backtest ${STORE} --from 2023-09-01 --players`,
  `cricket career ${CAREER} --by opponent`,
  "cricket players odi",
  `cricket forecast ${CAREER} --date 2020-01-01`,
  `cricket tournament ${CUP}`,
  "cricket backtest odi --from 2014-01-01",
  "cricket sample --format t20 --out t20",
  "cricket wickets train test --store trained",
  "cricket wickets backtest test",
  ...["rest", "effect", "points", "games", "schedule"].map((name) => `basketball ${name}`),
  "basketball backtest --from 2023-10-01",
  "init workspace",
  "demo",
];

/** The arguments of each kind of chart that the first fitting pattern matches. */
const CHARTS = [
  [/^score-grid/, `Ashby Brill ${RESULTS}`],
  [/^title-race/, `${RESULTS} --date 2020-09-01 --runs 100`],
  [/^forecast-/, `${RESULTS} --from 2020-10-01`],
  [/^runs-decomposition/, `${CAREER} --period 90`],
  [/^(dismissal|runs|batting|split)-/, CAREER],
  [/^(title-odds|group-places)/, CUP],
  [/^wicket-/, "test"],
  [/^(pass|pair)-network|^xg-race/, `${home} ${STORE}`],
  [/^(shot-map|touch-heatmap|value-map)/, `${away} ${STORE}`],
  [/^(back-to-backs|rest-|schedule-)/, "--date-order dmy"],
  [/./, STORE],
];

Deno.mkdirSync("asked");
Deno.copyFileSync(released("requests/error_invalid_player.json"), "asked/unknown.json");
for (const line of LINES) await keepShape(line, () => json(line));

for (const { path, lines } of JSON.parse(Deno.readTextFileSync("command_lines.json"))) {
  if (path[0] === "chart") {
    const [, words] = CHARTS.find(([pattern]) => pattern.test(path[1]));
    await keepShape(path.join(" "), () => json(`chart ${path[1]} ${words} --out chart.svg`));
  }
  for (const table of new Set(path[0] === "export" ? lines.map(({ words }) => words[0]) : [])) {
    await keepShape(`export ${table}`, async () => {
      await dugout(...`export ${table} ${STORE} --out table.json`.split(" "));
      return JSON.parse(Deno.readTextFileSync("table.json"));
    });
  }
}

await keepShape("replay", async () => {
  const { url, printed } = await serve("replay later.ndjson --port 0 --pause 0");
  await football.ingest(url, { store: "replayed" });
  return JSON.parse(await printed);
});

const mirror = Deno.serve(
  { hostname: "127.0.0.1", port: 0, onListen() {} },
  ({ url }) => new Response(Deno.readFileSync(`open-data${new URL(url).pathname}`)),
);
for (const flags of ["--list", "--competition 8 --season 70 --out downloaded"]) {
  const line = `download statsbomb ${flags}`;
  await keepShape(line, () => json(`${line} --base-url http://127.0.0.1:${mirror.addr.port}/`));
}
await mirror.shutdown();
