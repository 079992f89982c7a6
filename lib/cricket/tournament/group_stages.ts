/** The group stages of one simulation. */
import { DugoutError } from "../../io/errors.ts";
import { type Random, shuffled } from "../../stats/random.ts";
import { pairKey } from "../names/sides.ts";
import { type Decision, type Slot, slotLabel } from "./schedule.ts";
import type { SecondGroup } from "./second_stage.ts";
import { emptyTable, enter, ranked, type Rules, type Standing } from "./standings.ts";

export interface GroupStages {
  slots: Slot[];
  /** The sides of each first group, by its name. */
  groups: Map<string, string[]>;
  second: SecondGroup[];
  rules: Rules;
}

/** Each group's table by its name, from first to last. */
export type Tables = Map<string, Standing[]>;

/** Plays a match that has no result yet, or leaves it unplayed. */
type Play = (teams: [string, string], slot?: Slot) => Decision | null;

function rank(teams: string[], decisions: Decision[], rules: Rules, random?: Random): Standing[] {
  const table = emptyTable(teams);
  for (const own of decisions) enter(table, own, rules);
  // Lots are drawn between sides that nothing separates.
  return ranked(table, random ? shuffled(random, teams) : teams, rules);
}

/** The first groups' tables, and the results that are in them. */
export function playFirstStage(
  { slots, groups, rules }: GroupStages,
  play: Play,
  random?: Random,
): { tables: Tables; decisions: Decision[] } {
  const decisions = slots.filter(({ stage }) => stage === "group")
    .map((slot) => slot.decision ?? play(slot.teams!, slot)).filter((own) => own !== null);
  const tables: Tables = new Map();
  for (const [name, teams] of groups) tables.set(name, rank(teams, decisions, rules, random));
  return { tables, decisions };
}

/** The second groups' tables. Every two sides of a group meet once, here or in the first stage. */
export function playSecondStage(
  { slots, second, rules }: GroupStages,
  first: ReturnType<typeof playFirstStage>,
  play: Play,
  random?: Random,
): Tables {
  const named = slots.filter(({ stage, teams }) => stage === "second group" && teams);
  const unused = new Map(named.map((slot) => [pairKey(slot.teams!), slot]));
  const tables = new Map(second.map(({ name, entrants, carries }) => {
    const teams = entrants
      .map((own) => typeof own === "string" ? own : first.tables.get(own.group)![own.place].team);
    const decisions = carries
      ? first.decisions.filter((own) => own.teams.every((team) => teams.includes(team)))
      : [];
    const met = new Set(decisions.map((own) => pairKey(own.teams)));
    for (
      const pair of teams.flatMap((a, i) => teams.slice(0, i).map((b): [string, string] => [a, b]))
    ) {
      const key = pairKey(pair);
      if (met.has(key)) continue;
      const slot = unused.get(key);
      unused.delete(key);
      const decision = slot?.decision ?? play(pair, slot);
      if (decision) decisions.push(decision);
    }
    return [name, rank(teams, decisions, rules, random)];
  }));
  for (const slot of unused.values()) {
    throw new DugoutError(
      `${slot.fixture.source}: ${slotLabel(slot)} does not fit the second groups that the first ` +
        "stage gives; name the sides in the second stage's rows",
    );
  }
  return tables;
}
