/** The user's word on minutes and points, which beats the model's. */
import { DugoutError, messageOf, UsageError } from "../../../io/errors.ts";
import { counted } from "../../../io/words.ts";
import { clamp } from "../../../stats/arithmetic.ts";
import type { FantasySeason, OwnProjection } from "../data/model.ts";
import { playerFinder } from "../data/players.ts";
import { SHORT_MINUTES } from "./appearances.ts";
import type { Projection } from "./projection.ts";
import { PARTS, type Parts } from "./scoring.ts";
import type { Selection } from "./selection.ts";

type Notify = (message: string) => void;

/** Below this, our points are too small to be scaled up to the user's. */
const NEGLIGIBLE = 0.2;

/** The minutes a match that the user gives a player in a gameweek. `Salah@12` is for one alone. */
export function minutesGiven(
  given: Record<string, string>,
  season: FantasySeason,
  onNotice: Notify,
): (element: number, gameweek: number) => number | undefined {
  const find = playerFinder(season, onNotice);
  const minutes = new Map(
    Object.entries(given).map(([key, text]) => {
      const [, name, gameweek = ""] = /^(.*?)(?:@\s*(\d+))?$/s.exec(key)!;
      if (!(+text >= 0 && +text <= 90)) {
        throw new UsageError(`minutes: expected 0 to 90 for ${key}, not ${JSON.stringify(text)}.`);
      }
      return [`${find(name).element}@${gameweek}`, +text];
    }),
  );
  return (element, gameweek) => minutes.get(`${element}@${gameweek}`) ?? minutes.get(`${element}@`);
}

/** The selection that averages so many minutes, where an hour or more means `longMinutes`. */
export function selectionFor(minutes: number, longMinutes: number): Selection {
  return {
    plays: Math.min(1, minutes / SHORT_MINUTES),
    lasts: clamp((minutes - SHORT_MINUTES) / (longMinutes - SHORT_MINUTES), 0, 1),
  };
}

/** Our parts and range, stretched to his points. */
function replaced(ours: Projection, { points, minutes }: OwnProjection): Projection {
  const scale = ours.points > NEGLIGIBLE && points >= 0 ? points / ours.points : 0;
  const parts = Object.fromEntries(PARTS.map((part) => [part, scale * ours.parts[part]])) as Parts;
  if (scale === 0) parts.other = points;
  const played = minutes ?? Math.min(scale * ours.minutes, 90 * ours.matches);
  return {
    ...ours,
    points,
    parts,
    minutes: played,
    chance: points === 0 ? 0 : Math.min(1, Math.max(ours.chance, played / 90, points / 3)),
    deviation: scale > 0 ? ours.deviation * Math.sqrt(scale) : Math.abs(points),
    low: Math.floor(Math.min(points, scale * ours.low)),
    high: Math.ceil(scale > 0 ? Math.max(points, scale * ours.high) : Math.max(0, 2 * points)),
  };
}

/** What puts the user's projections in the place of ours, given the first gameweek forecast. */
export function ownProjections(
  own: readonly OwnProjection[],
  season: FantasySeason,
  onNotice: Notify,
): (rows: Projection[], first: number) => Projection[] {
  if (own.length === 0) return (rows) => rows;
  const find = playerFinder(season, onNotice);
  const given = new Map<string, OwnProjection>();
  for (const line of own) {
    try {
      const key = `${find(line.player).element}@${line.gameweek ?? ""}`;
      if (given.has(key)) throw new DugoutError(`repeats ${given.get(key)!.place}`);
      given.set(key, line);
    } catch (error) {
      throw new DugoutError(`${line.place}: ${messageOf(error)}`);
    }
  }
  return (rows, first) => {
    let used = 0;
    const merged = rows.map((row) => {
      const line = given.get(`${row.element}@${row.gameweek}`) ??
        (row.gameweek === first ? given.get(`${row.element}@`) : undefined);
      if (line) used++;
      return line ? replaced(row, line) : row;
    });
    onNotice(
      `From gameweek ${first}: ${used} of your ${counted(own.length, "projection")} apply, and ` +
        `Dugout's fill the other ${counted(rows.length - used, "row")}.`,
    );
    return merged;
  };
}
