/** Forecasts of a player's next appearances, and their test against the player's own average. */
import type { ColumnTable } from "arquero";
import { DugoutError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import { parseOptions } from "../../options/parse.ts";
import { periodOptions } from "../../options/period.ts";
import { mean } from "../../stats/arithmetic.ts";
import { dateOf } from "../model/match.ts";
import { dataOf, type Season } from "../season.ts";
import type { SeasonData } from "../season_data.ts";
import { dayOf } from "./model.ts";
import { type PlayerForecastOptions, playerForecastOptions } from "./options.ts";
import { ahead, type Measure, MEASURES, PlayerForms, type Showing } from "./player_form.ts";

interface Outing extends Showing {
  player: number;
  day: number;
}

/** How far off a forecast and the player's average were, and whether the interval held. */
interface Miss {
  measure: Measure;
  matches: number;
  forecast: number;
  average: number;
  covered: boolean | null;
}

const TESTED_AHEAD = [1, 5];
/** An average of fewer matches would be too easy to beat. */
const FEWEST_MATCHES = 3;

function outingsOf({ rated, ratings }: SeasonData): Outing[] {
  return rated.flatMap((match, m) => {
    const day = dayOf(dateOf(match));
    return match.appearances.map(({ player, performance, goals }, i) => (
      { player, day, performance, goals, rating: ratings.after[m][i] }
    ));
  });
}

function learn(forms: PlayerForms, data: SeasonData, outings: readonly Outing[]): void {
  for (const outing of outings) forms.learn(outing.player, data.player(outing.player).role, outing);
}

/**
 * A row for each of a player's next appearances: the expected `performance` and `rating`, each with
 * an 80% interval (`_low`, `_high`), and expected `goals`. It does not say whether they will play.
 */
export function forecastPlayer(
  season: Season,
  player: string | number,
  options: PlayerForecastOptions = {},
): ColumnTable {
  const { date, matches } = parseOptions(playerForecastOptions, options);
  const data = dataOf(season);
  const { id, name, role } = data.playerNames.get(player);
  const until = date === undefined ? Infinity : dayOf(date);
  const forms = new PlayerForms();
  learn(forms, data, outingsOf(data).filter(({ day }) => day < until));
  const form = forms.formOf(id, role);
  if (!form) {
    throw new DugoutError(`${name} has no match${date ? ` before ${date}` : ""} to forecast from.`);
  }
  const columnsOf = (measure: Measure) => {
    const expected = (next: number) => ahead(form, next)[measure];
    const interval = (next: number) => forms.interval(measure, next, role, expected(next));
    return {
      [measure]: expected,
      [`${measure}_low`]: (next: number) => interval(next)?.low ?? null,
      [`${measure}_high`]: (next: number) => interval(next)?.high ?? null,
    };
  };
  return tableOf(Array.from({ length: matches }, (_, i) => i + 1), {
    player: () => name,
    ahead: (next) => next,
    ...columnsOf("performance"),
    ...columnsOf("rating"),
    goals: () => form.goals,
  });
}

/** The misses of what `forms` says now of a player, whose whole `career` is known to the test. */
function missesOf(forms: PlayerForms, data: SeasonData, career: readonly Outing[]): Miss[] {
  const { id, role } = data.player(career[0].player);
  const past = forms.showingsOf(id);
  if (past.length < FEWEST_MATCHES) return [];
  const form = forms.formOf(id, role)!;
  return TESTED_AHEAD.filter((matches) => past.length + matches <= career.length)
    .flatMap((matches) =>
      MEASURES.map((measure) => {
        const actual = career[past.length + matches - 1][measure];
        const expected = ahead(form, matches)[measure];
        const interval = forms.interval(measure, matches, role, expected);
        return {
          ...{ measure, matches },
          forecast: actual - expected,
          average: actual - mean(past.map((showing) => showing[measure])),
          covered: interval && interval.low <= actual && actual <= interval.high,
        };
      })
    );
}

/**
 * Tests `forecastPlayer` on the appearances of a period, 1 and 5 ahead: its `rmse` beside that of
 * the player's average so far, and the `coverage` of its 80% intervals.
 */
export function backtestPlayers(
  season: Season,
  period: { from?: string; to?: string } = {},
): ColumnTable {
  const [data, { from, to }] = [dataOf(season), parseOptions(periodOptions, period)];
  const [first, last] = [from ? dayOf(from) : -Infinity, to ? dayOf(to) : Infinity];
  const outings = outingsOf(data).filter(({ day }) => day <= last);
  const careers = Map.groupBy(outings, ({ player }) => player);
  const forms = new PlayerForms();
  const misses = [...Map.groupBy(outings, ({ day }) => day)].flatMap(([day, own]) => {
    const tested = day < first ? [] : own;
    const found = tested.flatMap(({ player }) => missesOf(forms, data, careers.get(player)!));
    learn(forms, data, own);
    return found;
  });
  const groups = MEASURES.flatMap((measure) =>
    TESTED_AHEAD.map((matches) =>
      misses.filter((m) => m.measure === measure && m.matches === matches)
    )
  );
  const rmse = (errors: number[]) => Math.sqrt(mean(errors.map((error) => error ** 2)));
  return tableOf(groups.filter(({ length }) => length > 0), {
    measure: ([{ measure }]) => measure,
    ahead: ([{ matches }]) => matches,
    forecasts: ({ length }) => length,
    rmse: (own) => rmse(own.map(({ forecast }) => forecast)),
    average_rmse: (own) => rmse(own.map(({ average }) => average)),
    coverage: (own) => {
      const held = own.flatMap(({ covered }) => covered === null ? [] : Number(covered));
      return held.length > 0 ? mean(held) : null;
    },
  });
}
