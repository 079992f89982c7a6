/** What it costs a club to start without the players that it has relied on. */
import { mean } from "../../stats/arithmetic.ts";
import type { TeamSheet } from "../model/match.ts";
import type { Club, Game } from "./league.ts";
import type { Play } from "./play.ts";
import type { Strength } from "./strengths.ts";

/** How much more a player has done for a club than its starters usually have; 0 if as much. */
export type Standing = (player: number) => number;

/** The attack and defence that a unit of the eleven's mean standing adds. */
const STANDING_EFFECT = 0.45;
const MATCHES = { least: 3, most: 20 };
/** What counts as a player's part in a match. */
const SHARES = { minutes: 0.5, xg: 0.25, threat: 0.25 };

/** One of a club's matches. */
interface Outing {
  starters: number[];
  players: ({ id: number } & typeof SHARES)[];
}

export function startersOf({ players }: TeamSheet): number[] {
  return players.filter(({ starter }) => starter).map(({ id }) => id);
}

function outingOf(club: Club, { match, clubs }: Game, play: Play | undefined): Outing {
  const own = match!.appearances.filter(({ team }) => team === club.id);
  return {
    starters: startersOf(match!.sheet[clubs[0] === club ? "home" : "away"]),
    players: own.map(({ player: id, minutes }) => (
      { id, minutes, xg: 0, threat: 0, ...play?.players.get(id) }
    )),
  };
}

/** Each player's part in each match, scaled so that a starter's is about 1. */
function partsIn(outings: readonly Outing[]): Map<number, number>[] {
  const everyone = outings.flatMap(({ players }) => players);
  const places = outings.flatMap(({ starters }) => starters).length;
  const scales = (["minutes", "xg", "threat"] as const).map((measure) => {
    const total = everyone.reduce((sum, player) => sum + player[measure], 0);
    return { measure, scale: total > 0 ? SHARES[measure] * places / total : 0 };
  });
  return outings.map(({ players }) =>
    new Map(players.map((player) => [
      player.id,
      scales.reduce((sum, { measure, scale }) => sum + scale * player[measure], 0),
    ]))
  );
}

/** Players' standing at a club, by their minutes, expected goals and threat in its recent matches. */
export function standingAt(
  club: Club,
  earlier: readonly Game[],
  plays: ReadonlyMap<Game, Play>,
): Standing {
  const outings = earlier.filter(({ match, clubs }) =>
    match?.state === "rated" && clubs.includes(club)
  )
    .slice(-MATCHES.most).map((game) => outingOf(club, game, plays.get(game)))
    .filter(({ starters }) => starters.length > 0);
  if (outings.length < MATCHES.least) return () => 0;
  const parts = partsIn(outings);
  const totalOf = (player: number) => parts.reduce((sum, own) => sum + (own.get(player) ?? 0), 0);
  // Each earlier eleven is judged by the other matches, as the next one will be.
  const usual = mean(
    outings.flatMap(({ starters }, i) =>
      starters.map((player) => (totalOf(player) - (parts[i].get(player) ?? 0)) / (parts.length - 1))
    ),
  );
  return (player) => totalOf(player) / parts.length - usual;
}

export function withStanding({ attack, defence }: Strength, standing: number): Strength {
  return {
    attack: attack + STANDING_EFFECT * standing,
    defence: defence + STANDING_EFFECT * standing,
  };
}
