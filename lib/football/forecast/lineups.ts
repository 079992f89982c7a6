/** What it costs a club to field players who seldom start. */
import { mean } from "../../stats/scoring.ts";
import type { TeamSheet } from "../match.ts";
import type { Club, Game } from "./league.ts";
import type { Strength } from "./strengths.ts";

/** How much attack and defence an eleven of ever-presents has over one of debutants. */
const REGULARITY_EFFECT = 0.35;
const MATCHES = { least: 3, most: 20 };

export function startersOf({ players }: TeamSheet): number[] {
  return players.filter(({ starter }) => starter).map(({ id }) => id);
}

/** How much larger a share of the club's recent matches a player started than is usual there. */
export function regularityAt(club: Club, earlier: readonly Game[]): (player: number) => number {
  const elevens = earlier.flatMap(({ match, clubs }) => {
    const side = clubs.indexOf(club);
    return match && side >= 0 ? [startersOf(match.sheet[side === 0 ? "home" : "away"])] : [];
  }).filter((eleven) => eleven.length > 0).slice(-MATCHES.most);
  if (elevens.length < MATCHES.least) return () => 0;
  const starts = Map.groupBy(elevens.flat(), (player) => player);
  const startsOf = (player: number) => starts.get(player)?.length ?? 0;
  // Each earlier eleven is judged by the other matches, as the next one will be.
  const usual = mean(elevens.flat().map((player) => (startsOf(player) - 1) / (elevens.length - 1)));
  return (player) => startsOf(player) / elevens.length - usual;
}

export function withRegularity({ attack, defence }: Strength, regularity: number): Strength {
  const shift = REGULARITY_EFFECT * regularity;
  return { attack: attack + shift, defence: defence + shift };
}

/** A club's strength with these starters; as it is when they are not known. */
export function withStarters(
  strength: Strength,
  club: Club,
  starters: readonly number[],
  earlier: readonly Game[],
): Strength {
  if (starters.length === 0) return strength;
  return withRegularity(strength, mean(starters.map(regularityAt(club, earlier))));
}
