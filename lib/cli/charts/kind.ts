import type { Command } from "commander";
import type { z } from "zod";
import { type Figure, formatOf } from "../../charts/kit/image.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print } from "../print.ts";

type Flags = CommonOptions & Record<string, unknown>;

/** One kind of chart. */
interface Kind<Schema extends z.ZodObject> {
  /** The name and arguments, as commander takes them: `rating-trend [players...]`. */
  usage: string;
  summary: string;
  /** For `--help`: what follows `dugout chart NAME`, less `--out`. */
  example?: string;
  /** The options of the chart's function: `chartOptions`, or an extension of them. */
  options: Schema;
  /** The options of the operations that give the chart its data. They become flags too. */
  inputs?: z.ZodObject[];
  /**
   * Draws the chart. `options` are the chart's own, for its function, and `flags` holds every flag.
   * Import that function in here, so that `--help` and the other kinds do not load it.
   */
  draw(args: string[], options: z.input<Schema>, flags: Flags): Promise<Figure>;
}

/** Adds a kind to `dugout chart`, with a flag for each of the chart's `options`. */
export function addKind<Schema extends z.ZodObject>(chart: Command, kind: Kind<Schema>): Command {
  const command = chart.command(kind.usage).description(kind.summary);
  const name = command.name();
  const example = ["chart", name, kind.example, `--out ${name}.png`].filter(Boolean).join(" ");
  common(command, example)
    .requiredOption("--out <file>", "the file to write, ending in .svg or .png");
  return addFlags(command, kind.options, ...kind.inputs ?? []).action(async () => {
    const flags = command.opts<Flags & { out: string }>();
    const format = formatOf(flags.out);
    const figure = await kind.draw(command.args, only(kind.options, flags), flags);
    await figure.save(flags.out);
    const result = { kind: name, title: figure.title, out: flags.out, format };
    print(flags, result, () => `Wrote ${flags.out}`);
  });
}
