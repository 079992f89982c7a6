/** Catches, stumpings and run-outs. */
import type { ColumnTable } from "arquero";
import { DugoutError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import { counted } from "../../io/words.ts";
import { parseOptions } from "../../options/parse.ts";
import { unregisteredId } from "../feeds/cricsheet/json.ts";
import { ELEVEN } from "../laws.ts";
import type { Dismissal, Match, Person } from "../match.ts";
import type { CricketData } from "../open.ts";
import { type RecordOptions, recordOptions } from "./options.ts";
import { countedInnings, playerId, selectAlike } from "./select.ts";

type Column = "catches" | "stumpings" | "runOuts";
type Fielder = Person & Record<Column, number> & { team: string; matches: Set<Match> };

const COLUMNS: Partial<Record<Dismissal, Column>> = {
  "caught": "catches",
  "caught and bowled": "catches",
  "stumped": "stumpings",
  "run out": "runOuts",
};

/** Finds a fielder of one side by name. A substitute is nobody. */
function fielderFinder(
  matches: Match[],
): (match: Match, side: number, name: string) => Person | undefined {
  const known = new Map(
    matches.flatMap(({ teams, elevens, people }) =>
      elevens.flatMap((eleven, side) =>
        eleven.map((i) => [unregisteredId(people[i].name, teams[side]), people[i]] as const)
      )
    ),
  );
  return ({ teams, elevens, people }, side, name) => {
    const named = elevens[side].map((place) => people[place]).find((own) => own.name === name);
    if (named || elevens[side].length >= ELEVEN) return named;
    // A file without team sheets lists only those who batted or bowled.
    const id = unregisteredId(name, teams[side]);
    return known.get(id) ?? { id, name };
  };
}

/**
 * One row a fielder, the most `dismissals` (catches and stumpings) first. Everyone who had a hand in
 * a run-out is credited with it. As in official records, substitutes' work is left out.
 *
 * @example cricket.fielding(data, { team: "India", top: 5 })
 */
export function fielding(data: CricketData, given?: RecordOptions): ColumnTable {
  const options = parseOptions(recordOptions, given);
  const id = playerId(data, options.player, options);
  const { matches, side: sideName, isWanted } = selectAlike(data, options, [id]);
  const find = fielderFinder(matches);
  const records = new Map<string, Fielder>();
  function record(person: Person, match: Match, side: number): Fielder {
    const own = records.get(person.id) ??
      { ...person, team: "", matches: new Set(), catches: 0, stumpings: 0, runOuts: 0 };
    own.team = sideName(match.teams[side]);
    own.matches.add(match);
    records.set(person.id, own);
    return own;
  }
  const seen = { named: 0, unnamed: 0, substitutes: 0 };
  for (const match of matches) {
    for (const side of [0, 1].filter((own) => isWanted(match.teams[own]))) {
      for (const place of match.elevens[side]) record(match.people[place], match, side);
      const against = countedInnings([match]).filter(({ innings }) =>
        innings.team !== match.teams[side]
      );
      for (const { innings: { wickets, balls } } of against) {
        for (const { kind, ball, fielders } of wickets.filter(({ kind }) => COLUMNS[kind])) {
          const own = kind === "caught and bowled";
          if (!own) seen[fielders.length > 0 ? "named" : "unnamed"]++;
          const people = own
            ? [match.people[balls.bowler[ball]]]
            : fielders.map((name) => find(match, side, name));
          for (const person of people) {
            if (person) record(person, match, side)[COLUMNS[kind]!]++;
            else seen.substitutes++;
          }
        }
      }
    }
  }
  if (seen.named === 0 && seen.unnamed > 0) {
    throw new DugoutError(
      "These files name no fielders, as older csv2 does not. Cricsheet's JSON does.",
    );
  }
  if (seen.unnamed + seen.substitutes > 0) {
    options.onNotice(
      `Left out: ${counted(seen.unnamed, "dismissal")} with no fielder named, and ` +
        `${seen.substitutes} by substitutes.`,
    );
  }
  const dismissals = (own: Fielder): number => own.catches + own.stumpings;
  const rows = [...records.values()].filter((own) => !id || own.id === id)
    .sort((a, b) => dismissals(b) - dismissals(a) || b.runOuts - a.runOuts);
  return tableOf(rows.slice(0, options.top), {
    player_id: (own) => own.id,
    name: (own) => own.name,
    team: (own) => own.team,
    matches: (own) => own.matches.size,
    dismissals,
    catches: (own) => own.catches,
    stumpings: (own) => own.stumpings,
    run_outs: (own) => own.runOuts,
    per_match: (own) => dismissals(own) / own.matches.size,
  });
}
