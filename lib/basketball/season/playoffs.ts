/** The play-in and the bracket. Teams go by their numbers, and lists have the best first. */
import { PLAY_IN_PLACES } from "./format.ts";

/** The winner of a tie in which the first team has home advantage. */
export type Tie = (host: number, guest: number) => number;

/** The seeds after a play-in. With 8 places: 7 v 8 for seventh, and its loser v that of 9 v 10. */
export function afterPlayIn(order: readonly number[], places: number, game: Tie): number[] {
  const direct = places - PLAY_IN_PLACES;
  const [first, second, third, fourth] = order.slice(direct);
  const winner = game(first, second);
  const last = game(winner === first ? second : first, game(third, fourth));
  return [...order.slice(0, direct), winner, last];
}

/** The last two teams of a fixed bracket, or its only one. The top seeds have any byes. */
export function finalists(seeds: readonly number[], series: Tie): number[] {
  let left = [...seeds];
  for (let size = 2 ** Math.ceil(Math.log2(seeds.length)); size > 2; size /= 2) {
    // A winner takes the better seed's place, so first meets last in every round.
    left = left.slice(0, size / 2).map((team, i) =>
      size - 1 - i < left.length ? series(team, left[size - 1 - i]) : team
    );
  }
  return left;
}
