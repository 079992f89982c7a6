/** How many goals each side deserved, which says more about its next match than the score does. */
import type { Pair } from "./football_data.ts";
import type { Game } from "./league.ts";
import type { Play } from "./play.ts";

export interface Evidence {
  game: Game;
  deserved: Pair;
  /** Clubs differ less in shots and threat than in goals; this undoes that. */
  stretch: number;
  /** How much it says, beside a match with events. */
  weight: number;
}

/** Measures of a match, and the share of each in the blend. Goals have the rest. */
interface Blend {
  shares: readonly number[];
  stretch: number;
  weight: number;
  measures(game: Game, play: Play | undefined): Pair[] | null;
}

function measuresOfPlay({ xg, threat, territory: [home, away] }: Play): Pair[] {
  return [xg, threat, [home.deep, away.deep], [home.box, away.box], [home.nearness, away.nearness]];
}

/** The first that a game has the measures for. They were chosen on matches before 2018. */
const BLENDS: readonly Blend[] = [
  {
    shares: [0.1, 0.3, 0.1, 0.1, 0.1],
    stretch: 1.33,
    weight: 1,
    measures: (_, play) => play ? measuresOfPlay(play) : null,
  },
  {
    shares: [0.3, 0.15],
    stretch: 1.3,
    weight: 0.6,
    measures: ({ shots, onTarget }) => shots && onTarget ? [shots, onTarget] : null,
  },
  { shares: [], stretch: 1.05, weight: 0.6, measures: () => [] },
];

function total(pairs: readonly Pair[]): number {
  return pairs.reduce((sum, [home, away]) => sum + home + away, 0);
}

/** Each measure is scaled to sum to the goals of the same games, so no provider's units matter. */
export function evidenceOf(games: readonly Game[], plays: ReadonlyMap<Game, Play>): Evidence[] {
  const measuresOf = (blend: Blend, game: Game) => blend.measures(game, plays.get(game));
  const groups = Map.groupBy(games, (game) => BLENDS.find((blend) => measuresOf(blend, game))!);
  return [...groups].flatMap(([blend, own]) => {
    const goals = total(own.map((game) => game.goals));
    const measures = own.map((game) => measuresOf(blend, game)!);
    const totals = blend.shares.map((_, m) => total(measures.map((pairs) => pairs[m])));
    return own.map((game, i) => {
      const [home, away] = game.goals.map((scored, side) =>
        blend.shares.reduce((sum, share, m) => {
          if (totals[m] === 0) return sum;
          return sum + share * (measures[i][m][side] * goals / totals[m] - scored);
        }, scored)
      );
      const { stretch, weight } = blend;
      return { game, deserved: [home, away] as const, stretch, weight };
    });
  });
}
