// @ts-nocheck: tests need no types.
/** A tiny synthetic season of two clubs, as the archive's files and as the API's responses. */
import { dirname, join } from "node:path";

const NAMES = ["Ashby", "Brill", "Côté", "Dray", "Eyre", "Finch", "Gale", "Holt"];
const TYPES = [1, 2, 3, 4];

export const TEAMS = [
  { id: 1, code: 101, name: "Northby", short_name: "NOR" },
  { id: 2, code: 102, name: "Southam", short_name: "SOU" },
];

export const ELEMENTS = NAMES.map((web_name, index) => ({
  id: index + 1,
  code: 900 + index,
  web_name,
  first_name: "Sam",
  second_name: web_name,
  element_type: TYPES[index % 4],
  team: index < 4 ? 1 : 2,
  team_code: index < 4 ? 101 : 102,
  now_cost: 60,
  cost_change_start: 10,
  minutes: 0,
  total_points: 0,
}));

/** Three gameweeks of one match each, of which `played` are over. */
export function fixtures(played = 3, year = 2023) {
  return [1, 2, 3].map((id) => ({
    id,
    event: id,
    kickoff_time: `${year}-09-0${id}T14:00:00Z`,
    team_h: id % 2 ? 1 : 2,
    team_a: id % 2 ? 2 : 1,
    team_h_score: id <= played ? 1 : null,
    team_a_score: id <= played ? 1 : null,
    finished: id <= played,
  }));
}

const ZEROS = "goals_scored assists clean_sheets own_goals penalties_saved penalties_missed " +
  "yellow_cards red_cards saves bonus bps";

/** Everybody plays all of it, for two points. */
export function lines(gameweek, year = 2023) {
  const { id, kickoff_time, team_h, team_a } = fixtures(3, year)[gameweek - 1];
  return ELEMENTS.map(({ id: element, team }) => ({
    element,
    fixture: id,
    round: gameweek,
    kickoff_time,
    was_home: team === team_h,
    opponent_team: team === team_h ? team_a : team_h,
    team_h_score: 1,
    team_a_score: 1,
    minutes: 90,
    goals_conceded: 1,
    total_points: 2,
    ...Object.fromEntries(ZEROS.split(" ").map((name) => [name, 0])),
    value: 50 + gameweek,
    selected: 1000,
    xP: 9,
  }));
}

export function bootstrap(next, year = 2023, elements = ELEMENTS) {
  const events = [1, 2, 3].map((id) => ({
    id,
    deadline_time: `${year}-09-0${id}T10:00:00Z`,
    is_next: id === next,
    data_checked: id < next - 1,
  }));
  return { total_players: 1000, events, teams: TEAMS, elements };
}

export function live(gameweek) {
  const stats = [{ identifier: "minutes", value: 90, points: 2 }];
  const elements = lines(gameweek)
    .map((line) => ({ id: line.element, stats: line, explain: [{ fixture: gameweek, stats }] }));
  return { elements };
}

export function csv(rows) {
  const table = [Object.keys(rows[0]), ...rows.map(Object.values)];
  return table.map((cells) => `${cells.join(",")}\n`).join("");
}

/** The archive's files by name, as rows. */
export function archive(year = 2023) {
  return {
    "players_raw.csv": ELEMENTS,
    "teams.csv": TEAMS,
    "fixtures.csv": fixtures(3, year),
    ...Object.fromEntries([1, 2, 3].map((week) => [`gws/gw${week}.csv`, lines(week, year)])),
  };
}

/** Writes text as it is, and anything else as the CSV or JSON that its name says. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    const format = name.endsWith(".csv") ? csv : JSON.stringify;
    Deno.mkdirSync(dirname(path), { recursive: true });
    Deno.writeTextFileSync(path, typeof content === "string" ? content : format(content));
  }
  return folder;
}
