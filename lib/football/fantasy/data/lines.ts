/** One list of a season's matches and lines, from files that overlap and disagree. */
import { DugoutError } from "../../../io/errors.ts";
import { OPTIONAL_COUNTS } from "./model.ts";
import type { FileRecords, FixtureRecord, LineRecord, PlayerRecord } from "./records.ts";

const MOST_FIXTURES = 100_000;

/** A line with its match and club settled. */
export interface PlacedLine extends Pick<LineRecord, "element" | "counts" | "market"> {
  fixture: FixtureRecord;
  club: number;
}

/** Counts a line that is left out, under its reason. */
export type LeaveOut = (reason: string) => void;

/** Every match. The list that has seen most played holds, and lines add what it lacks. */
export function settleFixtures(files: FileRecords[]): Map<number, FixtureRecord> {
  const played = (list: FixtureRecord[]) => list.filter(({ score }) => score).length;
  const lists = files.flatMap(({ fixtures }) => fixtures ? [fixtures] : [])
    .sort((a, b) => played(a) - played(b));
  const fixtures = new Map(lists.flat().map((fixture) => [fixture.id, { ...fixture }]));
  const listed = new Set(fixtures.keys());
  for (const { fixture: id, match } of files.flatMap(({ lines }) => lines ?? [])) {
    if (!match) continue;
    const { gameweek, kickOff, score } = match;
    const fixture = fixtures.get(id) ??
      { id, gameweek, kickOff, home: 0, away: 0, score, inPlay: false };
    if (!listed.has(id)) fixture[match.atHome ? "away" : "home"] = match.opponent;
    if (score && !fixture.score && !fixture.inPlay) {
      Object.assign(fixture, { gameweek, kickOff, score });
    }
    fixtures.set(id, fixture);
  }
  for (const [id, { home, away }] of fixtures) if (!home || !away) fixtures.delete(id);
  return fixtures;
}

/**
 * The live response does not tell a player's side. The match's own list does if he earned anything;
 * if not, it is the club that he had last, or else the one that his next matches have in common.
 */
function placeLive(own: PlacedLine[], listedClub: number): void {
  own.sort((a, b) => a.fixture.kickOff! - b.fixture.kickOff!);
  let last = 0;
  own.forEach((line, index) => {
    const { home, away, atHome } = line.fixture;
    const side = atHome?.get(line.element);
    if (side !== undefined) line.club ||= side ? home : away;
    const next = own[index + 1]?.fixture;
    const common = [home, away].filter((club) => club === next?.home || club === next?.away);
    line.club ||= [last, common.length === 1 ? common[0] : 0, listedClub]
      .find((club) => club === home || club === away) ?? home;
    last = line.club;
  });
}

/** Columns that were added in mid-season hold zeros for the matches before. */
function forgetZeroColumns(lines: PlacedLine[]): void {
  for (const match of Map.groupBy(lines, ({ fixture }) => fixture).values()) {
    if (match.filter(({ counts }) => counts.minutes > 0).length < 11) continue;
    for (const name of OPTIONAL_COUNTS) {
      if (match.every(({ counts }) => !counts[name])) {
        for (const { counts } of match) counts[name] = null;
      }
    }
  }
}

/** One line for each player and match, those of matches still to be played included. */
export function settleLines(
  files: FileRecords[],
  fixtures: Map<number, FixtureRecord>,
  players: Map<number, PlayerRecord>,
  leaveOut: LeaveOut,
): PlacedLine[] {
  const placed = new Map<number, PlacedLine & { source: string; final: boolean }>();
  for (const { source, lines = [] } of files) {
    for (const line of lines) {
      const { element, match, counts, market } = line;
      const [fixture, player] = [fixtures.get(line.fixture), players.get(element)];
      if (!fixture && !match) {
        throw new DugoutError(`${source}: fixture ${line.fixture} is not among its season's`);
      }
      const key = element * MOST_FIXTURES + line.fixture;
      const earlier = placed.get(key);
      if (!player) leaveOut("of players who are not listed");
      else if (!player.position) leaveOut("of managers");
      else if (!fixture) leaveOut("of matches that are not listed");
      else if (match && match.gameweek !== fixture.gameweek) leaveOut("of postponed matches");
      else if (earlier?.source === source) leaveOut("repeated");
      // Where sources overlap, a line with its match and price beats the live response's.
      else if (!earlier?.final || match?.score) {
        const club = !match ? 0 : match.atHome ? fixture.home : fixture.away;
        placed.set(key, {
          element,
          fixture,
          club,
          counts,
          market: market ?? earlier?.market,
          final: !!match?.score,
          source,
        });
      }
    }
  }
  const lines = [...placed.values()];
  for (const [element, own] of Map.groupBy(lines, (line) => line.element)) {
    if (own.some(({ club }) => !club)) placeLive(own, players.get(element)!.club);
  }
  forgetZeroColumns(lines);
  return lines;
}
