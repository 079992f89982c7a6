/** Who plays where, as the events tell it. */
import type { Role } from "../../model/roster.ts";
import { OptaType, Qualifier } from "./codes.ts";
import {
  type OptaEvent,
  type OptaMatch,
  qualifierValue,
  type Side,
  type SourceId,
  sourceId,
  toRole,
} from "./records.ts";

/** Someone in a line-up. */
export interface Place {
  player: SourceId;
  starter: boolean;
  role: Role | null;
}

function listed(event: OptaEvent, qualifier: number): string[] {
  return String(qualifierValue(event, qualifier) ?? "").split(",").map((part) => part.trim());
}

/** The places in a line-up or a change of formation. Slot 0 is the bench, and 1 the goal. */
function places(event: OptaEvent): Place[] {
  const [slots, positions] = [listed(event, Qualifier.slots), listed(event, Qualifier.positions)];
  return listed(event, Qualifier.players).flatMap((id, i) => {
    const player = sourceId(id);
    const role = slots[i] === "1" ? "GK" : toRole(positions[i]);
    return player === null ? [] : [{ player, starter: Number(slots[i]) > 0, role }];
  });
}

/** A side as it began: by its line-up event, or else by its list of players. */
export function lineUp({ events = [] }: OptaMatch, side: Side): Place[] {
  const event = events.findLast(({ type, team }) => type === OptaType.lineUp && team === side.id);
  const told = event ? places(event) : [];
  const complete = told.some(({ starter }) => starter);
  const others = side.people.filter(({ id }) =>
    !complete || !told.some(({ player }) => player === id)
  )
    .map(({ id, starter, role }) => ({ player: id, starter: starter && !complete, role }));
  return complete ? [...told, ...others] : others;
}

/** The role in which a substitute comes on. */
export function substituteRole(event: OptaEvent): Role | null {
  return toRole(qualifierValue(event, Qualifier.positions));
}

/** The keeper among those who are on the pitch. */
export function keeperAmong(side: readonly Place[]): SourceId | undefined {
  return side.find(({ starter, role }) => starter && role === "GK")?.player;
}

/** Who takes over in goal with this event, if anyone. */
export function newKeeper(event: OptaEvent): SourceId | undefined {
  if (event.type === OptaType.formationChange) return keeperAmong(places(event));
  const comesOn = event.type === OptaType.playerOn && substituteRole(event) === "GK";
  return comesOn ? event.player ?? undefined : undefined;
}
