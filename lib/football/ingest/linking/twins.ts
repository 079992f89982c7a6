/** Tells by their events that two providers' matches are one, and who is who in them. */
import { DAY_MS } from "../../../io/tables/dates.ts";
import { type Events, isGoal, isOwnGoal } from "../../model/events.ts";
import { NO_PLAYER } from "../../model/ids.ts";
import { isPass } from "../../model/kinds.ts";
import { type Sheet, UNDATED } from "../../model/match.ts";
import { distance } from "../../model/pitch.ts";

/** Two providers' records of one match, and the ids in the first that are others in the second. */
export interface Twins {
  sheets: [Sheet, Sheet];
  teams: Map<number, number>;
  players: Map<number, number>;
}

/** Providers date a match in zones of their own, and some give no time of day. */
const SAME_DAY_MS = 1.5 * DAY_MS;
const GOAL_SECONDS = 20;
/** How far apart two providers put one pass. Places run from 0 to 100. */
const PASS = { seconds: 4, places: 12 };
/** Two records of one match share most of their passes, and two matches about one in ten. */
const SHARED_PASSES = 0.4;
const LEAST_VOTES = 3;

export function onSameDay(a: Sheet, b: Sheet): boolean {
  return a.kickoff !== UNDATED &&
    Math.abs(Date.parse(a.kickoff) - Date.parse(b.kickoff)) <= SAME_DAY_MS;
}

/** A time that runs on through all periods. */
const timeAt = (events: Events, row: number) => 10_000 * events.period[row] + events.seconds[row];

function rowsWhere(events: Events, test: (row: number) => boolean): number[] {
  return Array.from(events.id, (_, row) => row).filter(test);
}

/** The rows of the passes that both have, and whether those are enough for one match. */
function sharedPasses(a: Events, b: Events): [number, number][] | undefined {
  const [own, others] = [a, b].map((events) =>
    rowsWhere(events, (row) => isPass(events.kind[row]))
  );
  const pairs: [number, number][] = [];
  let from = 0;
  for (const row of own) {
    const apart = (at: number) => timeAt(b, others[at]) - timeAt(a, row);
    const gap = (other: number) => distance(a.x[row] - b.x[other], a.y[row] - b.y[other]);
    while (apart(from) < -PASS.seconds) from++;
    let nearest: number | undefined;
    for (let at = from; apart(at) <= PASS.seconds; at++) {
      if (gap(others[at]) <= (nearest === undefined ? PASS.places : gap(nearest))) {
        nearest = others[at];
      }
    }
    if (nearest !== undefined) pairs.push([row, nearest]);
  }
  return pairs.length >= Math.max(LEAST_VOTES, SHARED_PASSES * own.length) ? pairs : undefined;
}

/** The pairs that have most of the votes of both their ids. */
function elect(votes: readonly [number, number][]): Map<number, number> {
  const received = Map.groupBy(votes, ([, other]) => other);
  const elected = new Map<number, number>();
  for (const [id, cast] of Map.groupBy(votes, ([id]) => id)) {
    for (const [other, { length }] of Map.groupBy(cast, ([, other]) => other)) {
      const most = 2 * length > Math.max(cast.length, received.get(other)!.length);
      const somebody = id !== NO_PLAYER && other !== NO_PLAYER;
      if (most && somebody && length >= LEAST_VOTES) elected.set(id, other);
    }
  }
  return elected;
}

/** The two matches as twins, if their passes show them to be. */
export function asTwins(
  sheets: [Sheet, Sheet],
  read: (match: number) => Events,
): Twins | undefined {
  const [a, b] = sheets.map(({ id }) => read(id));
  const passes = sharedPasses(a, b);
  const votes = (column: "team" | "player") =>
    elect(passes!.map(([own, other]) => [a[column][own], b[column][other]]));
  return passes && { sheets, teams: votes("team"), players: votes("player") };
}

/** The matches of `list` that are also among the `known`, whatever their clubs are called. */
export function findTwins(
  list: readonly Sheet[],
  known: readonly Sheet[],
  read: (match: number) => Events,
): Twins[] {
  const score = ({ home, away }: Sheet) => [home.score, away.score].sort().join();
  const byScore = Map.groupBy(known, score);
  const goals = new Map<Sheet, number[]>();
  const goalTimes = (sheet: Sheet): number[] => {
    if (!goals.has(sheet)) {
      const events = read(sheet.id);
      const rows = rowsWhere(events, (row) => isGoal(events, row) || isOwnGoal(events, row));
      goals.set(sheet, rows.map((row) => timeAt(events, row)));
    }
    return goals.get(sheet)!;
  };
  const mayBe = (a: Sheet, b: Sheet) =>
    onSameDay(a, b) || ([a.kickoff, b.kickoff].includes(UNDATED) &&
      goalTimes(a).every((time, i) => Math.abs(time - goalTimes(b)[i]) <= GOAL_SECONDS));
  return list.flatMap((sheet) =>
    (byScore.get(score(sheet)) ?? []).filter((other) => mayBe(sheet, other))
      .flatMap((other) => asTwins([sheet, other], read) ?? [])
  );
}
