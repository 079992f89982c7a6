/** The options of every basketball operation. They stand apart so that `--help` stays light. */
import { z } from "zod";
import * as field from "../options/fields.ts";
import { periodOptions } from "../options/period.ts";
import { STAGES } from "./game.ts";
import { isTimeZone } from "./zones.ts";

/** What a table with one row a game may hold. It must have the first three. */
const FIELDS = [
  ...["date", "home", "away"] as const,
  ...["home_points", "away_points", "home_won", "season", "stage", "neutral", "league"] as const,
] as const;
/** The file's column for each field. A field that is left out is looked for under its own name. */
export type ColumnMapping = Partial<Record<typeof FIELDS[number], string>>;

function typedMapping(texts: unknown): unknown {
  if (!Array.isArray(texts)) return texts;
  // A comma inside a column's name is not followed by another `field=`.
  const pairs = texts.flatMap((text) => String(text).split(/,(?=\s*[\w-]+\s*=)/))
    .map((pair) => /^\s*([\w-]+)\s*=\s*(.*\S)\s*$/.exec(pair));
  if (!pairs.every((parts) => parts !== null)) return texts;
  return Object.fromEntries(pairs.map(([, key, to]) => [key.toLowerCase().replace("-", "_"), to]));
}

const MAPPING = `FIELD=COLUMN,… for ${FIELDS.join(", ")}`;
const mapping = z.partialRecord(z.enum(FIELDS), z.string().optional(), `expected ${MAPPING}`);

export const openOptions = z.object({
  columns: (z.preprocess(typedMapping, mapping) as field.Field<ColumnMapping>).optional()
    .meta({ holds: "pairs", description: `for a layout that is not known, ${MAPPING}` }),
  timeZone: field.name.refine(isTimeZone, "expected a zone such as UTC or Europe/Berlin").optional()
    .meta({ flag: "--time-zone <zone>", description: "the zone of times that name none" }),
  league: field.name.optional()
    .describe(
      "which of several to keep, such as WNBA, or all (default: the NBA, else the largest)",
    ),
  sample: field.boolean.optional().describe("use the synthetic sample, whatever files there are"),
  aliases: field.shared.aliases,
  dateOrder: field.shared.dateOrder,
  onNotice: field.shared.onNotice,
});
/** `columns`, `timeZone`, `league`, `sample`, `aliases`, `dateOrder` and `onNotice`. */
export type OpenOptions = z.input<typeof openOptions>;

/** `from` and `to`, both included. */
export type Period = z.input<typeof periodOptions>;

const stage = field.choice([...STAGES, "all"]).describe("the part of the season");
const team = field.name.optional().describe("one team, by name, nickname or NBA code");
const by = field.list(field.choice(["team", "venue", "season", "rest", "opponent_rest"]))
  .describe("what to group by, with commas between");
const top = field.integer(1).describe("how many to keep");

export const selectionOptions = periodOptions.safeExtend({
  season: field.name.optional().describe("one season, such as 2018-19 (default: all)"),
  stage: stage.default("regular"),
});
/** A period, a `season` and a `stage`. `regular` takes in the games whose stage no file tells. */
export type Selection = z.input<typeof selectionOptions>;

export const teamOptions = selectionOptions.safeExtend({ team });
/** A selection that may also keep to one `team`. */
export type TeamSelection = z.input<typeof teamOptions>;

export const teamGamesOptions = teamOptions.safeExtend({ stage: stage.default("all") });

export const splitOptions = teamOptions.safeExtend({ by: by.optional() });
/** A selection, and what to group it `by`. Rest is in days off: 0, 1, 2 or 3+. */
export type SplitOptions = z.input<typeof splitOptions>;

export const restSplitsOptions = teamOptions.safeExtend({ by: by.default(["team"]) });
export const winRatesOptions = teamOptions.safeExtend({
  by: by.default(["rest", "opponent_rest"]),
});
export const pointsOptions = teamOptions.safeExtend({ by: by.default(["team", "venue"]) });

export const hardSpotOptions = periodOptions.safeExtend({
  from: field.date.optional()
    .describe("look ahead from this day, knowing no later result (default: the unplayed games)"),
  team,
  top: top.optional(),
});
/** A period to look ahead at, a `team`, and the `top` rows to keep; by default all. */
export type HardSpotOptions = z.input<typeof hardSpotOptions>;

/** The same, for where there is room for only `usual` rows unless more are asked for. */
export function fewSpotsOptions(usual: number): typeof hardSpotOptions {
  return hardSpotOptions.safeExtend({ top: top.default(usual) as never });
}

const { dateOrder, simulations, seed } = field.shared;
const asOf = field.date.optional().describe("the last day whose results count (default: all do)");

export const ratingOptions = z.object({
  season: field.name.optional().describe("rate the teams at this season's end (default: the last)"),
  asOf,
  dateOrder,
});
/** A `season`, and the last day whose results count: `asOf`. */
export type RatingOptions = z.input<typeof ratingOptions>;

export const trendOptions = periodOptions.safeExtend({
  season: field.name.optional().describe("one season (default: the last, unless --from is given)"),
  teams: field.list(field.name).optional()
    .meta({ flag: "--team <team>", description: "a team, by name, nickname or NBA code" }),
});
/** A period or a `season`, and the `teams` to keep. */
export type TrendOptions = z.input<typeof trendOptions>;

export const forecastOptions = z.object({
  home: field.name.describe("the home team"),
  away: field.name.describe("the visitor"),
  date: field.date.optional()
    .describe("the game's day; only earlier results count (default: their next scheduled game)"),
  neutral: field.boolean.optional().describe("neither side is at home"),
  dateOrder,
});
/** `home` and `away`, and optionally the `date` and whether the court is `neutral`. */
export type ForecastOptions = z.input<typeof forecastOptions>;

export const seasonOddsOptions = z.object({
  season: field.name.optional().describe("the season (default: that of the next game)"),
  asOf,
  conferences: field.pairs.optional().meta({
    flag: "--conference <team=name>",
    description: "a team's conference, where it is not the NBA's",
  }),
  playoffTeams: field.integer(1, 64).optional()
    .describe("play-off places in each conference (default: 8, or fewer in a small league)"),
  playIn: field.boolean.optional().meta({
    flag: "--play-in <yes|no>",
    description:
      "whether four teams play for the last two places (default: the NBA's from 2020-21)",
  }),
  bestOf: field.choice([1, 3, 5, 7]).default(7).describe("the games of a play-off series"),
  ...{ simulations, seed, dateOrder },
});
/** A `season`, `asOf`, the format, and the number of `simulations` with their `seed`. */
export type SeasonOddsOptions = z.input<typeof seasonOddsOptions>;
