/** What is counted of players and teams. Each count is defined here, and nowhere else. */
import { type Events, hasTag } from "../../model/events.ts";
import { EventKind, EventResult } from "../../model/kinds.ts";
import { Tag } from "../../model/vocabulary.ts";
import { Body, isShot, Kind, Result } from "../../values/action_kinds.ts";
import { isOnTarget } from "../../values/xg.ts";
import * as is from "../play/definitions.ts";
import type { Play } from "../play/plays.ts";

/** A count's name on a chart, its meaning, and what one play or event adds to it. */
type Count<From extends unknown[]> = [
  label: string,
  meaning: string,
  adds: (...from: From) => number | boolean,
];

const isGoal = ({ action }: Play) => action.result === Result.goal;
const isPenalty = ({ action }: Play) => action.kind === Kind.penalty;
const isCarry = ({ action }: Play) => action.kind === Kind.carry;
const isPass = ({ action }: Play) => is.isOpenPass(action);
const isSetPlay = ({ phase }: Play) => ["corner", "free_kick", "throw_in"].includes(phase);
const isKind = (kind: number) => ({ action }: Play) => action.kind === kind;

function winsBall({ game, possession, at }: Play): boolean {
  const { first, origin } = game.possessions[possession];
  return first === at && origin === "regain";
}

/** Counted for whoever made the play. */
// deno-fmt-ignore
export const PLAY_COUNTS = {
  shots: ["Shots", "Attempts at goal, with penalties", ({ action }) => isShot(action.kind)],
  shots_on_target: ["Shots on target", "Shots that scored or were saved", ({ action }) => isOnTarget(action)],
  xg: ["xG", "Expected goals", ({ value }) => value.xg],
  npxg: ["Non-penalty xG", "Expected goals without penalties", (play) => isPenalty(play) ? 0 : play.value.xg],
  set_piece_xg: ["Set-piece xG", "xG in the phases corner, free kick and throw-in", (play) => isSetPlay(play) ? play.value.xg : 0],
  counter_xg: ["Counter-attack xG", "xG in the phase counter", ({ phase, value }) => phase === "counter" ? value.xg : 0],
  penalty_goals: ["Penalty goals", "Penalties scored, without shoot-outs", (play) => isPenalty(play) && isGoal(play)],
  headed_shots: ["Headed shots", "Shots with the head or body", ({ action }) => isShot(action.kind) && action.body === Body.head],
  passes: ["Passes", "Passes and crosses tried in open play", isPass],
  passes_completed: ["Completed passes", "Those that reached a team-mate", (play) => isPass(play) && is.isCompleted(play.action)],
  progressive_passes: ["Progressive passes", "Passes that are `progressive`", (play) => isPass(play) && is.isProgressive(play.action)],
  passes_into_box: ["Passes into the box", "Passes that are `into_box`", (play) => isPass(play) && is.entersBox(play.action)],
  final_third_passes: ["Final-third passes", "Passes tried from within the final third", (play) => isPass(play) && is.inFinalThird(play.action.x)],
  crosses: ["Crosses", "Crosses tried in open play", isKind(Kind.cross)],
  corners: ["Corners", "Corners taken", isKind(Kind.corner)],
  progressive_carries: ["Progressive carries", "Carries that are `progressive`", (play) => isCarry(play) && is.isProgressive(play.action)],
  carries_into_box: ["Carries into the box", "Carries that are `into_box`", (play) => isCarry(play) && is.entersBox(play.action)],
  take_ons: ["Take-ons", "Attempts to dribble past an opponent", ({ dribble }) => dribble],
  take_ons_won: ["Take-ons won", "Those that beat him", ({ dribble, action }) => dribble && is.isCompleted(action)],
  box_actions: ["Actions in the box", "Passes, take-ons and shots in the opponents' box, without penalties",
    (play) => (isPass(play) || play.dribble || play.action.kind === Kind.shot) && is.inBox(play.action.x, play.action.y)],
  interceptions: ["Interceptions", "Passes and shots that were cut out or blocked", isKind(Kind.interception)],
  clearances: ["Clearances", "Clearances, with a keeper's punches", isKind(Kind.clearance)],
  ball_wins: ["Balls won", "Possessions begun by winning the ball in open play", winsBall],
  high_ball_wins: ["Balls won high up", "Those in the final third", (play) => winsBall(play) && is.inFinalThird(play.action.x)],
  fouls: ["Fouls", "Fouls in a contest for the ball", isKind(Kind.foul)],
  vaep: ["VAEP", "The worth of all actions, in goals", ({ value }) => value.vaep],
  xt: ["Expected threat", "Expected threat added by passes and carries", ({ value }) => value.xt],
} satisfies Record<string, Count<[Play]>>;

/** Counted of each shot that was set up, for whoever set it up. */
export const SUPPLY_COUNTS = {
  assists: ["Assists", "Key passes whose shot scored", isGoal],
  xa: ["Expected assists", "The xG of the shots that key passes set up", ({ value }) => value.xg],
  key_passes: ["Key passes", "Passes that set up a shot, with assists and set pieces", () => true],
} satisfies Record<string, Count<[Play]>>;

/** A duel that the defender only drew or lost is a tackle if the provider says that it was one. */
export function isTackle(events: Events, row: number): boolean {
  return events.kind[row] === EventKind.tackle &&
    (events.result[row] === EventResult.success || hasTag(events, row, Tag.tackle));
}

function winsInAir(events: Events, row: number): boolean {
  return hasTag(events, row, Tag.aerialWon) ||
    (events.kind[row] === EventKind.aerial && events.result[row] === EventResult.success);
}

/** Counted from events, since not all of these are actions. */
// deno-fmt-ignore
export const EVENT_COUNTS = {
  tackles: ["Tackles", "Ground duels won without the ball, and whatever else the provider calls a tackle", isTackle],
  aerials_won: ["Aerial duels won", "Duels won in the air", winsInAir],
  yellow_cards: ["Yellow cards", "First yellow cards", (events, row) => hasTag(events, row, Tag.yellowCard)],
  red_cards: ["Red cards", "Sendings-off, with second yellow cards",
    (events, row) => hasTag(events, row, Tag.redCard) || hasTag(events, row, Tag.secondYellowCard)],
} satisfies Record<string, Count<[Events, number]>>;

/** Counts that need the team sheet, or other counts. tallies.ts fills them in. */
// deno-fmt-ignore
const OTHER_COUNTS = {
  goals: ["Goals", "Goals, without shoot-outs. A team's include the opponents' own goals"],
  non_penalty_goals: ["Non-penalty goals", "Goals less penalties scored"],
  defensive_actions: ["Defensive actions", "Tackles, interceptions and clearances"],
  shots_on_target_faced: ["Shots on target faced", "Shots on target faced in goal"],
  goals_conceded: ["Goals conceded", "Goals conceded in goal from those shots"],
  saves: ["Saves", "Shots on target faced, less goals conceded"],
  goals_prevented: ["Goals prevented", "The `xgot` of the shots faced, less goals conceded"],
} satisfies Record<string, [label: string, meaning: string]>;

const { goals, ...others } = OTHER_COUNTS;

/** Every count's label and meaning, in the order of the tables' columns. */
export const COUNTS = { goals, ...SUPPLY_COUNTS, ...PLAY_COUNTS, ...EVENT_COUNTS, ...others };
export type CountName = keyof typeof COUNTS;
export const COUNT_NAMES = Object.keys(COUNTS) as CountName[];

/** The counts that are sums of fractions. */
// deno-fmt-ignore
export const AMOUNTS: readonly CountName[] = [
  "xa", "xg", "npxg", "set_piece_xg", "counter_xg", "vaep", "xt", "goals_prevented",
];
