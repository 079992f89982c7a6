/** A seeded simulator of a fictional league, written out as the live stream is, with its quirks. */
import { UsageError } from "../../io/errors.ts";
import { seededRandom } from "../../stats/random.ts";
import { type Fixture, fixtures, gameweeksFor } from "./fixtures.ts";
import { playMatch } from "./match.ts";
import { MISTAKES } from "./mistakes.ts";
import { CLUBS } from "./names.ts";
import { playersCsv, teamsCsv } from "../providers/sample/roster.ts";
import { matchRecord } from "../providers/sample/sheet.ts";
import { drawClubs, type SamplePlayer } from "./squads.ts";

interface SampleOptions {
  seed?: number;
  /** From 2 to 20; 10 by default. */
  clubs?: number;
  /** The gameweeks to play; by default all of a double round robin. */
  rounds?: number;
}

/** A match record and its events, as objects. Events may share their position objects. */
interface SampleMatch {
  record: object;
  events: object[];
}

export interface SampleLeague {
  playersCsv: string;
  teamsCsv: string;
  /** Plays the season, a match at a time. Every call gives the same matches. */
  matches(): Iterable<SampleMatch>;
  /** The stream: one JSON object a line, without the newline. */
  lines(): Iterable<string>;
  /** Every player, with the hidden skill that drives the play. */
  truth: readonly SamplePlayer[];
}

const DEFAULT_SEED = 1;
const DEFAULT_CLUBS = 10;
const FIRST_MATCH_WITH_MISTAKE = 2;

function checkWhole(name: string, value: number, low: number, high: number): void {
  if (Number.isInteger(value) && value >= low && value <= high) return;
  throw new UsageError(
    `The sample's ${name} must be a whole number from ${low} to ${high}, not ${value}.`,
  );
}

function* playSeason(seed: number, season: readonly Fixture[]): Generator<SampleMatch> {
  const seeds = seededRandom(~seed);
  const mistakes = [...MISTAKES];
  for (const fixture of season) {
    const random = seededRandom(seeds() * 2 ** 32);
    const played = fixture.postponed ? undefined : playMatch(random, fixture);
    if (played && fixture.index >= FIRST_MATCH_WITH_MISTAKE && mistakes[0]?.(played)) {
      mistakes.shift();
    }
    yield { record: matchRecord(random, fixture, played), events: played?.events ?? [] };
  }
}

/**
 * The sample league. The roster is made at once; matches are simulated only as they are read.
 * Fewer `rounds` give the start of the same season.
 */
export function sampleLeague(options: SampleOptions = {}): SampleLeague {
  const { seed = DEFAULT_SEED, clubs: count = DEFAULT_CLUBS } = options;
  checkWhole("seed", seed, 0, 2 ** 32 - 1);
  checkWhole("clubs", count, 2, CLUBS.length);
  const { rounds = gameweeksFor(count) } = options;
  checkWhole("rounds", rounds, 0, gameweeksFor(count));
  const clubs = drawClubs(seededRandom(seed), count);
  const truth = clubs.flatMap((club) => club.squad).sort((a, b) => a.id - b.id);
  const matches = (): Iterable<SampleMatch> => playSeason(seed, fixtures(clubs, rounds));
  return {
    playersCsv: playersCsv(truth),
    teamsCsv: teamsCsv(clubs),
    matches,
    *lines(): Iterable<string> {
      for (const { record, events } of matches()) {
        yield JSON.stringify(record);
        for (const event of events) yield JSON.stringify(event);
      }
    },
    truth,
  };
}
