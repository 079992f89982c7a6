/** A tournament's table and odds, from its fixtures and the results so far. */
import type { ColumnTable } from "arquero";
import { DugoutError, UsageError } from "../../io/errors.ts";
import { parseOptions } from "../../options/parse.ts";
import type { CricketData } from "../open.ts";
import { fixturesIn, isBlank } from "./fixtures.ts";
import { groupsOf, qualifiersOf } from "./groups.ts";
import { dateOption, historyOf } from "./history.ts";
import { Margins } from "./margins.ts";
import { WinModel } from "./model.ts";
import { notesOn } from "./notes.ts";
import {
  type Fixture,
  type HistoryOptions,
  type TournamentOptions,
  tournamentOptions,
} from "./options.ts";
import { placesOf, type Result } from "./result.ts";
import { sampleTournament } from "./sample.ts";
import { scheduleOn, type Slot, slotsOf } from "./schedule.ts";
import { type Setup, simulate } from "./simulate.ts";
import { emptyTable, enter } from "./standings.ts";
import { tournamentTables } from "./tables.ts";
import { Teams, WITHHELD_TEAM } from "./teams.ts";

export interface Tournament {
  /** The last day whose results count. */
  asOf: string;
  simulations: number;
  seed: number;
  /** How many sides reach the knock-outs. */
  qualifiers: number;
  /** The points table so far. */
  table: ColumnTable;
  /** The projected table, and each side's chance of each knock-out round and of the title. */
  odds: ColumnTable;
  /** Each side's chance of each place in its group. */
  positions: ColumnTable;
  /** Each fixture with its result, or with the first side's chance if anyone wins it. */
  fixtures: ColumnTable;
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

/** The fixtures with their dates and places, and the results, which the sample's adds to. */
function inputsOf(
  data: CricketData,
  history: Result[],
  options: HistoryOptions & { fixtures?: Fixture[] },
): { fixtures: Fixture[]; results: Result[] } {
  const { fixtures, results } = data.synthetic && !options.fixtures
    ? sampleTournament(history)
    : { fixtures: options.fixtures ?? listedFixtures(data), results: [] };
  return {
    results: [...history, ...results],
    fixtures: fixtures.map((fixture, i) => {
      const source = fixture.source ?? `fixture ${i + 1}`;
      return { ...fixture, source, date: dateOption(source, fixture.date, options)! };
    }),
  };
}

/** Chances as of one day. A ground that tells nothing has the host of most of the others. */
function chancesOf(
  model: WinModel,
  slots: Slot[],
  date: string,
  named?: string,
): { chance: Setup["chance"]; hostOf(slot?: Slot): string | null } {
  const owners = new Map(slots.map((slot) => [
    slot,
    model.grounds.ownerOf(placesOf(slot.fixture.ground), HOST_STAYS),
  ]));
  const usual = [...Map.groupBy(owners.values(), (owner) => owner)]
    .find(([, grounds]) => 2 * grounds.length > slots.length)?.[0] ?? null;
  const hostOf = (slot?: Slot): string | null => named ?? (slot && owners.get(slot)) ?? usual;
  const known = new Map<string, number>();
  function chance(teams: [string, string], slot?: Slot): number {
    const host = hostOf(slot);
    const key = `${teams[0]}\n${teams[1]}\n${host}`;
    if (!known.has(key)) known.set(key, model.chance({ date, teams, host }));
    return known.get(key)!;
  }
  return { chance, hostOf };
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
  const rules = { winPoints, tiebreaks };
  const history = historyOf(data, options);
  const { fixtures, results } = inputsOf(data, history.results, options);
  const names = new Teams(results.flatMap(({ teams }) => teams));
  for (const team of [WITHHELD_TEAM, ...options.newTeams]) names.add(team);
  const listed = slotsOf(fixtures, names);
  const groups = groupsOf(listed);
  const sides = [...groups.values()];
  const qualifiers = qualifiersOf(listed, sides, options.qualifiers);
  const asOf = options.asOf ?? latestDay(results, fixtures);
  const started = results.filter(({ date }) => date <= asOf);
  if (started.length === 0) {
    throw new DugoutError(
      `No results by ${asOf} to learn from; the first is of ${results[0].date}.`,
    );
  }
  const slots = scheduleOn(asOf, listed, started, names);

  const model = new WinModel();
  for (const result of started) if (result.ended <= asOf) model.learn(result);
  model.fit();
  const host = options.host === undefined ? undefined : names.get(options.host, "host");
  const { chance, hostOf } = chancesOf(model, slots, asOf, host);
  const table = emptyTable(sides.flat());
  for (const { stage, decision } of slots) if (!stage && decision) enter(table, decision, rules);
  const margins = new Margins(model.examples, options.washout);
  const setup = { slots, groups: sides, table, rules, qualifiers, margins, chance };
  const tallies = simulate(setup, simulations, seed);

  const unseen = sides.flat().filter((team) => !started.some(({ teams }) => teams.includes(team)));
  return {
    ...{ asOf, simulations, seed, qualifiers, credit: history.credit },
    ...tournamentTables(setup, groups, tallies, hostOf),
    notes: [...history.notes, ...notesOn(slots, unseen)],
  };
}

function latestDay(results: Result[], fixtures: Fixture[]): string {
  const stated = fixtures.filter(({ result }) => !isBlank(result)).map(({ date }) => date);
  return [...results.map(({ ended }) => ended), ...stated].sort().at(-1)!;
}
