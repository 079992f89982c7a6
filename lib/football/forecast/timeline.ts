import { DugoutError } from "../../io/errors.ts";
import type { SeasonData } from "../season_data.ts";
import { tallyAll } from "./counts.ts";
import { type Club, clubsOf, type Game, type League } from "./league.ts";
import { Strengths } from "./strengths/strengths.ts";

/** Results count from the start of the decade before. Older ones would cost time and change nothing. */
const DECADE = 3650;
/** Time and memory grow with the square of the clubs. */
const MOST_CLUBS = 3000;

/** A pyramid's strengths as of any day. Going forward costs only the matches in between. */
export class Timeline {
  readonly #games: { game: Game; league: League }[];
  #at: { strengths: Strengths<Club>; since: number; day: number; next: number } | undefined;

  constructor(leagues: readonly League[], private readonly data: SeasonData | null) {
    const { size } = new Set(leagues.flatMap(clubsOf));
    if (size > MOST_CLUBS) {
      throw new DugoutError(
        `${leagues[0].name} has ${size} clubs, and at most ${MOST_CLUBS} can be rated together. ` +
          "Give its competitions in a column named Div, or choose one with --competition.",
      );
    }
    this.#games = leagues.flatMap((league) => league.games.map((game) => ({ game, league })))
      .sort((a, b) => a.game.day - b.game.day);
  }

  /** What the matches before `day` teach. It is good until this is next called. */
  on(day: number): Strengths<Club> {
    const latest = this.#games.findLast(({ game }) => game.day < day)?.game.day ?? day;
    const since = (Math.floor(latest / DECADE) - 1) * DECADE;
    if (this.#at?.since !== since || this.#at.day > day) {
      this.#at = { strengths: new Strengths(), since, day, next: 0 };
    }
    const at = this.#at;
    for (; this.#games[at.next]?.game.day < day; at.next++) {
      const { game, league } = this.#games[at.next];
      if (game.day < since) continue;
      if (game.match?.state === "rated" && !game.shots) {
        const [events] = this.data!.events([game.match]);
        Object.assign(game, tallyAll(events, game.clubs[1].id), { goals: game.goals });
      }
      at.strengths.learn(game, league);
    }
    at.day = day;
    return at.strengths;
  }
}
