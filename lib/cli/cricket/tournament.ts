import type { Command } from "commander";
import { type TournamentReport, tournamentReport } from "../../cricket/tournament/report.ts";
import { addFlags } from "../flags.ts";
import { common } from "../options.ts";
import { print, textTable } from "../print.ts";
import { openTournament, RESULTS_HELP, tournamentFlags } from "./tournament_shared.ts";

const CHANCE = /final|title|stage|play_offs|chance/;
/** How many pairings are printed for each match of a round. */
const LIKELIEST = 2;
const MATCHES_IN: Record<string, number> = { "quarter-final": 4, "semi-final": 2 };

/** Run rates and chances as cricket tables print them. Only a sure thing is 0 or 100%. */
function shown(column: string, value: unknown): unknown {
  if (typeof value !== "number") return value;
  if (column.endsWith("run_rate")) return `${value < 0 ? "" : "+"}${value.toFixed(3)}`;
  if (column.startsWith("expected")) return value.toFixed(1).padStart(4);
  if (!CHANCE.test(column)) return value;
  const percent = value > 0 && value < 0.001 ? "<0.1" : value < 1 && value > 0.999 ? ">99.9" : null;
  return `${percent ?? (100 * value).toFixed(1)}%`.padStart(6);
}

function groupTables(rows: object[]): string[] {
  const groups = Map.groupBy(rows as { group: string | null }[], ({ group }) => group);
  return Array.from(groups, ([name, own]) => {
    const cells = own.map(({ group: _, ...row }) =>
      Object.fromEntries(Object.entries(row).map(([key, value]) => [key, shown(key, value)]))
    );
    return textTable(groups.size > 1 ? cells.map((row) => ({ group: name, ...row })) : cells);
  });
}

function likeliest(pairings: object[]): string {
  const rounds = Map.groupBy(pairings as Record<string, string>[], ({ stage }) => stage);
  return textTable(
    [...rounds].flatMap(([stage, rows]) =>
      rows.slice(0, LIKELIEST * (MATCHES_IN[stage] ?? 1)).map((row) => ({
        round: stage,
        match: `${row.team_1} v ${row.team_2}`,
        chance: shown("chance", row.chance),
        if_they_meet: `${shown("chance", row.team_1_chance)} ${row.team_1}`,
      }))
    ),
  );
}

function readable(
  { as_of, table, odds, pairings, simulations, seed, credit }: TournamentReport,
): string {
  return [
    `At the end of ${as_of}`,
    ...groupTables(table),
    `Projected, from ${simulations} simulations with seed ${seed}`,
    ...groupTables(odds),
    "The likeliest knock-out matches",
    likeliest(pairings),
    credit,
  ].join("\n\n");
}

/** `dugout cricket tournament` */
export function define(command: Command): void {
  common(
    addFlags(command.argument("[sources...]", RESULTS_HELP), tournamentFlags),
    "cricket tournament odis_json.zip odi_results.csv --fixtures wc2019.csv --as-of 2019-06-30",
  ).action(async (sources: string[], options) => {
    const { tournament, skipped } = await openTournament(sources, options);
    const report = tournamentReport(tournament);
    print(options, { ...report, skipped }, () => readable(report));
  });
}
