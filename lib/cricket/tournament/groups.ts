/** A tournament's shape: its groups, and how many go through. */
import { DugoutError } from "../../io/errors.ts";
import { fold } from "../../io/bytes/text.ts";
import { isBlank, STAGE_NAMES } from "./fixtures.ts";
import type { Slot } from "./schedule.ts";

/** The sides of each group, by the group's name. Rows that name none are of their sides' group. */
export function readGroups(slots: Slot[]): Map<string, string[]> {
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
export function countQualifiers(slots: Slot[], groups: string[][], asked?: number): number {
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
