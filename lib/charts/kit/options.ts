/** Apart from the drawing, so that a command's `--help` loads neither Plot nor jsdom. */
import type { Markish, PlotOptions } from "@observablehq/plot";
import { z } from "zod";
import { parseTypedJson } from "../../io/bytes/json.ts";
import { messageOf, UsageError } from "../../io/errors.ts";
import { boolean, choice, type Field, list, name, number, value } from "../../options/fields.ts";

/** Unlike a name, a heading may be of any length. */
function heading(flag: string, description: string): z.ZodOptional<Field<string, string | number>> {
  return z.union([z.string(), z.number()], "expected text").transform(String).optional()
    .meta({ flag, description });
}

function fromJson(given: unknown): unknown {
  try {
    return typeof given === "string" ? parseTypedJson(given, "--plot") : given;
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

const plotOptions = z.preprocess(
  fromJson,
  z.custom(
    (given) => typeof given === "object" && given !== null && !Array.isArray(given),
    `expected a JSON object, such as '{"y": {"domain": [0, 1]}}'`,
  ),
) as Field<PlotOptions>;

/** What every chart takes. A chart with more of its own has `chartOptions.extend({ … })`. */
export const chartOptions = z.object({
  title: heading("--title <text>", "a title of your own"),
  subtitle: heading("--subtitle <text>", "a subtitle of your own"),
  credit: heading("--credit <text>", "the data's source, for the foot of the chart"),
  width: number(320, 4000).optional()
    .meta({ flag: "--width <pixels>", description: "the image's width; a PNG has twice as many" }),
  theme: choice(["light", "dark"]).optional().describe("the background (default: light)"),
  colors: list(name, 8).optional().meta({
    flag: "--color <colour>",
    description: "a colour or a club's name for each series in turn, or `club` for the teams' own",
  }),
  plot: plotOptions.optional().meta({
    flag: "--plot <json>",
    local: true,
    description: "Observable Plot's options, merged over the chart's own",
  }),
  marks: value<Markish[]>("Plot marks", (given) => Object(given) === given).optional()
    .describe("more Plot marks, drawn on top"),
});

/** What every chart takes: `title`, `subtitle`, `credit`, `width`, `theme`, `colors`, `plot` and `marks`. */
export type ChartOptions = z.input<typeof chartOptions>;

/** How a pitch is shown. */
export const pitchViewOptions = z.object({
  half: boolean.default(false).describe("only the attacking half, with the goal at the top"),
  upright: boolean.optional()
    .describe("the whole pitch with the goal at the top (default: only in a narrow image)"),
});
