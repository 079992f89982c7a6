/** A gameweek drawn at random, in which a match's goals tie its players' points together. */
import { sum } from "../../../stats/arithmetic.ts";
import { drawPoisson } from "../../../stats/poisson.ts";
import { normal, type Random } from "../../../stats/random.ts";
import type { Outcome } from "../data/seasons.ts";
import type { MatchOutlook, Projection } from "../points/projection.ts";

/** About what a goal or an assist brings, with its bonus. */
const RETURN_POINTS = 5.5;
const ABSENT: Outcome = { points: 0, minutes: 0, cards: 0 };

/** One club in one match. Match `m` has the home side's goals at 2m, and the away side's next. */
type Side = { own: number; other: number };

/** Draws a player's week from the goals, with his projection's mean and, where it can, its spread. */
function playerDraw(
  { points, chance, parts, deviation }: Projection,
  sides: Side[],
  means: number[],
): (goals: number[], random: Random) => Outcome {
  if (chance <= 0 || sides.length === 0) return () => ABSENT;
  const teamGoals = sum(sides.map(({ own }) => means[own]));
  const shutOuts = sides.map(({ other }) => Math.exp(-means[other]));
  const attack = (parts.goals + parts.assists + parts.bonus) / chance;
  const share = Math.min(1, attack / (RETURN_POINTS * teamGoals));
  const perReturn = share > 0 ? attack / (share * teamGoals) : 0;
  const perShutOut = parts.clean_sheet / chance / sum(shutOuts);
  const steady = (points - parts.clean_sheet) / chance - attack;
  const variance = (deviation ** 2 + points ** 2) / chance - (points / chance) ** 2;
  const explained = perReturn ** 2 * share * teamGoals +
    perShutOut ** 2 * sum(shutOuts.map((p) => p * (1 - p)));
  const noise = Math.sqrt(Math.max(0, variance - explained));
  return (goals, random) => {
    if (random() >= chance) return ABSENT;
    let scored = normal(random, steady, noise);
    for (const { own, other } of sides) {
      if (goals[other] === 0) scored += perShutOut;
      for (let goal = 0; goal < goals[own]; goal++) if (random() < share) scored += perReturn;
    }
    // Rounding at random keeps the mean.
    return { points: Math.floor(scored + random()), minutes: 1, cards: 0 };
  };
}

/** Draws what these players do in one gameweek, by element. `matches` are that gameweek's. */
export function gameweekDraw(
  players: readonly Projection[],
  matches: readonly MatchOutlook[],
): (random: Random) => Map<number, Outcome> {
  const means = matches.flatMap(({ homeGoals, awayGoals }) => [homeGoals, awayGoals]);
  const clubs = matches.flatMap(({ fixture }) => [fixture.home, fixture.away]);
  const draws = players.map((player) => {
    const sides = clubs.flatMap((club, own) =>
      club === player.club ? [{ own, other: own ^ 1 }] : []
    );
    return playerDraw(player, sides, means);
  });
  return (random) => {
    const goals = means.map((mean) => drawPoisson(random, mean));
    return new Map(players.map(({ element }, p) => [element, draws[p](goals, random)]));
  };
}
