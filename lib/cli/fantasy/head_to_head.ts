import type { Command } from "commander";
import { headToHead } from "../../football/fantasy/decide/head_to_head.ts";
import { headToHeadOptions } from "../../football/fantasy/decide/options.ts";
import { span } from "../../football/fantasy/decide/reasons.ts";
import type { HeadToHead } from "../../football/fantasy/decide/results.ts";
import { counted, percent } from "../../io/words.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, textTable } from "../print.ts";
import { figure } from "./sheet.ts";
import { openSources, withSources } from "./sources.ts";

function duelText(duel: HeadToHead): string {
  const edges = duel.differentials.map(({ name, edge }) => ({ name, "  edge": figure(edge) }));
  return [
    `In ${span(duel.gameweeks)}: win ${percent(duel.win)}, draw ${percent(duel.draw)}, ` +
    `lose ${percent(duel.loss)}.`,
    `You expect ${duel.points.toFixed(1)} points with ${duel.captain} as captain, and the rival ` +
    `${duel.rival_points.toFixed(1)} with ${duel.rival_captain}.`,
    `Four times in five your margin is ${duel.margin_low} to ${duel.margin_high}. ` +
    `You share ${counted(duel.shared, "player")}.`,
    ...edges.length > 0 ? ["", textTable(edges)] : [],
  ].join("\n");
}

export function define(command: Command): void {
  common(
    withSources(addFlags(command, headToHeadOptions)),
    "fantasy head-to-head --entry 742663 --rival-squad theirs.txt --rival-captain Haaland",
  ).action(async (sources: string[], flags: CommonOptions) => {
    const data = await openSources(sources, flags);
    const duel = await headToHead(data, only(headToHeadOptions, flags));
    print(flags, duel, () => duelText(duel));
  });
}
