/** `players`, `squads`, `appearances` and `chemistry`. */
import {
  type Columns,
  type RowType,
  type TypedTable,
  typedTable,
} from "../../../io/tables/typed.ts";
import { dateOf } from "../../model/match.ts";
import type { Player } from "../../model/roster.ts";
import { ageOn } from "../../ratings/age_curve.ts";
import { type Career, goalsScored, ratingOf } from "../../ratings/careers.ts";
import { clusterOf } from "../../ratings/clusters.ts";
import { estimatedLevel, estimatedRating } from "../../ratings/estimates.ts";
import { emptyTally, metricsOf, percent } from "../../ratings/metrics.ts";
import type { Appearance } from "../../ratings/summary.ts";
import type { SeasonData, SeasonMatch, Side } from "../../season_data.ts";
import { matchRatings } from "../../values/match_rating.ts";
import { ageAt } from "./selection.ts";
import { PERSON_COLUMNS } from "./shared_columns.ts";

type Metrics = ReturnType<typeof metricsOf>;
type Person = { data: SeasonData; player: number };

const { player_id, name, short_name, role } = PERSON_COLUMNS;

// deno-fmt-ignore
export const PLAYER_COLUMNS = {
  player_id,
  name,
  role,
  team: ["text", "His latest club; his country if he has played for no club", ({ data, player }) => data.clubName(player)],
  matches: ["integer", "Rated matches, for all sides", ({ career }) => career?.ratings.length ?? 0],
  minutes: ["integer", "Minutes in those", ({ career }) => career?.minutes ?? 0],
  rating: ["float", "His rating after the last", ({ career }) => ratingOf(career)],
  cluster: ["integer", "His kind of player, as in `clusters`", ({ data, roster, career }) => clusterOf(data.models.clusters, roster, career)],
  fouls: ["integer", "Fouls, with misconduct", ({ metrics }) => metrics.fouls],
  goals: ["integer", "Goals, without shoot-outs", ({ data, player }) => goalsScored(data.ratings, player)],
  own_goals: ["integer", "Own goals", ({ metrics }) => metrics.own_goals],
  percent_pass_accuracy: ["float", "The rating's `pass_accuracy` over all his matches, in percent", ({ metrics }) => percent(metrics.pass_accuracy)],
  percent_shots_on_target: ["float", "Its `shots_on_target`, likewise", ({ metrics }) => percent(metrics.shots_on_target)],
  estimated_rating: ["float", "His rating, or his cluster's where he has too few matches", ({ data, roster }) => estimatedRating(data, roster)],
  level: ["float", "How far he stands above the age curve", ({ data, roster }) => estimatedLevel(data, roster)],
  team_id: ["integer", "The id of `team`", ({ data, player }) => data.club(player) ?? null],
  age: ["float", "In years, at the last rated match", ({ data, roster }) => data.rated.length > 0 ? ageOn(roster, data.models.clusters.day) : null],
  birth_date: ["text", "From the roster", ({ roster }) => roster.birthDate],
  birth_area: ["text", "From the roster", ({ roster }) => roster.birthArea],
  passport_area: ["text", "From the roster", ({ roster }) => roster.passportArea],
  foot: ["text", "From the roster", ({ roster }) => roster.foot],
  height: ["float", "In centimetres", ({ roster }) => roster.height],
  weight: ["float", "In kilograms", ({ roster }) => roster.weight],
  short_name,
} satisfies Columns<Person & { roster: Player; career?: Career; metrics: Metrics }>;

// deno-fmt-ignore
export const SQUAD_COLUMNS = {
  player_id,
  name,
  short_name,
  role,
  team: ["text", "The side", ({ data, side }) => data.teamName(side.team)],
  team_id: ["integer", "Its id", ({ side }) => side.team],
  international: ["boolean", "Whether it is a country's", ({ side }) => side.country],
  matches: ["integer", "Rated matches for it", ({ side }) => side.matches],
  minutes: ["integer", "Minutes in those", ({ side }) => side.minutes],
  goals: ["integer", "Goals in those", ({ side }) => side.goals],
} satisfies Columns<Person & { side: Side }>;

// deno-fmt-ignore
export const APPEARANCE_COLUMNS = {
  match_id: ["integer", "The match", ({ match }) => match.id],
  date: ["text", "The day of the kick-off, in UTC", ({ match }) => dateOf(match)],
  player_id,
  name,
  team_id: ["integer", "The id of `team`", ({ part }) => part.team],
  minutes: ["integer", "Minutes played, without stoppage time", ({ part }) => part.minutes],
  pass_accuracy: ["float", "A metric of the rating, from 0 to 1", ({ metrics }) => metrics.pass_accuracy],
  duel_effectiveness: ["float", "A metric of the rating, from 0 to 1", ({ metrics }) => metrics.duel_effectiveness],
  free_kick_effectiveness: ["float", "A metric of the rating", ({ metrics }) => metrics.free_kick_effectiveness],
  shots_on_target: ["float", "A metric of the rating, from 0 to 1, and no count", ({ metrics }) => metrics.shots_on_target],
  fouls: ["integer", "Fouls, with misconduct", ({ metrics }) => metrics.fouls],
  goals: ["integer", "Goals, without shoot-outs", ({ part }) => part.goals],
  own_goals: ["integer", "Own goals", ({ metrics }) => metrics.own_goals],
  contribution: ["float", "The mean of the four metrics, weighted by time on the pitch", ({ part }) => part.contribution],
  performance: ["float", "`contribution`, less the cost of fouls and own goals", ({ part }) => part.performance],
  rating: ["float", "His rating after the match", ({ rating }) => rating],
  age: ["float", "In years, at the match", ({ data, player, match }) => ageAt(data, player, match)],
  short_name,
  team: ["text", "The side that he played for", ({ data, part }) => data.teamName(part.team)],
  match_rating: ["float", "His mark out of 10, from the values of his actions", ({ mark }) => mark],
} satisfies Columns<Person & { match: SeasonMatch; part: Appearance; metrics: Metrics; rating: number; mark: number | null }>;

// deno-fmt-ignore
export const CHEMISTRY_COLUMNS = {
  player_a: ["integer", "The lower id", ({ a }) => a],
  player_b: ["integer", "The higher id", ({ b }) => b],
  chemistry: ["float", "How their ratings have moved together", ({ value }) => value],
  name_a: ["text", "As the roster has it", ({ data, a }) => data.player(a).name],
  name_b: ["text", "As the roster has it", ({ data, b }) => data.player(b).name],
  short_name_a: ["text", "As fans say it", ({ data, a }) => data.shortName(a)],
  short_name_b: ["text", "As fans say it", ({ data, b }) => data.shortName(b)],
} satisfies Columns<{ data: SeasonData; a: number; b: number; value: number }>;

/** Someone who is in the roster or has played. */
export type PlayerRow = RowType<typeof PLAYER_COLUMNS>;
/** A player for a side. */
export type SquadRow = RowType<typeof SQUAD_COLUMNS>;
/** A player's rating in a match. */
export type AppearanceRow = RowType<typeof APPEARANCE_COLUMNS>;
/** Two players who have met. */
export type ChemistryRow = RowType<typeof CHEMISTRY_COLUMNS>;

/** One row for everyone who is in the roster or has played, with figures for all his sides. */
export function playersTable(data: SeasonData): TypedTable<PlayerRow> {
  const rows = data.players().map((roster) => {
    const career = data.ratings.careers.get(roster.id);
    const metrics = metricsOf(career?.tally ?? emptyTally());
    return { data, player: roster.id, roster, career, metrics };
  });
  return typedTable(rows, PLAYER_COLUMNS);
}

/** One row for each player and each side that he has played for. */
export function squadsTable(data: SeasonData): TypedTable<SquadRow> {
  const rows = data.players()
    .flatMap(({ id }) => data.sides(id).map((side) => ({ data, player: id, side })));
  return typedTable(rows, SQUAD_COLUMNS);
}

/** One row for each player in each rated match, in kick-off order. */
export function appearancesTable(data: SeasonData): TypedTable<AppearanceRow> {
  const marks = matchRatings(data);
  const rows = data.rated.flatMap((match, m) =>
    match.appearances.map((part, slot) => ({
      data,
      player: part.player,
      match,
      part,
      metrics: metricsOf(part.tally),
      rating: data.ratings.after[m][slot],
      mark: marks[m].get(part.player) ?? null,
    }))
  );
  return typedTable(rows, APPEARANCE_COLUMNS);
}

/** One row for each pair that has met, the lower id first. */
export function chemistryTable(data: SeasonData): TypedTable<ChemistryRow> {
  const rows = [...data.chemistry].flatMap(([a, { ids, values }]) =>
    Array.from(ids, (b, i) => ({ data, a, b, value: values[i] }))
  );
  return typedTable(rows, CHEMISTRY_COLUMNS);
}
