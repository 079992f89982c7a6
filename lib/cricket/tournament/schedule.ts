/** The fixtures as they stood on a day: played, washed out or still to come. */
import { dayNumber, isoDate } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import { areSame } from "../../names/likeness.ts";
import { pairKey, SIDES } from "../names/sides.ts";
import type { SideFinder } from "./entrants.ts";
import { isBlank, readStage, type Stage } from "./fixtures.ts";
import type { Fixture } from "./options.ts";
import type { Result } from "./result.ts";
import { readVerdict } from "./results_list.ts";

/** What a table needs of a result. */
export type Decision = Pick<Result, "teams" | "outcome" | "winner" | "rates">;

export interface Slot {
  fixture: Fixture;
  stage: Stage;
  /** The day on which it was played, or else the list's. */
  date: string;
  /** Null in a knock-out row that has not been played. */
  teams: [string, string] | null;
  /** `missing` is a past match that the data cannot tell of. It is simulated. */
  status: "played" | "washed out" | "to play" | "missing";
  decision: Decision | null;
}

/** A match may start this much later than the list says, on a reserve day. */
const RESERVE_DAYS = 2;

function daysAfter(date: string, days: number): string {
  return isoDate(dayNumber(date) + days);
}

/** Such as `India v New Zealand (2019-06-13)`. */
export function slotLabel({ teams, date }: Slot): string {
  return `${teams?.join(" v ")} (${date})`;
}

/** The fixtures with their sides' names checked, and nothing yet played. */
export function emptySlots(fixtures: Fixture[], side: SideFinder): Slot[] {
  const seen = new Map<string, Fixture>();
  return fixtures.map((fixture): Slot => {
    const { date, team_1 = "", team_2 = "", source = "" } = fixture;
    const slot = {
      fixture,
      date,
      stage: readStage(fixture),
      status: "to play",
      decision: null,
    } as const;
    if (slot.stage > 0) return { ...slot, teams: null };
    if ([team_1, team_2].some(isBlank)) {
      throw new DugoutError(
        `${source}: expected two teams, or a round such as Semi-final or Final`,
      );
    }
    const teams: [string, string] = [side(team_1, source), side(team_2, source)];
    if (teams[0] === teams[1]) throw new DugoutError(`${source}: ${teams[0]} cannot play itself`);
    const twin = seen.get(date + pairKey(teams));
    if (twin) throw new DugoutError(`${source}: the same fixture as ${twin.source}`);
    seen.set(date + pairKey(teams), fixture);
    return { ...slot, teams };
  });
}

/** Gives each result to one slot that `fits` it, the nearest in date first. */
function pairUp(
  slots: Slot[],
  results: Result[],
  fits: (slot: Slot, result: Result) => boolean,
): Map<Slot, Result> {
  const offers = slots.flatMap((slot) =>
    results.filter((result) => fits(slot, result)).map((result) => {
      return { slot, result, gap: Math.abs(dayNumber(slot.date) - dayNumber(result.date)) };
    })
  );
  const [paired, taken] = [new Map<Slot, Result>(), new Set<Result>()];
  for (const { slot, result } of offers.sort((a, b) => a.gap - b.gap)) {
    if (paired.has(slot) || taken.has(result)) continue;
    paired.set(slot, result);
    taken.add(result);
  }
  return paired;
}

/** A group fixture takes any meeting of its sides in the group stage, as lists are often wrong. */
function findResults(slots: Slot[], results: Result[]): Map<Slot, Result> {
  const [group, knockOuts] = [slots.filter((s) => !s.stage), slots.filter((s) => s.stage)];
  const dates = group.map(({ date }) => date).sort();
  const end = knockOuts.map(({ date }) => date).sort()[0] ??
    daysAfter(dates.at(-1)!, RESERVE_DAYS + 1);
  const entrants = new Set(group.flatMap(({ teams }) => teams!));
  const own = results.filter((r) => r.date >= dates[0] && r.teams.every((t) => entrants.has(t)));
  const paired = pairUp(
    group,
    own,
    (slot, { date, teams }) =>
      (date < end || date === slot.date) && pairKey(teams) === pairKey(slot.teams!),
  );
  const taken = new Set(paired.values());
  const later = pairUp(
    knockOuts,
    own.filter((result) => !taken.has(result)),
    (slot, { date }) => date >= slot.date && date <= daysAfter(slot.date, RESERVE_DAYS),
  );
  return new Map([...paired, ...later]);
}

/** What the list's own Result cell says. It is the one use of a knock-out row's sides. */
function statedDecision({ fixture, teams: known }: Slot, side: SideFinder): Decision | null {
  const { result = "", team_1 = "", team_2 = "", source } = fixture;
  if (isBlank(result)) return null;
  const teams = known ?? [side(team_1, source!), side(team_2, source!)];
  const verdict = readVerdict(result);
  if (verdict === "tie" || verdict === "no result") {
    return { teams, outcome: verdict, winner: null, rates: null };
  }
  const said = SIDES.read(result.replace(/^.*\(|\s+(won|wins?|beat|by)\b.*$/gi, ""));
  const spelt = [...teams, team_1, team_2].find((team) => areSame(SIDES.read(team), said));
  const winner = spelt && side(spelt, source!);
  if (winner && teams.includes(winner)) return { teams, outcome: "win", winner, rates: null };
  throw new DugoutError(
    `${source}: expected ${teams.join(", ")}, tie or no result as the result, got ` +
      JSON.stringify(result),
  );
}

function settle(slot: Slot, result: Result | undefined, asOf: string, side: SideFinder): Slot {
  if (!result) {
    const decision = slot.date <= asOf ? statedDecision(slot, side) : null;
    return decision ? { ...slot, teams: decision.teams, decision, status: "played" } : slot;
  }
  const found = { ...slot, date: result.date, teams: slot.teams ?? result.teams };
  if (result.ended > asOf) return found;
  const open = result.outcome === "tie" && !result.winner;
  const winner = open ? statedDecision(found, side)?.winner ?? null : result.winner;
  return { ...found, status: "played", decision: { ...result, winner } };
}

/**
 * The slots at the end of the day `asOf`. `results` are those that had started by then. A past
 * group fixture without one was washed out, unless the data stops before it or lacks a side.
 */
export function scheduleOn(
  asOf: string,
  slots: Slot[],
  results: Result[],
  side: SideFinder,
): Slot[] {
  const paired = findResults(slots, results);
  const settled = slots.map((slot) => settle(slot, paired.get(slot), asOf, side));
  const played = settled.filter(({ decision }) => decision);
  const latest = [...results.slice(-1), ...played].map(({ date }) => date).sort().at(-1) ?? "";
  const current = latest >= daysAfter(asOf, -RESERVE_DAYS);
  const covered = new Set([...results, ...played].flatMap(({ teams }) => teams!));
  const groupsEnd = slots.filter(({ stage }) => stage).map(({ date }) => date).sort()[0];
  return settled.map((slot, i): Slot => {
    const due = !slot.stage && groupsEnd < slot.date ? groupsEnd : slot.date;
    if (slot.decision || paired.has(slots[i]) || due > asOf) return slot;
    // A knock-out has a reserve day, so silence on the day itself says nothing.
    const past = slot.stage ? latest > daysAfter(due, RESERVE_DAYS) : current || latest >= due;
    if (slot.stage) return past ? { ...slot, status: "missing" } : slot;
    const teams = slot.teams!;
    if (!past || !teams.every((team) => covered.has(team))) return { ...slot, status: "missing" };
    const decision = { teams, outcome: "no result", winner: null, rates: null } as const;
    return { ...slot, status: "washed out", decision };
  });
}
