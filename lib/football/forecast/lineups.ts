/** What it costs a club to start without the players that it has relied on. */
import { mean, sum } from "../../stats/arithmetic.ts";
import type { TeamSheet } from "../model/match.ts";
import type { Club, Game } from "./league.ts";
import type { Strength } from "./strengths/strengths.ts";

/** How much more a player has played for a club than its starters usually have; 0 if as much. */
export type Standing = (player: number) => number;

/** The attack and defence that a unit of the eleven's mean standing adds. */
const STANDING_EFFECT = 0.3;
const MATCHES = { least: 3, most: 20 };
const FULL_MATCH = 90;

export function startersOf({ players }: TeamSheet): number[] {
  return players.filter(({ starter }) => starter).map(({ id }) => id);
}

/** Players' standing at a club, by their share of the minutes in its recent matches. */
export function standingAt(club: Club, earlier: readonly Game[]): Standing {
  const outings = earlier
    .filter(({ match, clubs }) => match?.state === "rated" && clubs.includes(club))
    .slice(-MATCHES.most).map(({ match, clubs }) => ({
      starters: startersOf(match!.sheet[clubs[0] === club ? "home" : "away"]),
      parts: new Map(
        match!.appearances.filter(({ team }) => team === club.id)
          .map(({ player, minutes }) => [player, Math.min(1, minutes / FULL_MATCH)]),
      ),
    })).filter(({ starters }) => starters.length > 0);
  if (outings.length < MATCHES.least) return () => 0;
  const total = (player: number) => sum(outings.map(({ parts }) => parts.get(player) ?? 0));
  // Each earlier eleven is judged by the other matches, as the next one will be.
  const usual = mean(
    outings.flatMap(({ starters, parts }) =>
      starters.map((player) => (total(player) - (parts.get(player) ?? 0)) / (outings.length - 1))
    ),
  );
  return (player) => total(player) / outings.length - usual;
}

export function withStanding({ attack, defence }: Strength, standing: number): Strength {
  return {
    attack: attack + STANDING_EFFECT * standing,
    defence: defence + STANDING_EFFECT * standing,
  };
}
