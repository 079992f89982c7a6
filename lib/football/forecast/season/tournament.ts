import { fold } from "../../../io/bytes/text.ts";
import { DugoutError } from "../../../io/errors.ts";
import { type Game, type League, type Meeting, meetingsIn } from "../league.ts";
import { clubsIn } from "./stages.ts";

/** A tournament's matches further apart than this, in days, are of different editions. */
const LONGEST_BREAK = 200;
const NAMES_SHOWN = 8;

/** From a list of internationals, the named tournament's edition on `day`. Null for any other league. */
export function tournament(league: League, name: string | undefined, day: number): League | null {
  const all = league.editions.flatMap(meetingsIn).filter((own) => own.tournament);
  if (all.length === 0) return null;
  const editions: Meeting[][] = [];
  for (const match of all.filter((own) => fold(own.tournament!) === fold(name ?? ""))) {
    const last = editions.at(-1)?.at(-1)?.day ?? -Infinity;
    if (match.day - last > LONGEST_BREAK) editions.push([]);
    editions.at(-1)!.push(match);
  }
  const matches = editions.find((own) => day <= own.at(-1)!.day + 1) ?? editions.at(-1);
  if (!matches) {
    const latest = [...new Set(all.toReversed().map((own) => own.tournament))].slice(
      0,
      NAMES_SHOWN,
    );
    throw new DugoutError(`Name a tournament with --league. The latest are ${latest.join(", ")}.`);
  }
  const games = matches.filter((own): own is Game => own.goals !== undefined);
  const edition = {
    ...{ games, first: matches[0].day, last: matches.at(-1)!.day },
    clubs: new Set(clubsIn(matches)),
    fixtures: matches.filter(({ goals }) => !goals),
  };
  return { ...league, name: matches[0].tournament!, games, editions: [edition] };
}
