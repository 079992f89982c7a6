/** A tournament's table and odds, from its fixtures and the results so far. */
import { DugoutError, messageOf, UsageError } from "../../io/errors.ts";
import { type DateOrder, parseDate } from "../../io/tables/dates.ts";
import { parseOptions } from "../../options/parse.ts";
import { isBlank } from "../feeds/cells.ts";
import { hasWinners, type Sheet } from "../feeds/sheets.ts";
import { BALLS_PER_SET, rateBalls } from "../laws.ts";
import { sideIndex, WITHHELD_TEAM } from "../names/sides.ts";
import type { CricketData } from "../open.ts";
import { sideFinder, standIns } from "./entrants.ts";
import { fixturesIn } from "./fixtures.ts";
import { placeKeys } from "./grounds.ts";
import { readGroups, readKnockOuts } from "./groups.ts";
import { resultHistory } from "./history.ts";
import { Margins } from "./margins.ts";
import { WinModel } from "./model.ts";
import { notesOn } from "./notes.ts";
import { type Fixture, type TournamentOptions, tournamentOptions } from "./options.ts";
import type { Result } from "./result.ts";
import { sampleTournament } from "./sample.ts";
import { emptySlots, scheduleOn, type Slot } from "./schedule.ts";
import { secondGroups } from "./second_stage.ts";
import { type Setup, simulate } from "./simulate.ts";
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

/** The fixture list among the files. Beside one without winners, a list with them is of results. */
function fixtureSheet({ sheets = [] }: CricketData): Sheet {
  const all = sheets.filter(({ kind }) => kind === "fixtures");
  const lists = all.every(hasWinners) ? all : all.filter((sheet) => !hasWinners(sheet));
  if (lists.length === 1) return lists[0];
  const sources = lists.map(({ table }) => table.source).join(", ");
  throw new UsageError(
    lists.length > 1
      ? `There are several fixture lists (${sources}); choose one with --fixtures.`
      : "No fixture list. Give a CSV file with Date, Team 1 and Team 2 among the sources or " +
        "with --fixtures (in the library and in a request, fixtures).",
  );
}

/** A fixture list's own winners are results only if there are no others to check its names by. */
function withoutSheet(data: CricketData, sheet?: Sheet): CricketData {
  const sheets = data.sheets?.filter((own) => own !== sheet) ?? [];
  const others = data.matches.length > 0 ||
    sheets.some((own) => own.kind === "results" || hasWinners(own));
  return others ? { ...data, sheets } : data;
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
  const { simulations, seed, winPoints, tiebreaks } = options;
  const sample = data.synthetic && !options.fixtures;
  const sheet = sample || options.fixtures ? undefined : fixtureSheet(data);
  const rows = (sheet ? fixturesIn(sheet) : options.fixtures ?? [])
    .map((fixture, i) => checked(fixture, i, options.dateOrder));
  const newcomers = [WITHHELD_TEAM, ...options.newTeams];
  const history = resultHistory(withoutSheet(data, sheet), options, [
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

  const listed = emptySlots(fixtures, side, asOf);
  const groups = readGroups(listed);
  const second = secondGroups(listed, groups);
  const last = second.length > 0 ? second.map(({ entrants }) => entrants) : [...groups.values()];
  const { qualifiers, playOffs } = readKnockOuts(listed, last.map(({ length }) => length), options);
  const slots = scheduleOn(asOf, listed, started, side);
  const model = new WinModel();
  for (const result of started) if (result.ended <= asOf) model.learn(result);
  model.fit();
  const { chance, hostAt } = matchChances(model, slots, asOf, host);
  const margins = new Margins(model.examples, options.washout);
  const sides = [...groups.values()].flat();
  const latest = sides.map((team) => started.findLast(({ teams }) => teams.includes(team)));
  const rules = {
    winPoints,
    tiebreaks,
    ballsPerOver: rateBalls(latest.flatMap((own) => own ?? [])),
  };
  const setup = { slots, groups, second, rules, qualifiers, playOffs, margins, chance };
  const tables = tournamentTables(setup, simulate(setup, simulations, seed), hostAt);

  notes.push(...notesOn(slots, second, sides.filter((_, i) => !latest[i])));
  if (rules.ballsPerOver === BALLS_PER_SET) notes.push("Net run rate is per five balls.");
  for (const note of notes) options.onNotice(note);
  return { asOf, simulations, seed, qualifiers, credit: history.credit, ...tables, notes };
}

function latestDay(results: Result[], fixtures: Fixture[]): string {
  const stated = fixtures.filter(({ result }) => !isBlank(result)).map(({ date }) => date);
  return [...results.map(({ ended }) => ended), ...stated].sort().at(-1)!;
}
