/** The options of training, testing, serving and replaying the wicket warning. */
import { z } from "zod";
import { MAX_PORT } from "../../io/net/producer.ts";
import { boolean, date, integer, name, number } from "../../options/fields.ts";
import { backtestPeriod } from "../../options/period.ts";
import { selectOptions } from "../matches/options.ts";
import { openOptions } from "../options.ts";

const DEFAULT_PORT = 6200;

const threshold = number(0, 1).optional()
  .describe("alert from this probability up (default: the model's own)");
const token = z.string().optional().describe("the bearer token (default: $DUGOUT_WICKETS_TOKEN)");
/** The text is not repeated in the error, as it may hold a secret. */
const url = z.url({
  protocol: /^https?$/,
  error: "expected an address that starts with http:// or https://",
});

/** Where an operation is about one match. */
export const matchOptions = selectOptions.pick({ match: true });

export const trainOptions = openOptions.extend({
  before: date.optional().describe("only matches that ended before this day"),
  stored: boolean.optional()
    .describe("train on the balls that the service stored, and any sources named"),
});

export const wicketBacktestOptions = backtestPeriod.safeExtend({
  format: openOptions.shape.format,
  threshold,
});
/** The days on which tested matches start, by default the last fifth; `format`; and `threshold`. */
export type WicketBacktestOptions = z.input<typeof wicketBacktestOptions>;

export const serveOptions = z.object({
  port: integer(0, MAX_PORT).default(DEFAULT_PORT).describe("0 picks a free one"),
  host: name.default("127.0.0.1").describe("any but a loopback address needs a token"),
  token,
  webhook: url.optional().describe("where to POST each alert"),
  threshold,
});

export const replayOptions = openOptions.extend({
  ...matchOptions.shape,
  url: url.default(`http://127.0.0.1:${DEFAULT_PORT}`).describe("the service"),
  token,
  pause: number(0, 3600).default(0).describe("the seconds between balls"),
});
