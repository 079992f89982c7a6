// Runs the README's commands as they are printed, with every download from a local mirror.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { strToU8, unzipSync, zipSync } from "fflate";
import { finished, ROOT } from "../../support/cli.ts";
import * as made from "../../support/fantasy.ts";
import { realData } from "../../support/helpers.ts";

const README = Deno.readTextFileSync(`${ROOT}README.md`);
const read = (...path) => Deno.readFileSync(realData(...path));
const text = (bytes) => new TextDecoder().decode(bytes);
const blocks = (language) =>
  [...README.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, "g"))].map(([, code]) => code);

/** Wyscout's download, with England cut down to its matches from mid-March to mid-April. */
function wyscout() {
  const lines = text(gunzipSync(read("wyscout/streams/England.ndjson.gz"))).trim().split("\n");
  const [matches, events] = [[], []];
  let wanted = false;
  for (const line of lines) {
    const isMatch = line.includes('"teamsData"');
    if (isMatch) wanted = /^2018-0(3-[1-3]|4-[01])/.test(JSON.parse(line).dateutc);
    if (wanted) (isMatch ? matches : events).push(line);
  }
  const zip = (name, records) => zipSync({ [name]: strToU8(`[${records}]`) }, { level: 1 });
  return {
    15073721: read("wyscout/figshare/players.json"),
    15073697: read("wyscout/figshare/teams.json"),
    14464622: zip("matches_England.json", matches),
    14464685: zip("events_England.json", events),
  };
}

/** Three real seasons in place of the last three. The last stops before its final twenty matches. */
function results(path) {
  const today = new Date();
  const current = (today.getUTCFullYear() - Number(today.getUTCMonth() < 7)) % 100;
  const [, year = current, file = "E0.csv"] = /\/(\d\d)\d\d\/(.*)/.exec(path) ?? [];
  const season = ["2122", "2021", "1920"][current - year];
  const rows = text(unzipSync(read("odds/seasons", `${season}.zip`))[file]).trim().split("\n");
  if (path !== "fixtures.csv") return rows.slice(0, year == current ? -20 : undefined).join("\n");
  const coming = rows.slice(-20, -10).map((row) => row.split(",").slice(0, 5));
  return ["Div,Date,Time,HomeTeam,AwayTeam", ...coming].join("\n");
}

/** The game on the eve of 2026/27, for a team that is new. */
function game(path) {
  if (path === "bootstrap-static/") return read("fpl/api/2026-27/bootstrap-static-before-gw1.json");
  if (path.endsWith("history/")) return JSON.stringify({ current: [], past: [], chips: [] });
  if (path.endsWith("transfers/")) return "[]";
  const unplayed = { started: false, finished: false, finished_provisional: false, stats: [] };
  const fixtures = JSON.parse(text(read("fpl/api/2026-27/fixtures.json")));
  return JSON.stringify(
    fixtures.map((own) => ({ ...own, ...unplayed, team_h_score: null, team_a_score: null })),
  );
}

let figshare;
const SITES = [
  [/figshare.com\/files\/(\d+)/, (id) => (figshare ??= wyscout())[id]],
  [/football-data.co.uk\/(.*)/, results],
  [/premierleague.com\/api\/(.*)/, game],
  [/data\/(\d{4})-\d\d\/(.*)/, (year, name) => made.csv(made.archive(Number(year))[name])],
];

function mirror() {
  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const [pattern, answer] = SITES.find(([pattern]) => pattern.test(url));
    return new Response(answer(...pattern.exec(url).slice(1)));
  });
}

/** Runs each `dugout` line in a shell, after `prelude`, and checks what it says that it writes. */
export async function assertReadmeCommands(cwd, env, prelude = "") {
  await using server = mirror();
  env = { ...env, DUGOUT_MIRROR: `http://127.0.0.1:${server.addr.port}` };
  const lines = blocks("sh").join("").split("\n").filter((line) => line.startsWith("dugout "));
  assert.ok(lines.length > 10);
  for (const line of lines) {
    const options = { args: ["-c", prelude + line], cwd, env, stdout: "piped", stderr: "piped" };
    const { code, stdout, stderr } = await finished(new Deno.Command("bash", options).spawn());
    assert.equal(code, 0, `${line}\n${stdout}${stderr}`);
    assert.doesNotMatch(stderr, /synthetic/i, line);
    const out = /--out (\S+)/.exec(line)?.[1];
    assert.ok(out ? existsSync(join(cwd, out)) : stdout.trim() !== "", line);
  }
}

/** The README's TypeScript. */
export const README_CELL = blocks("ts").join("");
