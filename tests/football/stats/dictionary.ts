// @ts-nocheck: tests need no types.
// Makes docs/columns.md from the tables' own definitions:
// deno run -A tests/football/stats/dictionary.ts && deno fmt docs/columns.md
import { COMPARISON_COLUMNS } from "../../../lib/football/stats/scouting/compare.ts";
import { SIMILAR_COLUMNS } from "../../../lib/football/stats/scouting/similar.ts";
import * as actions from "../../../lib/football/stats/tables/action_columns.ts";
import { EVENT_COLUMNS } from "../../../lib/football/stats/tables/event_table.ts";
import * as matches from "../../../lib/football/stats/tables/match_tables.ts";
import * as players from "../../../lib/football/stats/tables/player_tables.ts";
import { POSSESSION_COLUMNS } from "../../../lib/football/stats/tables/possession_table.ts";
import * as ratings from "../../../lib/football/stats/tables/rating_tables.ts";
import * as teams from "../../../lib/football/stats/tables/team_tables.ts";

export const PAGE = new URL("../../../docs/columns.md", import.meta.url);

/** Each table's columns, and the earlier table, if any, that has most of them too. */
const TABLES = {
  actions: [actions.ACTION_COLUMNS],
  shots: [actions.SHOT_COLUMNS, "actions"],
  possessions: [POSSESSION_COLUMNS],
  player_stats: [players.PLAYER_STATS_COLUMNS],
  player_matches: [players.PLAYER_MATCH_COLUMNS, "player_stats"],
  team_stats: [teams.TEAM_STATS_COLUMNS, "player_stats"],
  team_matches: [teams.TEAM_MATCH_COLUMNS, "team_stats"],
  players: [ratings.PLAYER_COLUMNS],
  squads: [ratings.SQUAD_COLUMNS],
  appearances: [ratings.APPEARANCE_COLUMNS],
  chemistry: [ratings.CHEMISTRY_COLUMNS],
  matches: [matches.MATCH_COLUMNS],
  competitions: [matches.COMPETITION_COLUMNS],
  standings: [matches.STANDING_COLUMNS],
  events: [EVENT_COLUMNS],
  problems: [matches.PROBLEM_COLUMNS],
  similarPlayers: [SIMILAR_COLUMNS],
  comparePlayers: [COMPARISON_COLUMNS],
};

function section(table, [columns, like]) {
  const shown = (name) => `\`${name}\`${`${name}_per_90` in columns ? "†" : ""}`;
  const names = Object.keys(columns).filter((name) => !name.endsWith("_per_90"));
  const same = names.filter((name) => TABLES[like]?.[0][name]?.[1] === columns[name][1]);
  const rows = names.filter((name) => !same.includes(name))
    .map((name) => `| ${shown(name)} | ${columns[name][0]} | ${columns[name][1]} |`);
  return [
    `## ${table}`,
    ["| Column | Type | Holds |", "| --- | --- | --- |", ...rows].join("\n"),
    ...like ? [`Also, as in [${like}](#${like}): ${same.map(shown).join(", ")}.`] : [],
  ];
}

export function dictionary() {
  return [
    "# Columns",
    "Every column of the [football tables](tables.md). A dagger marks one that has a twin for every 90 " +
    "minutes played, such as `goals_per_90`. What is unknown is null. The tables of " +
    "[values](values.md) and the [clusters](ratings.md) are described on their own pages.",
    "`deno run -A tests/football/stats/dictionary.ts` makes this page from the code.",
    ...Object.entries(TABLES).flatMap(([table, parts]) => section(table, parts)),
  ].join("\n\n") + "\n";
}

if (import.meta.main) Deno.writeTextFileSync(PAGE, dictionary());
