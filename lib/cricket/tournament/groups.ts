/** A tournament's shape: its groups, and how many go through. */
import { DugoutError } from "../../io/errors.ts";
import { fold } from "../../io/bytes/text.ts";
import { sum } from "../../stats/arithmetic.ts";
import { isBlank } from "../feeds/cells.ts";
import type { KnockOuts } from "./knock_outs.ts";
import type { Slot } from "./schedule.ts";
import { BRACKET, isKnockOut, type Stage } from "./stages.ts";

/** The sides of each group, by the group's name. Rows that name none are of their sides' group. */
export function readGroups(slots: Slot[]): Map<string, string[]> {
  const rows = slots.filter(({ stage }) => stage === "group");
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

/** How many matches each round has. */
function roundSizes({ qualifiers, playOffs }: KnockOuts): Partial<Record<Stage, number>> {
  if (!playOffs) {
    const sizes = [8, 4, 2].filter((size) => size <= qualifiers);
    return Object.fromEntries(sizes.map((size) => [BRACKET[size], size / 2]));
  }
  const second = qualifiers - 3;
  return { "qualifier 1": second, "eliminator": 1, "qualifier 2": second, "final": 1 };
}

/** The knock-outs that the list's rounds show. The same number go through from each group. */
export function readKnockOuts(
  slots: Slot[],
  groupSizes: number[],
  asked: Partial<KnockOuts>,
): KnockOuts {
  const rounds = Map.groupBy(slots.filter(({ stage }) => isKnockOut(stage)), ({ stage }) => stage);
  const secondChance = rounds.has("qualifier 1") || rounds.has("qualifier 2");
  const playOffs = asked.playOffs || secondChance || rounds.has("eliminator") ||
    asked.qualifiers === 3;
  const listed = playOffs
    ? rounds.has("eliminator") && !secondChance ? 3 : 4
    : [8, 4, 2].find((size) => rounds.has(BRACKET[size]));
  const qualifiers = asked.qualifiers ?? listed ?? (sum(groupSizes) > 4 ? 4 : 2);
  if (playOffs && qualifiers !== 3 && qualifiers !== 4) {
    throw new DugoutError(`Play-offs are of 3 or 4 sides, not ${qualifiers}; see --qualifiers.`);
  }
  const each = qualifiers / groupSizes.length;
  if (!Number.isInteger(each) || groupSizes.some((size) => size < each)) {
    throw new DugoutError(
      `${qualifiers} sides cannot qualify evenly from groups of ${groupSizes.join(", ")}; ` +
        "see --qualifiers.",
    );
  }
  for (const [stage, rows] of rounds) {
    const extra = rows[roundSizes({ qualifiers, playOffs })[stage] ?? 0];
    if (!extra) continue;
    throw new DugoutError(
      `${extra.fixture.source}: one ${stage} too many for ${qualifiers} qualifiers`,
    );
  }
  return { qualifiers, playOffs };
}
