import type { Command } from "commander";
import type { League } from "../../basketball/league.ts";
import {
  restSplits,
  restSummary,
  SPLIT_KEYS,
  type SplitKey,
  type SplitOptions,
  winRates,
} from "../../basketball/splits.ts";
import { textTable, warn } from "../print.ts";
import { selectionOptions, teamOption } from "./options.ts";
import { addSubcommand, type Outcome } from "./subcommand.ts";

/** Adds `--by`, which takes a list. */
export function byOption(command: Command, usual: string): Command {
  return command.option(
    "--by <keys>",
    `group by any of ${SPLIT_KEYS.join(", ")}, with commas between (default: ${usual})`,
    (text) => text.split(",").map((key) => key.trim().replaceAll("-", "_") as SplitKey),
  );
}

function run(league: League, options: SplitOptions): Outcome {
  const { points, ...records } = restSummary(league, options);
  if (records.back_to_back.games + records.rested.games === 0) {
    warn("No played game fits. --stage all counts every part of the season.");
  }
  const splitBy = (key: SplitKey): object[] =>
    restSplits(league, { ...options, by: key }).objects();
  // A group of one rest is all back-to-backs or none, so it has nothing to stand beside.
  const table = ([options.by].flat().includes("rest") ? winRates : restSplits)(league, options);
  const json = {
    ...records,
    points,
    by_venue: splitBy("venue"),
    by_season: splitBy("season"),
    by_team: splitBy("team"),
    by_rest: winRates(league, { ...options, by: undefined }).objects(),
    ...options.by && { rows: table.objects() },
  };
  const scoring = points.deviation === null
    ? ""
    : ` ${points.mean!.toFixed(2)} points a team-game, deviation ${points.deviation.toFixed(2)}.`;
  const readable = (): string =>
    [
      textTable(Object.entries(records).map(([rest, record]) => ({ rest, ...record }))),
      textTable(json.rows ?? json.by_venue),
      `Games are counted per team; low and high bound a 95% interval.${scoring}\n` +
      "These rates hold nothing fixed; `dugout basketball effect` does.",
    ].join("\n\n");
  return { json, readable, table };
}

/** `dugout basketball rest [FILE…]` */
export function defineRest(parent: Command): void {
  const command = addSubcommand(parent, {
    name: "rest",
    summary: "win rates on a back-to-back and when rested",
    example: "games.csv teams.csv --season 2018-19 --by team",
    out: "the split of --by, or that by team,",
    run,
  });
  byOption(teamOption(selectionOptions(command)), "venue");
}
