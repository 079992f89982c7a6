/** The fixtures as they stood on a day: played, washed out or still to come. */
import { dayNumber, isoDate } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import { areSame } from "../../names/likeness.ts";
import { isBlank, readVerdict, winnerNamed } from "../feeds/cells.ts";
import { pairKey, SIDES } from "../names/sides.ts";
import type { SideFinder } from "./entrants.ts";
import type { Fixture } from "./options.ts";
import type { Result } from "./result.ts";
import { isKnockOut, readStage, type Stage } from "./stages.ts";

/** What a table needs of a result. */
export type Decision = Pick<Result, "teams" | "outcome" | "winner" | "rates">;

/** A place in a first group, counted from 0. */
export interface Place {
  group: string;
  place: number;
}

export interface Slot {
  fixture: Fixture;
  stage: Stage;
  /** The day on which it was played, or else the list's. */
  date: string;
  /** Null in a later round whose sides are not known yet. */
  teams: [string, string] | null;
  /** What a second group's row gives for its sides: names, places such as A1, or nothing. */
  entrants?: (string | Place | null)[];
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

/** `A1`, `1A`, `Winner Group A` or `2nd in Group B`. */
function readPlace(cell: string): Place | undefined {
  const text = cell.toUpperCase().replace(/^WINNERS?\b/, "1").replace(/^RUNNERS?.UP\b/, "2")
    .replace(/(?<=\d)(ST|ND|RD|TH)\b|\b(GROUP|POOL|IN|OF|PLACE)\b|\W/g, "");
  if (!/^([A-Z][1-9]|[1-9][A-Z])$/.test(text)) return undefined;
  return { group: text.replace(/\d/, ""), place: Number(text.replace(/\D/, "")) - 1 };
}

/** The fixtures with their sides' names checked, and nothing yet played. */
export function emptySlots(fixtures: Fixture[], side: SideFinder, asOf: string): Slot[] {
  const named = fixtures.map(readStage);
  // A list that begins with its Super 12 has just one group stage.
  const stages = named.includes("group")
    ? named
    : named.map((own) => isKnockOut(own) ? own : "group");
  const groupsOver = fixtures.every(({ date }, i) => stages[i] !== "group" || date <= asOf);
  const seen = new Map<string, Fixture>();
  return fixtures.map((fixture, i): Slot => {
    const { date, team_1 = "", team_2 = "", source = "" } = fixture;
    const slot: Slot = {
      fixture,
      date,
      stage: stages[i],
      teams: null,
      status: "to play",
      decision: null,
    };
    if (isKnockOut(slot.stage)) return slot;
    if (slot.stage === "second group") {
      slot.entrants = [team_1, team_2]
        .map((cell) => isBlank(cell) ? null : readPlace(cell) ?? side(cell, source));
      if (!groupsOver || slot.entrants.some((own) => typeof own !== "string")) return slot;
    } else if ([team_1, team_2].some(isBlank)) {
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

/** The day on which the first row after the group stage is listed, if there is one. */
export function laterRoundsBegin(slots: Slot[]): string | undefined {
  return slots.filter(({ stage }) => stage !== "group").map(({ fixture }) => fixture.date)
    .sort()[0];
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
  const group = slots.filter(({ stage }) => stage === "group");
  const dates = group.map(({ date }) => date).sort();
  const end = laterRoundsBegin(slots) ?? daysAfter(dates.at(-1)!, RESERVE_DAYS + 1);
  const entrants = new Set(slots.flatMap((slot) => slot.teams ?? slot.entrants ?? []));
  const own = results.filter((r) => r.date >= dates[0] && r.teams.every((t) => entrants.has(t)));
  const paired = pairUp(
    group,
    own,
    (slot, { date, teams }) =>
      (date < end || date === slot.date) && pairKey(teams) === pairKey(slot.teams!),
  );
  const taken = new Set(paired.values());
  const later = pairUp(
    slots.filter(({ stage }) => stage !== "group"),
    own.filter((result) => !taken.has(result)),
    (slot, { date, teams }) =>
      date >= slot.date && date <= daysAfter(slot.date, RESERVE_DAYS) &&
      (!slot.teams || pairKey(teams) === pairKey(slot.teams)),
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
  const said = SIDES.read(winnerNamed(result));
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
  const groupsEnd = laterRoundsBegin(slots);
  return settled.map((slot, i): Slot => {
    const due = slot.stage === "group" && groupsEnd && groupsEnd < slot.date
      ? groupsEnd
      : slot.date;
    if (slot.decision || paired.has(slots[i]) || due > asOf) return slot;
    // A knock-out has a reserve day, so silence on the day itself says nothing.
    const past = slot.teams ? current || latest >= due : latest > daysAfter(due, RESERVE_DAYS);
    const { teams } = slot;
    if (!teams) return past ? { ...slot, status: "missing" } : slot;
    if (!past || !teams.every((team) => covered.has(team))) return { ...slot, status: "missing" };
    const decision = { teams, outcome: "no result", winner: null, rates: null } as const;
    return { ...slot, status: "washed out", decision };
  });
}
