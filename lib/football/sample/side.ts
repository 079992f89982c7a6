import { pick, type Random } from "../../stats/random.ts";
import { jitter, pickWeighted } from "./chance.ts";
import type { Fixture } from "./fixtures.ts";
import { abilityAt, type Club, type Role, type SamplePlayer, type Slot } from "./squads.ts";

/** A player on one match's team sheet. Cards hold the minute, 0 being none. */
export interface Actor {
  id: number;
  role: Role;
  leftFooted: boolean;
  ability: number;
  slot: Slot;
  goals: number;
  ownGoals: number;
  yellow: number;
  red: number;
}

/** A planned change: of a starter, of the last substitute, or of a player whom nobody replaces. */
interface Change {
  minute: number;
  kind: "starter" | "substitute" | "unreplaced";
}

/** One team during one match. */
export interface Side {
  club: Club;
  lineup: Actor[];
  bench: Actor[];
  keeper: Actor;
  /** The outfield players now on the pitch. */
  outfield: Actor[];
  /** The substitutes who may still come on. */
  waiting: Actor[];
  plan: Change[];
  substitutions: { playerIn: number; playerOut: number; minute: number }[];
  score: number;
  halfTimeScore: number;
}

const HOME_ADVANTAGE = 0.28;
const FORM_SWING = 0.3;
const BENCH: Record<Role, number> = { GK: 1, DF: 2, MD: 3, FW: 1 };
/** How many places in the pecking order a player may rise or fall from match to match. */
const ROTATION: Record<Role, number> = { GK: 1.3, DF: 2.6, MD: 3, FW: 2 };
const ODD_PLAN_EVERY = 30;

/** Most teams make three plain changes; the rarer kinds come round by the fixture's number. */
function planChanges(random: Random, oddity: number): Change[] {
  if (oddity === 1) return [];
  const minutes = [58 + random() * 16, 74 + random() * 10, 84 + random() * 9];
  const last = oddity === 2 ? "substitute" : oddity === 3 ? "unreplaced" : "starter";
  return minutes.map((minute, i) => ({ minute, kind: i === 2 ? last : "starter" }));
}

/** The players of one role who are on the sheet: first those who start, then the bench. */
function selectRole(random: Random, club: Club, role: Role, places: number): SamplePlayer[] {
  const peckingOrder = club.squad.filter((player) => player.role === role);
  const today = peckingOrder
    .map((player, rank) => ({ player, rank: rank + jitter(random, ROTATION[role]) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ player }) => player);
  // A regular keeps the same slot in every match, and a reserve fills the one left free.
  const starters = today.slice(0, places);
  const reserves = starters.filter((player) => !player.regular);
  const placed = peckingOrder.slice(0, places)
    .map((player) => starters.includes(player) ? player : reserves.pop()!);
  return [...placed, ...today.slice(places, places + BENCH[role])];
}

export function pickSide(random: Random, fixture: Fixture, club: Club): Side {
  const atHome = club === fixture.home;
  const lift = (atHome ? HOME_ADVANTAGE : 0) + jitter(random, FORM_SWING);
  const lineup: Actor[] = [];
  const bench: Actor[] = [];
  for (const role of Object.keys(BENCH) as Role[]) {
    const starting = club.formation.filter((slot) => slot.role === role);
    selectRole(random, club, role, starting.length).forEach((player, place) =>
      (place < starting.length ? lineup : bench).push({
        id: player.id,
        role,
        leftFooted: player.foot === "left",
        ability: abilityAt(player, fixture.kickOff) + lift,
        slot: starting[place] ?? starting[0],
        goals: 0,
        ownGoals: 0,
        yellow: 0,
        red: 0,
      })
    );
  }
  return {
    club,
    lineup,
    bench,
    keeper: lineup[0],
    outfield: lineup.slice(1),
    waiting: bench.slice(1),
    plan: planChanges(random, atHome ? fixture.index % ODD_PLAN_EVERY : 0),
    substitutions: [],
    score: 0,
    halfTimeScore: 0,
  };
}

export function leavePitch(side: Side, actor: Actor): void {
  side.outfield = side.outfield.filter((other) => other !== actor);
}

/** Makes the next planned change, if its time has come. Weaker players make way more often. */
export function substitute(random: Random, side: Side, minute: number): void {
  if (side.plan.length === 0 || side.plan[0].minute > minute) return;
  const { kind } = side.plan.shift()!;
  const eligible = side.outfield.filter((actor) =>
    side.bench.includes(actor) === (kind === "substitute")
  );
  if (eligible.length === 0) return;
  const leaving = pickWeighted(random, eligible, (actor) => Math.exp(-actor.ability));
  leavePitch(side, leaving);
  const alike = side.waiting.filter((actor) => actor.role === leaving.role);
  const coming = kind === "unreplaced"
    ? undefined
    : alike.find(() => random() < 0.7) ?? pick(random, side.waiting);
  side.substitutions.push({ playerIn: coming?.id ?? 0, playerOut: leaving.id, minute });
  if (!coming) return;
  coming.slot = leaving.slot;
  side.outfield.push(coming);
  side.waiting = side.waiting.filter((actor) => actor !== coming);
}
