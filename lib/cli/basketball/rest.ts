import {
  type League,
  restSplits,
  restSummary,
  type SplitOptions,
  winRates,
} from "../../basketball/mod.ts";
import { textTable, warn } from "../print.ts";
import type { Outcome } from "./subcommand.ts";

/** `dugout basketball rest [FILE…]` */
export function rest(league: League, { by, ...selection }: SplitOptions): Outcome {
  const { points, ...records } = restSummary(league, selection);
  if (records.back_to_back.games + records.rested.games === 0) {
    warn("No played game fits. --stage all counts every part of the season.");
  }
  const splitBy = (by: SplitOptions["by"]): object[] =>
    restSplits(league, { ...selection, by }).objects();
  // A group of one rest is all back-to-backs or none, so it has nothing to stand beside.
  const table = ([by].flat().includes("rest") ? winRates : restSplits)(league, {
    ...selection,
    by,
  });
  const json = {
    ...records,
    points,
    by_venue: splitBy("venue"),
    by_season: splitBy("season"),
    by_team: splitBy("team"),
    by_rest: winRates(league, selection).objects(),
    rows: by && table.objects(),
  };
  const scoring = points.deviation === null
    ? ""
    : ` ${points.mean!.toFixed(2)} points a team-game, deviation ${points.deviation.toFixed(2)}.`;
  const text = [
    textTable(Object.entries(records).map(([rest, record]) => ({ rest, ...record }))),
    textTable(json.rows ?? json.by_venue),
    `Games are counted per team; low and high bound a 95% interval.${scoring}\n` +
    "These rates hold nothing fixed; `dugout basketball effect` does.",
  ].join("\n\n");
  return { json, text, table };
}
