import type { Events } from "./events.ts";
import type { Role } from "./roster.ts";

/** A player on a team sheet. */
export interface SheetPlayer {
  id: number;
  starter: boolean;
  goals: number;
  /** The minute of the card, or null. */
  yellowCard: number | null;
  redCard: number | null;
  /** Where they played in this match, for providers whose roster does not say. */
  role?: Role;
  /** The provider's own mark for the match, on its own scale. It is given with hindsight. */
  providerRating?: number;
}

interface Substitution {
  minute: number;
  /** Null when the provider does not say who. */
  on: number | null;
  off: number | null;
}

export interface TeamSheet {
  id: number;
  /** The name as the match's label has it, which is often shorter than the roster's. */
  name: string;
  /** Goals, with extra time and without a shoot-out. */
  score: number;
  shootOutScore: number | null;
  players: SheetPlayer[];
  substitutions: Substitution[];
}

export const STATUSES = ["Played", "Cancelled", "Postponed", "Suspended"] as const;
export const DURATIONS = ["Regular", "ExtraTime", "Penalties"] as const;

/** All that is known of a match beside its events. */
export interface Sheet {
  id: number;
  /** The provider's own id, where that is text. */
  sourceId?: string;
  /** The `id` of an entry in the list of providers. */
  provider: string;
  competition: number | null;
  season: number | null;
  /** `Premier League` and `2017/18`, where the provider's data names them. */
  competitionName: string | null;
  seasonName: string | null;
  /** Whether the sides are countries. */
  international: boolean;
  /** `2017-08-11T18:45:00Z`, so that text order is time order. */
  kickoff: string;
  label: string;
  status: typeof STATUSES[number];
  duration: typeof DURATIONS[number];
  /** Set where a shoot-out followed the second half, with no extra time. */
  straightToPenalties?: boolean;
  venue: string | null;
  gameweek: number | null;
  /** The winning team's id, or null for a draw. */
  winner: number | null;
  home: TeamSheet;
  away: TeamSheet;
  /** What its files left out, and what stands in for that. */
  assumed?: string[];
}

/** The `kickoff` of a match whose files give no date. It is before anyone in it was born. */
export const UNDATED = "1900-01-01T00:00:00Z";

/** One match, whichever provider it came from. Its events are in the order of play. */
export interface Match {
  sheet: Sheet;
  events: Events;
}

/** The day of a kick-off, in UTC. */
export function dateOf(match: { kickoff: string }): string {
  return match.kickoff.slice(0, 10);
}

/** The order in which matches are rated: by kick-off, then by id. */
export function byKickoff(a: { kickoff: string; id: number }, b: typeof a): number {
  return a.kickoff === b.kickoff ? a.id - b.id : a.kickoff < b.kickoff ? -1 : 1;
}
