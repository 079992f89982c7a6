/** From Cricsheet's JSON shape to a `Match`. */
import { z } from "zod";
import { DugoutError } from "../../../io/errors.ts";
import { describeIssues } from "../../../io/bytes/json.ts";
import { BALLS_PER_OVER, oversToBalls, splitOvers, totalRuns } from "../../laws.ts";
import type { Balls, Format, Innings, Match, Outcome, Person, Wicket } from "../../match.ts";
import {
  type CricsheetInfo,
  type CricsheetInnings,
  type CricsheetMatch,
  cricsheetSchema,
} from "./schema.ts";

const compiled = z.compile(cricsheetSchema);

const FORMAT_OF: Record<CricsheetInfo["match_type"], Format> = {
  ODI: "odi",
  Test: "test",
  T20: "t20",
  IT20: "t20",
  ODM: "odm",
  MDM: "mdm",
};
/** `Balls` gives a person one byte. */
const MOST_PEOPLE = 256;
const BYTES_PER_BALL = 12;
/** Umpires miscount an over by a ball or two. More than that is a fault of the file. */
const MOST_MISCOUNTED = 2;

/** The id of someone whom no registry lists. */
export function unregisteredId(name: string, team: string): string {
  return `${name} (${team})`;
}

/** The people of a match, each given a place when first named. */
class Teamsheets {
  readonly people: Person[] = [];
  readonly elevens: [number[], number[]] = [[], []];
  readonly #places = [new Map<string, number>(), new Map<string, number>()];

  constructor(private readonly info: CricsheetInfo, private readonly source: string) {
    info.teams.forEach((team, side) => {
      for (const name of ownValue(info.players, team) ?? []) this.place(name, side);
    });
  }

  place(name: string, side: number): number {
    return this.#places[side].get(name) ?? this.#add(name, side);
  }

  #add(name: string, side: number): number {
    // A stray or non-breaking space must not make a twelfth player.
    const tidy = name.replace(/\s+/g, " ").trim();
    if (tidy !== name) return this.place(tidy, side);
    const { registry, teams } = this.info;
    const id = ownValue(registry?.people, name) ?? unregisteredId(name, teams[side]);
    const place = this.people.push({ id, name }) - 1;
    if (place === MOST_PEOPLE) {
      throw new DugoutError(`${this.source}: more than ${MOST_PEOPLE} players in one match`);
    }
    this.#places[side].set(name, place);
    this.elevens[side].push(place);
    return place;
  }
}

function ownValue<T>(record: Record<string, T> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** The columns share one buffer, as allocating them is most of their cost. */
function emptyBalls(length: number): Balls {
  const buffer = new ArrayBuffer(BYTES_PER_BALL * length);
  let used = 2;
  const column = (): Uint8Array => new Uint8Array(buffer, length * used++, length);
  return {
    length,
    over: new Uint16Array(buffer, 0, length),
    batter: column(),
    nonStriker: column(),
    bowler: column(),
    runs: column(),
    wides: column(),
    noBalls: column(),
    byes: column(),
    legByes: column(),
    penalty: column(),
    nonBoundary: column(),
  };
}

function packBalls(
  { overs = [] }: CricsheetInnings,
  side: number,
  sheets: Teamsheets,
  where: string,
): { balls: Balls; wickets: Wicket[] } {
  const balls = emptyBalls(overs.reduce((sum, { deliveries }) => sum + deliveries.length, 0));
  const wickets: Wicket[] = [];
  let i = 0;
  for (const { over, deliveries } of overs) {
    for (const delivery of deliveries) {
      const { runs, extras } = delivery;
      balls.over[i] = over;
      balls.batter[i] = sheets.place(delivery.batter, side);
      balls.nonStriker[i] = sheets.place(delivery.non_striker, side);
      balls.bowler[i] = sheets.place(delivery.bowler, 1 - side);
      balls.runs[i] = runs.batter;
      if (runs.non_boundary) balls.nonBoundary[i] = 1;
      if (extras) {
        balls.wides[i] = extras.wides ?? 0;
        balls.noBalls[i] = extras.noballs ?? 0;
        balls.byes[i] = extras.byes ?? 0;
        balls.legByes[i] = extras.legbyes ?? 0;
        balls.penalty[i] = extras.penalty ?? 0;
      }
      if (totalRuns(balls, i) !== runs.total) {
        throw new DugoutError(
          `${where}, ball ${over}.${deliveries.indexOf(delivery) + 1}: the total is ` +
            `${runs.total}, but the batter's runs and the extras make ${totalRuns(balls, i)}`,
        );
      }
      for (const { player_out, kind, fielders = [] } of delivery.wickets ?? []) {
        const player = sheets.place(player_out, side);
        wickets.push({ ball: i, player, kind, fielders: fielders.flatMap((f) => f.name ?? []) });
      }
      i++;
    }
  }
  return { balls, wickets };
}

function packInnings(
  raw: CricsheetInnings,
  info: CricsheetInfo,
  sheets: Teamsheets,
  where: string,
): Innings {
  const side = info.teams.indexOf(raw.team);
  if (side < 0) {
    throw new DugoutError(`${where}: "${raw.team}" bats, but is not ${info.teams.join(" or ")}`);
  }
  const { runs = null, overs } = raw.target ?? {};
  const balls = overs === undefined ? null : oversToBalls(overs, info.balls_per_over);
  const innings = {
    team: raw.team,
    superOver: raw.super_over ?? false,
    declared: raw.declared ?? false,
    forfeited: raw.forfeited ?? false,
    penaltyRuns: { pre: raw.penalty_runs?.pre ?? 0, post: raw.penalty_runs?.post ?? 0 },
    target: raw.target ? { runs, balls } : null,
    miscountedOvers: Object.keys(raw.miscounted_overs ?? {}).map(Number),
    ...packBalls(raw, side, sheets, where),
    absentHurt: (raw.absent_hurt ?? []).map((name) => sheets.place(name, side)),
  };
  const perOver = info.balls_per_over ?? BALLS_PER_OVER;
  const long = splitOvers(innings, perOver).find(({ legal }) => legal > perOver + MOST_MISCOUNTED);
  if (!long) return innings;
  throw new DugoutError(
    `${where}, over ${innings.balls.over[long.from]}: ${long.legal} legal balls in an over of ` +
      `${perOver}; are rows repeated?`,
  );
}

function packOutcome({ outcome = {} }: CricsheetInfo): Outcome {
  return {
    result: outcome.result ?? (outcome.winner ? "win" : "unknown"),
    winner: outcome.result ? null : outcome.winner ?? null,
    eliminator: outcome.eliminator ?? outcome.bowl_out ?? null,
    method: outcome.method ?? null,
    byRuns: outcome.by?.runs ?? null,
    byWickets: outcome.by?.wickets ?? null,
    byInnings: Boolean(outcome.by?.innings),
  };
}

/** Packs a match that is known to fit the schema. `source` names it in errors. */
export function packMatch({ info, innings }: CricsheetMatch, id: string, source: string): Match {
  const sheets = new Teamsheets(info, source);
  const dates = info.dates.toSorted();
  return {
    id,
    date: dates[0],
    dates,
    format: FORMAT_OF[info.match_type],
    gender: info.gender ?? null,
    teamType: info.team_type ?? null,
    teams: [info.teams[0], info.teams[1]],
    people: sheets.people,
    elevens: sheets.elevens,
    venue: info.venue ?? null,
    city: info.city ?? null,
    event: info.event?.name?.toString() ?? null,
    stage: info.event?.stage?.toString() ?? null,
    group: info.event?.group?.toString() ?? null,
    toss: info.toss ?? null,
    outcome: packOutcome(info),
    overs: info.overs ?? null,
    ballsPerOver: info.balls_per_over ?? BALLS_PER_OVER,
    innings: innings.map((raw, i) => packInnings(raw, info, sheets, `${source}, innings ${i + 1}`)),
  };
}

/** Checks a value of Cricsheet's JSON shape, and packs it. */
export function matchFromJson(value: unknown, id: string, source: string): Match {
  const parsed = compiled.safeParse(value);
  if (parsed.success) return packMatch(parsed.data, id, source);
  throw new DugoutError(`${source}: not a Cricsheet match: ${describeIssues(parsed.error)}`);
}
