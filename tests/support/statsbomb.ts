// @ts-nocheck: tests need no types.
// Synthetic matches in the layout of StatsBomb's open data. Team 1 has players 101 to 114, and
// team 2 has 201 to 214; the first eleven of each start.
import { dirname, join } from "node:path";
import { PROVIDER_ID_RANGE } from "../../lib/football/model/ids.ts";
import { ingest } from "../../lib/football/ingest/ingest.ts";
import { open } from "../../lib/football/open.ts";

const TEAMS = { 1: "Ashby & Ōkham", 2: "Brill Town" };
const POSITIONS = [1, 2, 3, 5, 6, 10, 13, 15, 17, 23, 21];
const KEYS = { "Goal Keeper": "goalkeeper", "50/50": "50_50", "Ball Receipt*": "ball_receipt" };

export const own = (id) => PROVIDER_ID_RANGE + id;
export const person = (id) => ({ id, name: `José Número${id}` });
const squad = (team) => Array.from({ length: 14 }, (_, i) => team * 100 + i + 1);

/** An event by `player`. In `details`, a text stands for `{ name: text }`. */
export function event(type, player, details = {}, rest = {}) {
  const fields = Object.entries(details)
    .map(([key, value]) => [key, typeof value === "string" ? { name: value } : value]);
  return {
    period: 1,
    timestamp: "00:10:00.000",
    type: { name: type },
    team: { id: Math.floor(player / 100) },
    player: person(player),
    position: { id: POSITIONS[player % 100 - 1] ?? 23 },
    location: [60, 40],
    [KEYS[type] ?? type.toLowerCase().replace(" ", "_")]: Object.fromEntries(fields),
    ...rest,
  };
}

/** The `rest` of an event that comes this many minutes into a period. */
export function at(period, minutes) {
  return { period, timestamp: `00:${String(minutes).padStart(2, "0")}:00.000` };
}

export const goal = (player, rest) => event("Shot", player, { outcome: "Goal" }, rest);

/** A whole match: the two starting elevens, `play`, and the whistle that ends its last period. */
function events(play) {
  const elevens = [1, 2].map((id) => ({
    ...at(1, 0),
    type: { name: "Starting XI" },
    team: { id },
    tactics: {
      lineup: POSITIONS.map((place, i) => ({
        player: person(squad(id)[i]),
        position: { id: place },
      })),
    },
  }));
  const last = Math.max(2, play.at(-1)?.period ?? 2);
  const end = { ...at(last, last === 2 ? 50 : 18), type: { name: "Half End" }, team: { id: 1 } };
  return [...elevens, ...play, end]
    .map((record, i) => ({ id: `synthetic-${i + 1}`, index: i + 1, ...record }));
}

/** The line-up file. `moved` gives other positions to some players. */
export function lineups(moved = {}) {
  return [1, 2].map((team_id) => ({
    team_id,
    lineup: squad(team_id).map((id, i) => ({
      player_id: id,
      player_name: person(id).name,
      player_nickname: id === 110 ? "Pepito" : null,
      country: { name: "Chile" },
      positions: i < 11
        ? [{ position_id: moved[id] ?? POSITIONS[i], start_reason: "Starting XI" }]
        : [],
    })),
  }));
}

/** The record of a match on day `id` of March 2020. */
export function record(id, [home_score, away_score] = [0, 0], rest = {}) {
  return {
    match_id: id,
    match_date: `2020-03-${String(id).padStart(2, "0")}`,
    kick_off: "20:45:00.000",
    home_team: { home_team_id: 1, home_team_name: TEAMS[1] },
    away_team: { away_team_id: 2, away_team_name: TEAMS[2] },
    home_score,
    away_score,
    match_week: 3,
    stadium: { name: " Mill  Lane " },
    ...rest,
  };
}

/** The files of one match, by path. */
export function oneMatch(play = [], score = [0, 0]) {
  return {
    "matches/7/70.json": [record(1, score)],
    "lineups/1.json": lineups(),
    "events/1.json": events(play),
  };
}

/** Matches 1 and 2 are two seasons of the Paper League (7); match 3 is the Tin Cup (8). */
export function threeSeasons() {
  const seasons = [[7, 70, "2019/2020"], [7, 71, "2020/2021"], [8, 70, "2019/2020"]];
  const files = {
    "competitions.json": seasons.map(([competition_id, season_id, season_name]) => ({
      competition_id,
      competition_name: competition_id === 7 ? "Paper League" : "Tin Cup",
      season_id,
      season_name,
    })),
  };
  seasons.forEach(([competition, season], i) => {
    const names = files["competitions.json"][i];
    files[`matches/${competition}/${season}.json`] = [
      record(i + 1, [1, 0], { competition: names, season: names }),
    ];
    files[`lineups/${i + 1}.json`] = lineups(i === 0 ? {} : { 106: 4 });
    files[`events/${i + 1}.json`] = events([goal(110)]);
  });
  return files;
}

/** Writes `files` under `folder`, as JSON unless they are text already, and gives `folder`. */
export function writeFiles(folder, files) {
  for (const [name, value] of Object.entries(files)) {
    if (value === undefined) continue;
    const path = join(folder, name);
    Deno.mkdirSync(dirname(path), { recursive: true });
    Deno.writeTextFileSync(
      path,
      typeof value === "string" ? value : JSON.stringify(value, null, 2),
    );
  }
  return folder;
}

/** Ingests `files` into `folder/store`. */
export async function ingestFiles(folder, files, options = {}) {
  const store = join(folder, "store");
  const data = writeFiles(Deno.makeTempDirSync({ dir: folder }), files);
  const report = await ingest(data, { store, ...options });
  const season = await open(store);
  return { report, season, reasons: season.problems.array("reason") };
}
