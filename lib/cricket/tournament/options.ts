/** A tournament's settings, and its shape. */
import { DugoutError, UsageError } from "../../io/errors.ts";
import { fold } from "../../io/bytes/text.ts";
import { type Fixture, isBlank, STAGE_NAMES } from "./fixtures.ts";
import { checkChoice, type HistoryOptions } from "./history.ts";
import type { Slot } from "./schedule.ts";
import { type Rules, type Tiebreak, TIEBREAKS } from "./standings.ts";

export interface TournamentOptions extends HistoryOptions {
  /** By default the one fixture list among the data's files, or the sample's. */
  fixtures?: Fixture[];
  /** The last day whose results count. By default, all do. */
  asOf?: string;
  /** 10,000 by default. */
  simulations?: number;
  /** 1 by default. */
  seed?: number;
  /** How many sides reach the knock-outs: 2, 4 or 8. By default, as the list's rounds say, or 4. */
  qualifiers?: number;
  /** 2 by default. A tie or no result gives each side half. */
  winPoints?: number;
  /** What separates sides on equal points. By default `wins`, `nrr`, `head-to-head`. */
  tiebreaks?: Tiebreak[];
  /** The chance that a group match has no result. By default, the share in recent results. */
  washout?: number;
  /** The side that is at home in all its matches. By default it is inferred for each ground. */
  host?: string;
  /** Sides in the fixtures that have never played. */
  newTeams?: string[];
}

const MOST_SIMULATIONS = 1_000_000;

function checkNumber(name: string, value: number, low: number, high: number, whole = true): void {
  if (value >= low && value <= high && (!whole || Number.isInteger(value))) return;
  const kind = whole ? "a whole number" : "a number";
  throw new UsageError(`${name}: expected ${kind} from ${low} to ${high}, got ${value}.`);
}

/** The options that have defaults, checked. */
export function settingsOf(
  options: TournamentOptions,
): Rules & { simulations: number; seed: number } {
  const { simulations = 10_000, seed = 1, winPoints = 2, tiebreaks = TIEBREAKS } = options;
  checkNumber("simulations", simulations, 1, MOST_SIMULATIONS);
  checkNumber("seed", seed, 0, 2 ** 32 - 1);
  checkNumber("winPoints", winPoints, 1, 100);
  checkNumber("washout", options.washout ?? 0, 0, 1, false);
  for (const tiebreak of tiebreaks) checkChoice("tiebreaks", tiebreak, TIEBREAKS);
  checkChoice("qualifiers", options.qualifiers?.toString(), ["2", "4", "8"]);
  return { simulations, seed, winPoints, tiebreaks };
}

/** The sides of each group, by the group's name. Rows that name none are of their sides' group. */
export function groupsOf(slots: Slot[]): Map<string, string[]> {
  const rows = slots.filter(({ stage }) => !stage);
  if (rows.length === 0) throw new DugoutError("The fixture list has no group matches.");
  const labels = new Map<string, string>();
  for (const { fixture: { group, source }, teams } of rows) {
    if (!group || isBlank(group)) continue;
    const label = [...labels.values()].find((own) => fold(own) === fold(group)) ?? group;
    for (const team of teams!) {
      const other = labels.get(team) ?? label;
      if (other !== label) {
        throw new DugoutError(`${source}: ${team} is in both ${other} and ${label}`);
      }
      labels.set(team, label);
    }
  }
  const named = new Set(labels.values());
  const teams = [...new Set(rows.flatMap(({ teams }) => teams!))].sort();
  const lost = named.size > 1 && teams.find((team) => !labels.has(team));
  if (lost) throw new DugoutError(`No fixture says which group ${lost} is in.`);
  const groups = Map.groupBy(teams, (team) => labels.get(team) ?? [...named][0] ?? "");
  return new Map([...groups].sort(([a], [b]) => a.localeCompare(b)));
}

/** How many go through, the same number from each group. */
export function qualifiersOf(slots: Slot[], groups: string[][], asked?: number): number {
  const listed = slots.reduce((most, { stage }) => Math.max(most, stage), 0);
  const count = asked ?? (listed || (groups.flat().length > 4 ? 4 : 2));
  const each = count / groups.length;
  if (!Number.isInteger(each) || groups.some(({ length }) => length < each)) {
    const sizes = groups.map(({ length }) => length).join(", ");
    throw new DugoutError(
      `${count} sides cannot qualify evenly from groups of ${sizes}; see --qualifiers.`,
    );
  }
  for (const [stage, rows] of Map.groupBy(slots, ({ stage }) => stage)) {
    const extra = stage > 0 && rows[stage > count ? 0 : stage / 2];
    if (!extra) continue;
    throw new DugoutError(
      `${extra.fixture.source}: one ${STAGE_NAMES[stage]} too many for ${count} qualifiers`,
    );
  }
  return count;
}
