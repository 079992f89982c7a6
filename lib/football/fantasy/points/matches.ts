/** The goals to expect in coming matches: Dugout's match forecast, with what the game adds to it. */
import { DAY_MS } from "../../../io/tables/dates.ts";
import { dot, mean, sum } from "../../../stats/arithmetic.ts";
import { Strengths } from "../../forecast/strengths/strengths.ts";
import type { FantasySeason, Fixture, Gameweek, Line } from "../data/model.ts";
import { chances, USUAL_GOALS } from "./rates.ts";

/** The home and away sides' expected goals, by the fixture's id. */
export type MatchForecast = Map<number, readonly [home: number, away: number]>;

/** A Poisson regression of a side's goals on `terms`, fitted to 2019-20 to 2022-23. */
const COEFFICIENTS = [0.02, 0.04, 0.65, -0.05, 0.07, 1.94, -0.72, 0.27, 0.14];
/** The players whose prices stand for a club. */
const DEAREST = 11;
/** How much of a club's record of chances outlasts each further match. */
const KEPT_A_MATCH = 0.95;
/** So many matches of its own weigh as much as the league's usual. */
const DOUBT = 6;
/** A line-up's chances are summed only if about all of its minutes have lines. */
const FEWEST_MINUTES = 800;

interface Recent {
  year: number;
  matches: number;
  made: number;
  allowed: number;
}

/** How much dearer than the league's each club's best players are, as a logarithm. */
function dearness({ listings }: Gameweek): Map<number, number> {
  const squads = [...Map.groupBy(listings.values(), ({ club }) => club)].map(([club, own]) => {
    const prices = own.map(({ price }) => price).sort((a, b) => b - a);
    return [club, Math.log(mean(prices.slice(0, DEAREST)))];
  });
  const usual = mean(squads.map(([, price]) => price));
  return new Map(squads.map(([club, price]) => [club, price - usual]));
}

function sideChances(lines: readonly Line[], club: number): number | undefined {
  const own = lines.filter((line) => line.club === club).map(({ counts }) => counts);
  if (sum(own.map(({ minutes }) => minutes)) < FEWEST_MINUTES) return;
  return sum(own.map((counts) => chances(counts) ?? 0)) || undefined;
}

/** The clubs' past, to which gameweeks are added in order. Clubs go by their codes. */
export class ClubRecord {
  readonly #strengths = new Strengths<number>();
  readonly #recent = new Map<number, Recent>();

  #match({ clubs }: FantasySeason, { home, away, kickOff }: Fixture) {
    const codes = [clubs.get(home)!.code, clubs.get(away)!.code] as const;
    return { day: Math.floor(kickOff! / DAY_MS), clubs: codes };
  }

  /** A club that is back after a year away starts again. */
  #record(code: number, year: number): Recent {
    const own = this.#recent.get(code);
    return own && own.year >= year - 1 ? own : { year, matches: 0, made: 0, allowed: 0 };
  }

  /** What is expected of `fixtures` at the deadline of `gameweek`. */
  forecast(season: FantasySeason, gameweek: Gameweek, fixtures: readonly Fixture[]): MatchForecast {
    const prices = dearness(gameweek);
    const rate = (count: number, { matches }: Recent) =>
      Math.log((count / USUAL_GOALS + DOUBT) / (matches + DOUBT));
    return new Map(fixtures.map((fixture) => {
      const match = this.#match(season, fixture);
      const expected = this.#strengths.expect(match);
      const sides = [fixture.home, fixture.away].map((club, side) => {
        const record = this.#record(match.clubs[side], season.year);
        const price = prices.get(club) ?? 0;
        // Prices are all that is known of a club with no record.
        return { record, price, newPrice: price * DOUBT / (record.matches + DOUBT) };
      });
      const goals = (side: number) => {
        const [own, other] = [sides[side], sides[1 - side]];
        const terms = [
          1,
          1 - side,
          Math.log(expected[side]),
          own.price,
          other.price,
          own.newPrice,
          other.newPrice,
          rate(own.record.made, own.record),
          rate(other.record.allowed, other.record),
        ];
        return Math.exp(dot(COEFFICIENTS, terms));
      };
      return [fixture.id, [goals(0), goals(1)]];
    }));
  }

  add(season: FantasySeason, gameweek: Gameweek): void {
    const lines = Map.groupBy(gameweek.lines, ({ fixture }) => fixture);
    for (const fixture of gameweek.fixtures) {
      const { id, home, away, score } = fixture;
      if (!score) continue;
      const match = this.#match(season, fixture);
      const [made, allowed] = [home, away].map((club) => sideChances(lines.get(id) ?? [], club));
      const xg = made && allowed ? [made, allowed] as const : undefined;
      this.#strengths.learn({ ...match, goals: score, xg });
      match.clubs.forEach((code, side) => {
        const record = this.#record(code, season.year);
        this.#recent.set(code, {
          year: season.year,
          matches: KEPT_A_MATCH * record.matches + 1,
          made: KEPT_A_MATCH * record.made + (xg ?? score)[side],
          allowed: KEPT_A_MATCH * record.allowed + (xg ?? score)[1 - side],
        });
      });
    }
  }
}
