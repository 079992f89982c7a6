/** A seeded simulator of a fictional league, written out as the live stream is, with its quirks. */
import { z } from "zod";
import * as field from "../../options/fields.ts";
import { parseOptions } from "../../options/parse.ts";
import { seededRandom } from "../../stats/random.ts";
import { type Fixture, fixtures, gameweeksFor } from "./fixtures.ts";
import { playMatch } from "./match.ts";
import { MISTAKES } from "./mistakes.ts";
import { CLUBS } from "./names.ts";
import { playersCsv, teamsCsv } from "../providers/sample/roster.ts";
import { matchRecord } from "../providers/sample/sheet.ts";
import { drawClubs, type SamplePlayer } from "./squads.ts";

const sampleOptions = z.object({
  seed: field.shared.seed,
  clubs: field.integer(2, CLUBS.length).default(10),
  /** The gameweeks to play; by default all of a double round robin. */
  rounds: field.integer(0).optional(),
}).refine(({ clubs, rounds = 0 }) => rounds <= gameweeksFor(clubs), {
  path: ["rounds"],
  error: "more than a double round robin has",
});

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

const FIRST_MATCH_WITH_MISTAKE = 2;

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
export function sampleLeague(options: z.input<typeof sampleOptions> = {}): SampleLeague {
  const { seed, clubs: count, rounds = gameweeksFor(count) } = parseOptions(sampleOptions, options);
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
