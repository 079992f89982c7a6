/** Sportec's events have a time of day and a place on a fixed pitch. This puts them in periods. */
import type { XmlElement } from "../../../io/bytes/xml.ts";
import { Period } from "../../model/vocabulary.ts";
import type { Faults } from "../faults.ts";

export interface Entry {
  /** The names of the nested elements, from the outside in: `FreeKick`, `Play`, `Cross`. */
  names: string[];
  /** The attributes of them all. Of two with one name, the outer one stands. */
  values: XmlElement["attributes"];
  period: number;
  seconds: number;
  /** The team that defends the goal at x = 0. */
  left: string | undefined;
}

const SECTIONS = new Map<string | undefined, number>([
  ["firstHalf", Period.firstHalf],
  ["secondHalf", Period.secondHalf],
  ["firstHalfExtra", Period.firstExtra],
  ["secondHalfExtra", Period.secondExtra],
]);

type Timed = Pick<Entry, "names" | "values"> & { time: number };

function flatten(event: XmlElement, faults: Faults): Timed[] {
  const names: string[] = [];
  let values = event.attributes;
  for (let inner = event.children[0]; inner; inner = inner.children[0]) {
    names.push(inner.name);
    values = { ...inner.attributes, ...values };
  }
  const time = /^\d{4}-\d\d-\d\dT/.test(values.EventTime ?? "")
    ? Date.parse(values.EventTime!)
    : NaN;
  if (names.length > 0 && values.EventId && !Number.isNaN(time)) return [{ names, values, time }];
  const reason = "an event needs an EventId, an EventTime and an element that gives its type";
  faults.add("rejected", reason, values, event.line);
  return [];
}

const opensPeriod = ({ names, values }: Timed): number | undefined =>
  /^kickoff/i.test(names[0]) ? SECTIONS.get(values.GameSection) : undefined;

/** Within one moment, a kick-off comes first, and a duel before the touch that ends it. */
const rank = (event: Timed): number =>
  opensPeriod(event) ? 0 : event.names[0] === "TacklingGame" ? 1 : 2;

/** The events in the order of play; none if no kick-off says when a period began. */
export function timeline(events: readonly XmlElement[], faults: Faults): Entry[] {
  const all = faults.unique(events.flatMap((it) => flatten(it, faults)), (it) => it.values.EventId!)
    .sort((a, b) => a.time - b.time || rank(a) - rank(b));
  const kickOffs = all.filter(opensPeriod);
  if (kickOffs.length === 0) return [];
  let [kickOff] = kickOffs;
  let period = opensPeriod(kickOff)!;
  let over = false;
  return all.map((event) => {
    const { names, values, time } = event;
    const next = kickOffs.find((it) => opensPeriod(it)! > period);
    // A change in the interval belongs to the period to come.
    if (next && (next === event || (over && names[0] === "Substitution"))) {
      [kickOff, period, over] = [next, opensPeriod(next)!, false];
    } else if (over && !next && names[0] === "Penalty" && period !== Period.shootOut) {
      [kickOff, period] = [event, Period.shootOut];
    }
    over ||= names[0] === "FinalWhistle";
    const seconds = Math.max(0, time - kickOff.time) / 1000;
    return { names, values, period, seconds, left: kickOff.values.TeamLeft };
  });
}
