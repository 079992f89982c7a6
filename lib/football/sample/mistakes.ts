import type { Played } from "./match.ts";
import { KIND, type SampleEvent, TAG } from "../providers/sample/events.ts";

/** A slip of the provider's. It says whether this match gave it the chance. */
type Mistake = (match: Played) => boolean;

function isGoal(event: SampleEvent): boolean {
  return event.eventId === KIND.shot.eventId && event.tags.some(({ id }) => id === TAG.goal);
}

function goalMissingFromEvents({ events }: Played): boolean {
  const index = events.findIndex(isGoal);
  if (index >= 0) events.splice(index, 1);
  return index >= 0;
}

function goalTooManyOnSheet({ home }: Played): boolean {
  home.lineup.at(-1)!.goals++;
  return true;
}

function eventByUnusedSubstitute({ home, events }: Played): boolean {
  const touch = events.find(({ subEventId, teamId, tags }) =>
    subEventId === KIND.touch.subEventId && teamId === home.club.id && tags.length === 0
  );
  if (touch) touch.playerId = home.waiting[0].id;
  return touch !== undefined;
}

/** Each is made once a season, and in a match of its own, so that the truth can be recovered. */
export const MISTAKES: readonly Mistake[] = [
  goalMissingFromEvents,
  goalTooManyOnSheet,
  eventByUnusedSubstitute,
];
