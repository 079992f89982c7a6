/** The live chance of the matches in a stream. */
import { dayNumber } from "../../../io/tables/dates.ts";
import type { Events } from "../../model/events.ts";
import { byKickoff, dateOf, type Sheet } from "../../model/match.ts";
import { Period } from "../../model/vocabulary.ts";
import { KICK_OFF, tally } from "../counts.ts";
import type { Fixture, Pair, Result } from "../result.ts";
import { Strengths } from "../strengths/strengths.ts";
import { type LiveChance, liveChance, type Moment } from "./chance.ts";

/** Each side's expected goals before a match. */
export type PreMatch = (sheet: Sheet) => Pair;

interface UnderWay {
  sheet: Sheet;
  now: Moment;
  /** The ids of the events that have counted, as a producer may send one again. */
  counted: Set<number>;
  means?: Pair;
}

type Ended = Result<number> & Pick<Sheet, "id" | "kickoff" | "competition">;

/** Matches are followed for this many at once. */
const MOST_MATCHES = 256;

/** A stream does not say whose ground it is. Countries' matches with events are mostly at finals. */
function toFixture(sheet: Sheet): Fixture<number> {
  const { home, away, international } = sheet;
  return { day: dayNumber(dateOf(sheet)), clubs: [home.id, away.id], neutral: international };
}

export class LiveChances {
  readonly #underWay = new Map<number, UnderWay>();
  readonly #ended = new Map<number, Ended>();
  readonly #learnt = new Map<number | null, { ids: number[]; strengths: Strengths<number> }>();

  /** Without `preMatch`, clubs are judged by `stored` matches and those that end in the stream. */
  constructor(stored: readonly Sheet[], private readonly preMatch?: PreMatch) {
    for (const sheet of stored) this.end(sheet);
  }

  /** A match record starts its match afresh. */
  announce(sheet: Sheet): void {
    if (this.#underWay.size >= MOST_MATCHES) {
      this.#underWay.delete(this.#underWay.keys().next().value!);
    }
    const now = { period: Period.firstHalf, seconds: 0, tallies: KICK_OFF };
    this.#underWay.set(sheet.id, { sheet, now, counted: new Set() });
  }

  end(sheet: Sheet): void {
    const { id, kickoff, competition, status, home, away } = sheet;
    if (status !== "Played") return;
    const tallies = this.#underWay.get(id)?.now.tallies;
    this.#ended.set(id, {
      ...tallies !== KICK_OFF && tallies,
      ...toFixture(sheet),
      ...{ id, kickoff, competition, goals: [home.score, away.score] },
    });
  }

  /** Streams need not come in order of kick-off, so this may have to learn from the start again. */
  #expect(sheet: Sheet): Pair {
    const fixture = toFixture(sheet);
    const earlier = [...this.#ended.values()]
      .filter(({ competition, day }) => competition === sheet.competition && day < fixture.day)
      .sort(byKickoff);
    let known = this.#learnt.get(sheet.competition);
    if (!known?.ids.every((id, i) => earlier[i]?.id === id)) {
      this.#learnt.set(sheet.competition, known = { ids: [], strengths: new Strengths() });
    }
    for (const result of earlier.slice(known.ids.length)) {
      known.strengths.learn(result);
      known.ids.push(result.id);
    }
    return known.strengths.expect(fixture);
  }

  /** Counts an event. The chance after it is worked out only if asked for, as most events change little. */
  count(match: number, events: Events, row: number): () => LiveChance | null {
    const own = this.#underWay.get(match);
    if (!own) return () => null;
    const { sheet, now, counted } = own;
    const tallies = counted.has(events.id[row])
      ? now.tallies
      : tally(now.tallies, events, row, sheet.away.id);
    if (tallies !== now.tallies) counted.add(events.id[row]);
    const [period, seconds] = [events.period[row], events.seconds[row]];
    const isLate = period < now.period || period === now.period && seconds < now.seconds;
    const moment = own.now = isLate
      ? { ...now, tallies }
      : { period, tallies, seconds: period > Period.secondHalf ? now.seconds : seconds };
    return () => {
      own.means ??= this.preMatch?.(sheet) ?? this.#expect(sheet);
      return liveChance([sheet.home.name, sheet.away.name], own.means, moment);
    };
  }
}
