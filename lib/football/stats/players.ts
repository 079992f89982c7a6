import type { ColumnTable } from "arquero";
import { dayNumber } from "../../io/tables/dates.ts";
import { tableOf } from "../../io/tables/build.ts";
import { dateOf } from "../model/match.ts";
import { ageOn } from "../ratings/age_curve.ts";
import { goalsScored, ratingOf } from "../ratings/careers.ts";
import { clusterOf } from "../ratings/clusters.ts";
import { estimatedLevel, estimatedRating } from "../ratings/estimates.ts";
import { emptyTally, metricsOf, percent } from "../ratings/metrics.ts";
import type { SeasonData } from "../season_data.ts";
import { matchRatings } from "../values/match_rating.ts";

/** One row for everyone who is in the roster or has played, with figures for all his sides. */
export function playersTable(data: SeasonData): ColumnTable {
  const { clusters } = data.models;
  const rows = data.players().map((player) => {
    const career = data.ratings.careers.get(player.id);
    return { player, career, metrics: metricsOf(career?.tally ?? emptyTally()) };
  });
  return tableOf(rows, {
    player_id: ({ player }) => player.id,
    name: ({ player }) => player.name,
    role: ({ player }) => player.role,
    team: ({ player }) => data.clubName(player.id),
    matches: ({ career }) => career?.ratings.length ?? 0,
    minutes: ({ career }) => career?.minutes ?? 0,
    rating: ({ career }) => ratingOf(career),
    cluster: ({ player, career }) => clusterOf(clusters, player, career),
    fouls: ({ metrics }) => metrics.fouls,
    goals: ({ player }) => goalsScored(data.ratings, player.id),
    own_goals: ({ metrics }) => metrics.own_goals,
    percent_pass_accuracy: ({ metrics }) => percent(metrics.pass_accuracy),
    percent_shots_on_target: ({ metrics }) => percent(metrics.shots_on_target),
    estimated_rating: ({ player }) => estimatedRating(data, player),
    level: ({ player }) => estimatedLevel(data, player),
    team_id: ({ player }) => data.club(player.id) ?? null,
    age: ({ player }) => data.rated.length > 0 ? ageOn(player, clusters.day) : null,
    birth_date: ({ player }) => player.birthDate,
    birth_area: ({ player }) => player.birthArea,
    passport_area: ({ player }) => player.passportArea,
    foot: ({ player }) => player.foot,
    height: ({ player }) => player.height,
    weight: ({ player }) => player.weight,
    short_name: ({ player }) => data.shortName(player.id),
  });
}

/** One row for each player and each side that he has played for. */
export function squadsTable(data: SeasonData): ColumnTable {
  const rows = data.players().flatMap((player) =>
    data.sides(player.id).map((side) => ({ player, side }))
  );
  return tableOf(rows, {
    player_id: ({ player }) => player.id,
    name: ({ player }) => player.name,
    short_name: ({ player }) => data.shortName(player.id),
    role: ({ player }) => player.role,
    team: ({ side }) => data.teamName(side.team),
    team_id: ({ side }) => side.team,
    international: ({ side }) => side.country,
    matches: ({ side }) => side.matches,
    minutes: ({ side }) => side.minutes,
    goals: ({ side }) => side.goals,
  });
}

/** One row for each player in each rated match, in kick-off order. */
export function appearancesTable(data: SeasonData): ColumnTable {
  const marks = matchRatings(data);
  const rows = data.rated.flatMap((match, m) =>
    match.appearances.map((part, slot) => ({
      match,
      part,
      metrics: metricsOf(part.tally),
      rating: data.ratings.after[m][slot],
      mark: marks[m].get(part.player) ?? null,
    }))
  );
  return tableOf(rows, {
    match_id: ({ match }) => match.id,
    date: ({ match }) => dateOf(match),
    player_id: ({ part }) => part.player,
    name: ({ part }) => data.player(part.player).name,
    team_id: ({ part }) => part.team,
    minutes: ({ part }) => part.minutes,
    pass_accuracy: ({ metrics }) => metrics.pass_accuracy,
    duel_effectiveness: ({ metrics }) => metrics.duel_effectiveness,
    free_kick_effectiveness: ({ metrics }) => metrics.free_kick_effectiveness,
    shots_on_target: ({ metrics }) => metrics.shots_on_target,
    fouls: ({ metrics }) => metrics.fouls,
    goals: ({ part }) => part.goals,
    own_goals: ({ metrics }) => metrics.own_goals,
    contribution: ({ part }) => part.contribution,
    performance: ({ part }) => part.performance,
    rating: ({ rating }) => rating,
    age: ({ match, part }) => ageOn(data.player(part.player), dayNumber(match.kickoff)),
    short_name: ({ part }) => data.shortName(part.player),
    team: ({ part }) => data.teamName(part.team),
    match_rating: ({ mark }) => mark,
  });
}

/** One row for each pair that has met, the lower id first. */
export function chemistryTable(data: SeasonData): ColumnTable {
  const rows = [...data.chemistry].flatMap(([a, { ids, values }]) =>
    Array.from(ids, (b, i) => ({ a, b, value: values[i] }))
  );
  return tableOf(rows, {
    player_a: ({ a }) => a,
    player_b: ({ b }) => b,
    chemistry: ({ value }) => value,
    name_a: ({ a }) => data.player(a).name,
    name_b: ({ b }) => data.player(b).name,
    short_name_a: ({ a }) => data.shortName(a),
    short_name_b: ({ b }) => data.shortName(b),
  });
}
