/** Naming seasons, and finding one's way in them. */
import { DugoutError } from "../../../io/errors.ts";
import type { FantasyData, FantasySeason, Gameweek } from "./model.ts";

const AUGUST = 7;
/** What stands for the name of the latest season. */
export const LATEST = "latest";
/** How many earlier seasons a forecast learns from. More add time, and next to no accuracy. */
export const SEASONS_LEARNT = 3;

/** The year in which the season of this moment began. 2019-20 ran until late July. */
export function seasonYear(time: number): number {
  const date = new Date(time);
  return date.getUTCFullYear() - (date.getUTCMonth() < AUGUST ? 1 : 0);
}

/** `2023-24` for 2023. */
export function seasonName(year: number): string {
  return `${year}-${String(year + 1).slice(2)}`;
}

/** The first year of the last season that a text names, as `2023-24`, `2023/2024` or `2023_24`. */
export function namedYear(text: string): number | undefined {
  const found = [...text.matchAll(/(?<![\d-])(20\d\d)[-–_/](?:20)?(\d\d)(?!\d|-\d\d)/g)]
    .findLast(([, first, second]) => (+first + 1) % 100 === +second);
  return found && +found[1];
}

/** The season of this name, or with none the latest. */
export function findSeason({ seasons }: FantasyData, name = LATEST): FantasySeason {
  if (name === LATEST) return seasons.at(-1)!;
  const season = seasons.find(({ year }) => year === (namedYear(name) ?? Number(name)));
  if (season) return season;
  const known = seasons.map((one) => one.name).join(", ");
  throw new DugoutError(`There is no season ${JSON.stringify(name)} in the data, only ${known}.`);
}

/** The gameweek of this number. */
export function findGameweek({ name, gameweeks }: FantasySeason, id: number): Gameweek {
  const gameweek = gameweeks.find((one) => one.id === id);
  if (gameweek) return gameweek;
  const later = gameweeks.find((one) => one.id > id);
  const hint = later ? `the next with any is ${later.id}` : `its last is ${gameweeks.at(-1)!.id}`;
  throw new DugoutError(`${name} has no match in gameweek ${id}; ${hint}.`);
}

/** What a player did in a whole gameweek. */
export interface Outcome {
  points: number;
  minutes: number;
  /** A card on the bench keeps a player from being substituted, as a minute does. */
  cards: number;
}

/** Each player's real gameweek, by element. One whose club had no match is absent. */
export function outcomes({ lines }: Gameweek): Map<number, Outcome> {
  const found = new Map<number, Outcome>();
  for (const { element, counts } of lines) {
    const { points = 0, minutes = 0, cards = 0 } = found.get(element) ?? {};
    found.set(element, {
      points: points + counts.total_points,
      minutes: minutes + counts.minutes,
      cards: cards + counts.yellow_cards + counts.red_cards,
    });
  }
  return found;
}
