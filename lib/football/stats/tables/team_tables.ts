/** `team_matches` and `team_stats`. */
import {
  type Column,
  type Columns,
  type RowType,
  type TypedTable,
  typedTable,
} from "../../../io/tables/typed.ts";
import { sum } from "../../../stats/arithmetic.ts";
import type { SeasonData } from "../../season_data.ts";
import { COUNT_NAMES, type CountName } from "./counts.ts";
import type { Filters } from "./options.ts";
import { chosenMatches, refusePlayerFilters, teamTest } from "./selection.ts";
import * as shared from "./shared_columns.ts";
import { addTallies, matchTallies, type Tally } from "./tallies.ts";

/** A team's line, with what its opponents did in the same matches. */
type TeamLine = shared.Line & { against: Tally; points: number };

/** The opponents' columns tell the same of a team. */
const OF_KEEPERS = ["shots_on_target_faced", "goals_conceded", "saves", "goals_prevented"] as const;
type TeamCount = Exclude<CountName, typeof OF_KEEPERS[number]>;

const OWN = shared.totalColumns(
  COUNT_NAMES.filter((name): name is TeamCount => !OF_KEEPERS.some((other) => other === name)),
);

function conceded(name: TeamCount): Column<TeamLine, number> {
  return [OWN[name][0], `The opponents' \`${name}\``, ({ against }) => against[name]];
}

function share(name: TeamCount): (line: TeamLine) => number | null {
  return ({ tally, against }) => shared.percentage(tally[name], tally[name] + against[name]);
}

const AGAINST = {
  goals_against: conceded("goals"),
  xg_against: conceded("xg"),
  npxg_against: conceded("npxg"),
  set_piece_xg_against: conceded("set_piece_xg"),
  shots_against: conceded("shots"),
  shots_on_target_against: conceded("shots_on_target"),
  corners_against: conceded("corners"),
};

const NAME = {
  team: ["text", "The team's name", ({ data, team }) => data.teamName(team)],
} satisfies Columns<TeamLine>;

const HEADLINES = {
  points: ["integer", "Three for a win and one for a draw, before any shoot-out", (l) => l.points],
  expected_points: [
    "float",
    "The points to expect if each possession's shots scored as often as their xG says",
    ({ tally }) => tally.expectedPoints,
  ],
  goals: OWN.goals,
  goals_against: AGAINST.goals_against,
  xg: OWN.xg,
  xg_against: AGAINST.xg_against,
  possession: ["float", "Its share of both teams' `passes`, in percent", share("passes")],
  field_tilt: [
    "float",
    "Its share of `final_third_passes`, in percent",
    share("final_third_passes"),
  ],
  ppda: [
    "float",
    "The opponents' passes in their own 60% of the pitch, for each tackle, interception, foul or " +
    "beaten challenge there. Lower means more pressing",
    ({ tally, against }) => tally.pressing > 0 ? against.buildUpPasses / tally.pressing : null,
  ],
} satisfies Columns<TeamLine>;

const FIGURES = {
  ...HEADLINES,
  ...OWN,
  ...AGAINST,
  percent_passes_completed: shared.PASS_ACCURACY,
  minutes: ["integer", "Minutes played, without stoppage time", ({ tally }) => tally.minutes],
  ...shared.per90Columns({ ...OWN, ...AGAINST }),
  short_name: ["text", "Its name as fans say it", ({ data, team }) => data.shortTeamName(team)],
  ...shared.SEASON_COLUMNS,
} satisfies Columns<TeamLine>;

export const TEAM_MATCH_COLUMNS = {
  ...shared.WHEN_COLUMNS,
  ...NAME,
  ...shared.OPPONENT_COLUMNS,
  ...FIGURES,
} satisfies Columns<TeamLine>;

export const TEAM_STATS_COLUMNS = {
  ...NAME,
  matches: ["integer", "Matches played", ({ tally }) => tally.matches],
  ...FIGURES,
} satisfies Columns<TeamLine>;

/** A team in a match. */
export type TeamMatchRow = RowType<typeof TEAM_MATCH_COLUMNS>;
/** A team in a season. */
export type TeamStatsRow = RowType<typeof TEAM_STATS_COLUMNS>;

function teamLines(data: SeasonData, filters: Filters): TeamLine[] {
  const [matches, seasons] = [chosenMatches(data, filters), shared.seasonsByMatch(data)];
  const isTeam = teamTest(data, filters);
  return matchTallies(data, matches).flatMap(({ teams }, m) =>
    [...teams].filter(([team]) => isTeam(team)).map(([team, tally]) => {
      const match = matches[m];
      const against = teams.get(shared.opponentIn(match.sheet, team))!;
      const points = tally.goals > against.goals ? 3 : Number(tally.goals === against.goals);
      return { data, match, within: seasons.get(match)!, team, tally, against, points };
    })
  );
}

function longEnough(lines: TeamLine[], { minMinutes = 0 }: Filters): TeamLine[] {
  return lines.filter(({ tally }) => tally.minutes >= minMinutes);
}

/** Two rows for each rated match, in kick-off order, the home side first. */
export function teamMatchesTable(
  data: SeasonData,
  filters: Filters = {},
): TypedTable<TeamMatchRow> {
  refusePlayerFilters("team_matches", filters);
  return typedTable(longEnough(teamLines(data, filters), filters), TEAM_MATCH_COLUMNS);
}

/** One row for each team in each season of a competition, as a league table orders them. */
export function teamStatsTable(data: SeasonData, filters: Filters = {}): TypedTable<TeamStatsRow> {
  refusePlayerFilters("team_stats", filters);
  const place = ({ within }: TeamLine) => data.competitions.indexOf(within);
  const margin = ({ tally, against }: TeamLine) => tally.goals - against.goals;
  const groups = Map.groupBy(teamLines(data, filters), (line) => `${place(line)} ${line.team}`);
  const lines = Array.from(groups.values(), (own) => ({
    ...own.at(-1)!,
    tally: addTallies(own.map(({ tally }) => tally)),
    against: addTallies(own.map(({ against }) => against)),
    points: sum(own.map(({ points }) => points)),
  })).sort((a, b) =>
    place(a) - place(b) || b.points - a.points || margin(b) - margin(a) ||
    b.tally.goals - a.tally.goals || a.team - b.team
  );
  return typedTable(longEnough(lines, filters), TEAM_STATS_COLUMNS);
}
