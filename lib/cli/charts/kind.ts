import type { Command } from "commander";
import type { ChartOptions, Figure } from "../../charts/kit/figure.ts";
import { formatOf } from "../../charts/kit/image.ts";
import { messageOf, UsageError } from "../../io/errors.ts";
import { parseTypedJson } from "../../io/bytes/json.ts";
import { common, type CommonOptions, integerIn } from "../options.ts";
import { print } from "../print.ts";

/** One kind of chart. `Flags` are the options that it adds to those of every chart. */
interface Kind<Flags> {
  /** The name and arguments, as commander takes them: `rating-trend [players...]`. */
  usage: string;
  summary: string;
  /** For `--help`: what follows `dugout chart NAME`, less `--out`. */
  example?: string;
  /**
   * Draws the chart. `options` holds every flag, and can be handed to a chart function as it is.
   * Import that function in here, so that `--help` and the other kinds do not load it.
   */
  draw(args: string[], options: Flags & CommonOptions & ChartOptions): Promise<Figure>;
}

/** For the charts that can keep to one football match. */
export const MATCH_FLAG = [
  "--match <match>",
  "one match, by its id, date, label or opponents",
] as const;

function plotOptions(text: string): ChartOptions["plot"] {
  let value;
  try {
    value = parseTypedJson(text, "--plot");
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value;
  throw new UsageError(`--plot: expected a JSON object, such as '{"y": {"domain": [0, 1]}}'.`);
}

/** Adds a kind to `dugout chart`, and returns its command, on which to declare its own flags. */
export function addKind<Flags = unknown>(chart: Command, kind: Kind<Flags>): Command {
  const command = chart.command(kind.usage).description(kind.summary);
  const name = command.name();
  const example = ["chart", name, kind.example, `--out ${name}.png`].filter(Boolean).join(" ");
  return common(command, example)
    .requiredOption("--out <file>", "the file to write, ending in .svg or .png")
    .option("--title <text>", "a title of your own")
    .option("--subtitle <text>", "a subtitle of your own")
    .option("--credit <text>", "the data's source, for the foot of the chart")
    .option("--width <pixels>", "the image's width; a PNG has twice as many", integerIn(320, 4000))
    .option("--plot <json>", "Observable Plot options, merged over the chart's", plotOptions)
    .action(async () => {
      const options = command.opts<Flags & CommonOptions & { out: string }>();
      const format = formatOf(options.out);
      const figure = await kind.draw(command.args, options);
      await figure.save(options.out);
      const result = { kind: name, title: figure.title, out: options.out, format };
      print(options, result, () => `Wrote ${options.out}`);
    });
}
