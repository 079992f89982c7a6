/** The synthetic league's places and box scores. They have no bearing on its results. */
import { normal, type Random } from "../stats/random.ts";
import type { Game, Place, TeamBox } from "./game.ts";

/** A made-up home, somewhere on a continent that is four time zones wide. */
export function samplePlace(random: Random): Place {
  const longitude = -120 + 45 * random();
  return {
    latitude: 30 + 15 * random(),
    longitude,
    zone: `Etc/GMT+${Math.round(-longitude / 15)}`,
  };
}

function shooting(random: Random, points: number, pace: number): TeamBox {
  const draw = (mean: number, deviation: number): number =>
    Math.max(0, Math.round(normal(random, mean, deviation)));
  const [fg3m, about, tov, oreb] = [
    draw(points / 9, 3),
    draw(points / 6, 4),
    draw(13, 3),
    draw(10, 3),
  ];
  const ftm = about + (points - fg3m - about) % 2;
  const fta = ftm + draw(5, 2);
  const fga = Math.round(pace + oreb - tov - 0.44 * fta);
  return { fgm: (points - fg3m - ftm) / 2, fga, fg3m, ftm, fta, oreb, dreb: 0, tov };
}

/** A box score that adds up to the game's points. */
export function sampleBox(random: Random, { points }: Game): Game["box"] {
  if (!points) return undefined;
  const pace = normal(random, 100, 3);
  const [home, away] = [points.home, points.away].map((own) => shooting(random, own, pace));
  const rebounds = ({ fga, fgm, oreb }: TeamBox): number => Math.max(1, fga - fgm - oreb);
  return {
    home: { ...home, dreb: rebounds(away) },
    away: { ...away, dreb: rebounds(home) },
    minutes: 48,
  };
}
