import type { Command } from "commander";
import type { z } from "zod";
import { compareOptions, similarOptions } from "../../football/stats/scouting/options.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, textTable } from "../print.ts";
import { openSeason, seasonFlags } from "./season.ts";

async function similar(
  player: string,
  flags: CommonOptions & z.output<typeof similarOptions>,
): Promise<void> {
  const { dataOf } = await import("../../football/season.ts");
  const { similarReport } = await import("../../football/stats/scouting/reports.ts");
  const report = similarReport(dataOf(await openSeason(flags)), player, flags);
  print(flags, report, () => {
    const rows = report.players.map((row) => ({
      player: row.short_name,
      team: row.team,
      age: row.age && Math.floor(row.age),
      minutes: row.minutes,
      similarity: Math.round(row.similarity),
      alike: row.alike,
      differs: row.differs,
    }));
    return `Most like ${report.player} (${report.team}, ${report.minutes} minutes), of those with ` +
      `${report.min_minutes} minutes or more. Counts are per 90.\n\n${textTable(rows)}`;
  });
}

async function compare(
  players: string[],
  flags: CommonOptions & z.output<typeof compareOptions>,
): Promise<void> {
  const { dataOf } = await import("../../football/season.ts");
  const { comparisonReport } = await import("../../football/stats/scouting/reports.ts");
  const report = comparisonReport(dataOf(await openSeason(flags)), players, flags);
  print(flags, report, () => {
    const rows = report.metrics.map((metric) => ({
      metric,
      ...Object.fromEntries(report.players.map(({ short_name, team, values, percentiles }) => [
        `${short_name} (${team})`,
        values[metric] === null
          ? null
          : `${+values[metric].toFixed(2)} (${percentiles[metric]?.toFixed(0) ?? "–"})`,
      ])),
    }));
    const roles = report.roles.length > 0 ? ` (${report.roles.join(", ")})` : "";
    return `In brackets, the percentile among ${report.peers} players${roles} with ` +
      `${report.min_minutes} minutes or more.\n\n${textTable(rows)}`;
  });
}

/** `dugout scout similar PLAYER` and `dugout scout compare PLAYER…` */
export function define(command: Command): void {
  const examples = [
    "scout similar Kanté --max-age 23",
    "scout compare Kane Salah --metrics npxg_per_90,xa_per_90",
  ];
  command.addHelpText("after", `\nExample:\n  dugout ${examples[0]}`);
  const like = command.command("similar <player>")
    .description("the players whose style is nearest to this one's, and why");
  common(seasonFlags(addFlags(like, similarOptions)), examples[0]).action(similar);
  const beside = command.command("compare <players...>")
    .description("players side by side, with percentiles among their peers");
  common(seasonFlags(addFlags(beside, compareOptions)), examples[1]).action(compare);
}
