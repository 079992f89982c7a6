import type { NamedPlayer, PlannedWeek, TeamSheet } from "../../football/fantasy/decide/results.ts";
import { CHIP_NAMES } from "../../football/fantasy/rules/chips.ts";
import { textTable } from "../print.ts";

/** A figure as text that lines up in a table. */
export function figure(value: number): string {
  return value.toFixed(1).padStart(6);
}

/** A squad as a table: the eleven, then the bench. */
export function sheetTable(sheet: TeamSheet, find: (element: number) => NamedPlayer): string {
  const roles = new Map([[sheet.captain, "captain"], [sheet.vice_captain, "vice"]]);
  return textTable(sheet.squad.map((element) => {
    const { name, team, position, price, points } = find(element);
    const role = sheet.bench.includes(element) ? "bench" : roles.get(element);
    return { position, name, team, " price": figure(price), points: figure(points[0]), role };
  }));
}

const TRANSFERS_SHOWN = 3;

/** A row for each week. */
export function weeksTable(weeks: PlannedWeek[], name: (element: number) => string): string {
  return textTable(weeks.map((week) => ({
    gameweek: week.gameweek,
    points: Math.round(week.points),
    hit: week.hit || null,
    chip: week.chip && CHIP_NAMES[week.chip],
    captain: name(week.captain),
    free: week.free_transfers,
    "  bank": figure(week.bank),
    transfers: week.transfers.length > TRANSFERS_SHOWN
      ? `${week.transfers.length} transfers`
      : week.transfers.map((own) => `${name(own.out)} → ${name(own.in)}`).join(", "),
  })));
}
