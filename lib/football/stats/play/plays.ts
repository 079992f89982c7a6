/** A match's valued actions, each with its place in the game. All the tables are made from these. */
import { type Events, hasTag } from "../../model/events.ts";
import { NO_PLAYER } from "../../model/ids.ts";
import { dateOf } from "../../model/match.ts";
import { Tag } from "../../model/vocabulary.ts";
import type { SeasonData, SeasonMatch } from "../../season_data.ts";
import { isShot, Kind, Result } from "../../values/action_kinds.ts";
import type { Action } from "../../values/actions.ts";
import { valuedMatches } from "../../values/current.ts";
import type { ValuedAction } from "../../values/vaep.ts";
import type { ValuedMatch } from "../../values/valuation.ts";
import { isAnyPass, isCompleted } from "./definitions.ts";
import { type Phase, phaseAt, type Possession, splitPossessions } from "./possessions.ts";
import { passReceiver, shotSupply } from "./supply.ts";

/** A match as the tables read it. */
export interface Game extends ValuedMatch {
  data: SeasonData;
  date: string;
  plays: Play[];
  possessions: Possession[];
  /** The id of its first possession. The others count on from there. */
  firstPossession: number;
}

/** An action in its match. */
export interface Play {
  game: Game;
  /** Its place among the match's actions. */
  at: number;
  action: Action;
  value: ValuedAction;
  /** Its possession's place among the match's. */
  possession: number;
  phase: Phase;
  /** Its team's goals less the opponents', before it. */
  lead: number;
  receiver: number | null;
  /** For a shot, who set it up. */
  supplier: number | null;
  /** For a pass, the shot that it set up. */
  shot: Play | null;
  /** Whether it is an attempt to beat an opponent, and not only a duel with the ball. */
  dribble: boolean;
}

/** More than any match has. */
const POSSESSION_IDS_A_MATCH = 10_000;
const DRIBBLE_TAGS = [Tag.takeOn, Tag.takeOnLeft, Tag.takeOnRight];

/** Some providers record every duel on the ball, and tag the dribbles. Others record only those. */
function dribbleTest(events: Events, actions: readonly Action[]): (action: Action) => boolean {
  const duel = ({ kind, event }: Action) =>
    kind === Kind.takeOn && !hasTag(events, event, Tag.dispossessed);
  const tagged = (action: Action) =>
    duel(action) && DRIBBLE_TAGS.some((tag) => hasTag(events, action.event, tag));
  return actions.some(tagged) ? tagged : duel;
}

function linkShots({ plays, events }: Game): void {
  for (const shot of plays.filter(({ action }) => isShot(action.kind))) {
    const row = shotSupply(events, shot.action.event);
    if (row === undefined || events.player[row] === NO_PLAYER) continue;
    shot.supplier = events.player[row];
    // A carry that leads to a pass has the same event, and comes before it.
    const pass = plays.findLast(({ action }) => action.event === row);
    if (pass) pass.shot = shot;
  }
}

/** `number` is the match's place in its store, from 1. */
function describeGame(data: SeasonData, valued: ValuedMatch, number: number): Game {
  const { events, match: { sheet } } = valued;
  const actions = valued.valued.map(({ action }) => action);
  const possessions = splitPossessions(actions);
  const firstPossession = number * POSSESSION_IDS_A_MATCH + 1;
  const game: Game = {
    ...valued,
    data,
    date: dateOf(sheet),
    plays: [],
    possessions,
    firstPossession,
  };
  const isDribble = dribbleTest(events, actions);
  let [possession, homeLead] = [0, 0];
  game.plays = actions.map((action, at) => {
    if (at === possessions[possession].end) possession++;
    const side = action.team === sheet.home.id ? 1 : -1;
    const lead = side * homeLead || 0;
    if (action.result === Result.goal) homeLead += side;
    if (action.result === Result.ownGoal) homeLead -= side;
    const reached = isAnyPass(action) && isCompleted(action);
    return {
      game,
      at,
      action,
      value: valued.valued[at],
      possession,
      phase: phaseAt(actions, possessions[possession], at),
      lead,
      receiver: reached ? passReceiver(events, action.event) : null,
      supplier: null,
      shot: null,
      dribble: isDribble(action),
    };
  });
  linkShots(game);
  return game;
}

/** Rated matches, one at a time. By default they are valued by the store's current model. */
export function games(
  data: SeasonData,
  matches: readonly SeasonMatch[],
  valued: Iterable<ValuedMatch> = matches.length > 0 ? valuedMatches(data, matches) : [],
): IteratorObject<Game> {
  const numbers = new Map(data.whole.rated.map(({ id }, i) => [id, i + 1]));
  return Iterator.from(valued).map((one) => describeGame(data, one, numbers.get(one.match.id)!));
}

/** The match that a possession's id belongs to, if there is one. */
export function possessionMatch(data: SeasonData, id: number): SeasonMatch | undefined {
  return data.whole.rated[Math.floor(id / POSSESSION_IDS_A_MATCH) - 1];
}
