/** A tournament's table and odds, from its fixtures and the results so far. */
import { DugoutError, messageOf, UsageError } from "../../io/errors.ts";
import { type DateOrder, parseDate } from "../../io/tables/dates.ts";
import { parseOptions } from "../../options/parse.ts";
import { sideIndex } from "../names/sides.ts";
import type { CricketData } from "../open.ts";
import { sideFinder, standIns, WITHHELD_TEAM } from "./entrants.ts";
import { fixturesIn, isBlank } from "./fixtures.ts";
import { countQualifiers, readGroups } from "./groups.ts";
import { resultHistory } from "./history.ts";
import { Margins } from "./margins.ts";
import { WinModel } from "./model.ts";
import { notesOn } from "./notes.ts";
import { type Fixture, type TournamentOptions, tournamentOptions } from "./options.ts";
import { placeKeys, type Result } from "./result.ts";
import { sampleTournament } from "./sample.ts";
import { emptySlots, scheduleOn, type Slot } from "./schedule.ts";
import { type Setup, simulate } from "./simulate.ts";
import { emptyTable, enter } from "./standings.ts";
import { type TournamentTables, tournamentTables } from "./tables.ts";

export interface Tournament extends TournamentTables {
  /** The last day whose results count. */
  asOf: string;
  simulations: number;
  seed: number;
  /** How many sides reach the knock-outs. */
  qualifiers: number;
  credit: string;
  /** What was assumed: wash-outs, wrong dates, approximate run rates. */
  notes: string[];
}

/** Tournaments use minor grounds, where one visitor may have played twice and the host never. */
const HOST_STAYS = 4;

function listedFixtures({ sheets = [] }: CricketData): Fixture[] {
  const lists = sheets.filter(({ kind }) => kind === "fixtures");
  if (lists.length === 1) return fixturesIn(lists[0]);
  const sources = lists.map(({ table }) => table.source).join(", ");
  throw new UsageError(
    lists.length > 1
      ? `There are several fixture lists (${sources}); choose one with --fixtures.`
      : "No fixture list. Give a CSV file with Date, Team 1 and Team 2 among the sources or " +
        "with --fixtures (in the library and in a request, fixtures).",
  );
}

/** A fixture with its day read, and its place for messages. */
function checked(fixture: Fixture, i: number, dateOrder?: DateOrder): Fixture {
  const { source = `fixture ${i + 1}`, date } = fixture;
  try {
    return { ...fixture, source, date: parseDate(date, dateOrder) };
  } catch (error) {
    throw new UsageError(`${source}: ${messageOf(error)}`);
  }
}

/** The sides that fixtures name, as they spell them. */
function namedSides(fixtures: Fixture[]): { date: string; teams: string[] }[] {
  return fixtures.map(({ date, team_1 = "", team_2 = "" }) => ({
    date,
    teams: [team_1, team_2].filter((team) => !isBlank(team)),
  }));
}

/** Chances as of one day. A ground that tells nothing has the host of most of the others. */
function matchChances(
  model: WinModel,
  slots: Slot[],
  date: string,
  named?: string,
): { chance: Setup["chance"]; hostAt(slot?: Slot): string | null } {
  const owners = new Map(slots.map((slot) => [
    slot,
    model.grounds.homeSide(placeKeys(slot.fixture.ground), HOST_STAYS),
  ]));
  const usual = [...Map.groupBy(owners.values(), (owner) => owner)]
    .find(([, grounds]) => 2 * grounds.length > slots.length)?.[0] ?? null;
  const hostAt = (slot?: Slot): string | null => named ?? (slot && owners.get(slot)) ?? usual;
  const known = new Map<string, number>();
  function chance(teams: [string, string], slot?: Slot): number {
    const host = hostAt(slot);
    const key = `${teams[0]}\n${teams[1]}\n${host}`;
    if (!known.has(key)) known.set(key, model.chance({ date, teams, host }));
    return known.get(key)!;
  }
  return { chance, hostAt };
}

/**
 * The table at the end of the day `asOf`, and seeded simulations of the rest. Nothing later is
 * used, nor are the sides that a fixture list names for knock-outs that were still to come.
 *
 * @example cricket.tournament(await cricket.open("data/cricket"), { asOf: "2019-06-30" }).odds
 */
export function tournament(data: CricketData, given?: TournamentOptions): Tournament {
  const options = parseOptions(tournamentOptions, given);
  const { simulations, seed, ...rules } = options;
  const sample = data.synthetic && !options.fixtures;
  const rows = (sample ? [] : options.fixtures ?? listedFixtures(data))
    .map((fixture, i) => checked(fixture, i, options.dateOrder));
  const newcomers = [WITHHELD_TEAM, ...options.newTeams];
  const history = resultHistory(data, options, [
    { date: "", teams: newcomers },
    ...namedSides(rows),
  ]);
  const { fixtures, results } = sample
    ? sampleTournament(history.results)
    : { fixtures: rows, results: history.results };
  const asOf = options.asOf ?? latestDay(results, fixtures);
  const started = results.filter(({ date }) => date <= asOf);
  if (started.length === 0) {
    throw new DugoutError(
      `No results by ${asOf} to learn from; the first is of ${results[0].date}.`,
    );
  }

  const { notes } = history;
  const onNotice = (note: string): void => void notes.push(note);
  const due = namedSides(fixtures).map((own) => ({ ...own, teams: own.teams.map(history.side) }));
  const others = standIns(due, started, onNotice);
  const known = new Set([...results.flatMap(({ teams }) => teams), ...newcomers.map(history.side)]);
  const side = sideFinder(known, (name) => others.get(history.side(name)) ?? history.side(name));
  const host = options.host && sideIndex(known, { onNotice }).get(history.side(options.host)).name;

  const listed = emptySlots(fixtures, side);
  const groups = readGroups(listed);
  const sides = [...groups.values()];
  const qualifiers = countQualifiers(listed, sides, options.qualifiers);
  const slots = scheduleOn(asOf, listed, started, side);
  const model = new WinModel();
  for (const result of started) if (result.ended <= asOf) model.learn(result);
  model.fit();
  const { chance, hostAt } = matchChances(model, slots, asOf, host);
  const table = emptyTable(sides.flat());
  for (const { stage, decision } of slots) if (!stage && decision) enter(table, decision, rules);
  const margins = new Margins(model.examples, options.washout);
  const setup = { slots, groups: sides, table, rules, qualifiers, margins, chance };
  const tallies = simulate(setup, simulations, seed);

  const unseen = sides.flat().filter((team) => !started.some(({ teams }) => teams.includes(team)));
  notes.push(...notesOn(slots, unseen));
  for (const note of notes) options.onNotice(note);
  const tables = tournamentTables(setup, groups, tallies, hostAt);
  return { asOf, simulations, seed, qualifiers, credit: history.credit, ...tables, notes };
}

function latestDay(results: Result[], fixtures: Fixture[]): string {
  const stated = fixtures.filter(({ result }) => !isBlank(result)).map(({ date }) => date);
  return [...results.map(({ ended }) => ended), ...stated].sort().at(-1)!;
}
