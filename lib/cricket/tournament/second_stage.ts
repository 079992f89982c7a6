/** A second group stage, such as a Super Six: who goes into it, and what they take with them. */
import { DugoutError } from "../../io/errors.ts";
import { isBlank } from "../feeds/cells.ts";
import type { Place, Slot } from "./schedule.ts";
import { superSize } from "./stages.ts";

export interface SecondGroup {
  name: string;
  /** Each is a side, or a place in a first group. */
  entrants: (string | Place)[];
  /** Whether sides that met in their first group take that result along, and do not meet again. */
  carries: boolean;
}

function placeLabel(entrant: string | Place): string {
  return typeof entrant === "string" ? entrant : `${entrant.group}${entrant.place + 1}`;
}

/** The rows of each group: by the sides that they connect, or else by their Group cell. */
function splitRows(rows: Slot[]): Slot[][] {
  if (rows.some(({ entrants }) => entrants!.includes(null))) {
    return [
      ...Map.groupBy(rows, ({ fixture }) => isBlank(fixture.group) || fixture.group).values(),
    ];
  }
  let groups: Slot[][] = [];
  for (const row of rows) {
    const labels = row.entrants!.map((own) => placeLabel(own!));
    const linked = groups.filter((group) =>
      group.some(({ entrants }) => entrants!.some((own) => labels.includes(placeLabel(own!))))
    );
    groups = [...groups.filter((group) => !linked.includes(group)), [...linked.flat(), row]];
  }
  return groups.sort((a, b) => rows.indexOf(a[0]) - rows.indexOf(b[0]));
}

/** With two second groups, A1, B2, C1 and D2 go into one, and the others into the other. */
function crossOver(firstGroups: string[], open: number[], source?: string): Place[][] {
  const total = open.reduce((sum, count) => sum + count);
  const places: Place[][] = open.map(() => []);
  for (let place = 0; place < total / firstGroups.length; place++) {
    firstGroups.forEach((group, i) => places[(i + place) % open.length].push({ group, place }));
  }
  if (places.every(({ length }, i) => length === open[i])) return places;
  throw new DugoutError(
    `${source}: ${total} sides cannot go through evenly from ${firstGroups.length} groups; ` +
      "name the places in the second stage's rows, as in A1 and B2",
  );
}

/** The full name of a first group that a list calls `A`. */
function inFull(place: Place, firstGroups: Map<string, string[]>, source?: string): Place {
  const group = [...firstGroups.keys()]
    .find((name) => name.toUpperCase().split(/[\s-]/).at(-1) === place.group);
  if (group !== undefined && place.place < firstGroups.get(group)!.length) {
    return { ...place, group };
  }
  throw new DugoutError(`${source}: no first group has a place ${placeLabel(place)}`);
}

/**
 * The second groups, if there are any. Until the first stage is over, a list that was written
 * afterwards is not believed about who came through it.
 */
export function secondGroups(slots: Slot[], firstGroups: Map<string, string[]>): SecondGroup[] {
  const groups = splitRows(slots.filter(({ stage }) => stage === "second group"));
  if (groups.length === 0) return [];
  const { fixture } = groups[0][0];
  const homeGroup = (own: string | Place): string | undefined =>
    typeof own === "string"
      ? [...firstGroups].find(([, all]) => all.includes(own))?.[0]
      : own.group;
  const known = groups.map((rows) => {
    const listed = rows.flatMap(({ entrants }) => entrants!);
    const distinct = [
      ...new Map(listed.flatMap((own) => own ? [[placeLabel(own), own]] : [])).values(),
    ];
    const blanks = listed.includes(null);
    const settled = !blanks && rows.every(({ teams }) => teams);
    const entrants = distinct.flatMap((own): (string | Place)[] => {
      if (typeof own !== "string") return [inFull(own, firstGroups, fixture.source)];
      return settled || homeGroup(own) === undefined ? [own] : [];
    });
    const size = blanks ? superSize(fixture) / groups.length : distinct.length;
    return { entrants, open: size - entrants.length };
  });
  const others = crossOver([...firstGroups.keys()], known.map(({ open }) => open), fixture.source);
  return groups.map((rows, i) => {
    const entrants = [...known[i].entrants, ...others[i]];
    const pairs = entrants.flatMap((a, n) =>
      entrants.slice(0, n).map((b) => [a, b].map(homeGroup))
    );
    const fresh = pairs.filter(([a, b]) => a === undefined || a !== b).length;
    if (rows.length !== pairs.length && rows.length !== fresh) {
      throw new DugoutError(
        `${rows[0].fixture.source}: this second group has ${rows.length} matches, but its ` +
          `${entrants.length} sides need ${pairs.length}, or ${fresh} if they carry results forward`,
      );
    }
    const title = `Super ${superSize(fixture)}`;
    const name = groups.length > 1 ? `${title}, group ${i + 1}` : title;
    return { name, entrants, carries: rows.length < pairs.length };
  });
}
