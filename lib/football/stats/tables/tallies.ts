/** What each player and team did in a match. A match is counted once, however often it is asked for. */
import { matchLength } from "../../model/clock.ts";
import { NO_PLAYER } from "../../model/ids.ts";
import { LENGTH, WIDTH } from "../../model/pitch.ts";
import { Period } from "../../model/vocabulary.ts";
import type { SeasonData, SeasonMatch } from "../../season_data.ts";
import { isRestart, isShot, Kind } from "../../values/action_kinds.ts";
import { currentValuation } from "../../values/current.ts";
import { matchRating } from "../../values/match_rating.ts";
import { matchOutings } from "../../values/outings.ts";
import { LATER_MEASURES, noValue } from "../../values/players.ts";
import { keyed } from "../../values/records.ts";
import type { Valuation } from "../../values/valuation.ts";
import { isCompleted, isHighUp, isInBuildUp, isOpenPass } from "../play/definitions.ts";
import { anyGoal, expectedPoints } from "../play/expected_points.ts";
import { type Game, games, type Play } from "../play/plays.ts";
import { COUNT_NAMES, EVENT_COUNTS, isTackle, PLAY_COUNTS, SUPPLY_COUNTS } from "./counts.ts";

/** Sums that are no columns themselves, but that columns are worked out from. */
// deno-fmt-ignore
const PARTS = [
  "matches", "minutes", "starts", "marks", "placed", "depth", "width",
  "buildUpPasses", "pressing", "expectedPoints",
] as const;
const NAMES = [...COUNT_NAMES, ...PARTS];
const AT = keyed(NAMES, (_, i) => i);

/** Sums over one match or several. `depth` and `width` add up the places of `placed` actions. */
export type Tally = Record<typeof NAMES[number], number>;

/** A match's tallies, by id. A team's also counts what nobody on the sheet is known to have done. */
export interface MatchTallies {
  players: Map<number, { team: number; tally: Tally }>;
  teams: Map<number, Tally>;
}

/** Hot loops add to arrays, which become tallies at the end. */
type Sums = Map<number, Float64Array>;

function indexed<Adds>(counts: Record<string, [string, string, Adds]>): [number, Adds][] {
  return Object.entries(counts).map(([name, [, , adds]]) => [AT[name as keyof Tally], adds]);
}

const OF_PLAYS = indexed<(play: Play) => number | boolean>(PLAY_COUNTS);
const OF_SUPPLY = indexed<(play: Play) => number | boolean>(SUPPLY_COUNTS);
const OF_EVENTS = indexed(EVENT_COUNTS);

function countPlays({ plays }: Game, players: Sums, teams: Sums): void {
  const nobody = new Float64Array(NAMES.length);
  for (const play of plays) {
    const { action, supplier } = play;
    const [own, team] = [players.get(action.player) ?? nobody, teams.get(action.team) ?? nobody];
    for (const [at, adds] of OF_PLAYS) {
      const amount = +adds(play);
      own[at] += amount;
      team[at] += amount;
    }
    for (const [at, adds] of supplier === null ? [] : OF_SUPPLY) {
      (players.get(supplier!) ?? nobody)[at] += +adds(play);
      team[at] += +adds(play);
    }
    if (isRestart(action.kind)) continue;
    own[AT.placed]++;
    own[AT.depth] += action.x;
    own[AT.width] += Math.abs(action.y - WIDTH / 2);
  }
}

function countEvents({ events }: Game, players: Sums, teams: Sums): void {
  for (let row = 0; row < events.length; row++) {
    if (events.period[row] === Period.shootOut) continue;
    for (const [at, adds] of OF_EVENTS) {
      if (!adds(events, row)) continue;
      for (const sums of [players.get(events.player[row]), teams.get(events.team[row])]) {
        if (sums) sums[at]++;
      }
    }
  }
}

/** Tackles, interceptions, fouls and challenges that were dribbled past, high up the pitch. */
function pressing({ plays, events }: Game, team: number): number {
  const tackles = events.x.filter((x, row) =>
    events.team[row] === team && isTackle(events, row) && isHighUp({ x: x * LENGTH / 100 })
  );
  const others = plays.filter(({ action, dribble }) =>
    action.team === team
      ? (action.kind === Kind.interception || action.kind === Kind.foul) && isHighUp(action)
      : dribble && isCompleted(action) && isInBuildUp(action)
  );
  return tackles.length + others.length;
}

/** A team's chance to score in each of the possessions in which it shot. */
function chances({ plays }: Game, team: number): number[] {
  const shots = plays.filter(({ action }) => action.team === team && isShot(action.kind));
  return [...Map.groupBy(shots, ({ possession }) => possession).values()]
    .map((own) => anyGoal(own.map(({ value }) => value.xg)));
}

function finished(sums: Float64Array, rest: Partial<Tally>): Tally {
  const tally = Object.assign(keyed(NAMES, (_, i) => sums[i]), { matches: 1 }, rest);
  tally.non_penalty_goals = Math.max(0, tally.goals - tally.penalty_goals);
  tally.defensive_actions = tally.tackles + tally.interceptions + tally.clearances;
  tally.saves = tally.shots_on_target_faced - tally.goals_conceded;
  return tally;
}

/** Counts one match. */
function tallyGame(game: Game): MatchTallies {
  const { sheet, scorers } = game.match;
  const blank = (ids: number[]): Sums =>
    new Map(ids.map((id) => [id, new Float64Array(NAMES.length)]));
  const outings = matchOutings(sheet, game.valued);
  // A scorer whom the sheet does not bring on keeps his goals, though he has no minutes.
  const sides = new Map(
    [...outings.map(({ spell }) => spell), ...scorers.goals]
      .filter(({ player }) => player !== NO_PLAYER).map(({ player, team }) => [player, team]),
  );
  const [players, teams] = [blank([...sides.keys()]), blank([sheet.home.id, sheet.away.id])];
  countPlays(game, players, teams);
  countEvents(game, players, teams);
  return {
    players: new Map(Array.from(sides, ([player, team]) => {
      const outing = outings.find(({ spell }) => spell.player === player);
      const value = outing?.value ?? noValue(player, team);
      const tally = finished(players.get(player)!, {
        minutes: value.minutes,
        marks: matchRating(value, game.data.player(player).role),
        starts: outing?.spell.starter ? 1 : 0,
        goals: scorers.goals.find((scorer) => scorer.player === player)?.goals ?? 0,
        shots_on_target_faced: value.faced,
        goals_conceded: value.conceded,
        goals_prevented: LATER_MEASURES.goals_prevented(value),
      });
      return [player, { team, tally }];
    })),
    teams: new Map([[sheet.home, sheet.away], [sheet.away, sheet.home]].map(([own, other]) => [
      own.id,
      finished(teams.get(own.id)!, {
        minutes: matchLength(sheet),
        goals: own.score,
        buildUpPasses: game.plays.filter(({ action }) =>
          action.team === own.id && isOpenPass(action) && isInBuildUp(action)
        ).length,
        pressing: pressing(game, own.id),
        expectedPoints: expectedPoints(chances(game, own.id), chances(game, other.id)),
      }),
    ])),
  };
}

const counted = new WeakMap<Valuation, Map<SeasonMatch, MatchTallies>>();

/** The tallies of these rated matches, by the store's current values. */
export function matchTallies(data: SeasonData, matches: readonly SeasonMatch[]): MatchTallies[] {
  if (matches.length === 0) return [];
  const valuation = currentValuation(data);
  if (!counted.has(valuation)) counted.set(valuation, new Map());
  const known = counted.get(valuation)!;
  for (const game of games(data, matches.filter((match) => !known.has(match)))) {
    known.set(game.match, tallyGame(game));
  }
  return matches.map((match) => known.get(match)!);
}

/** Several tallies as one. */
export function addTallies(tallies: readonly Tally[]): Tally {
  return keyed(NAMES, (name) => tallies.reduce((total, tally) => total + tally[name], 0));
}
