import { clamp } from "../../../stats/arithmetic.ts";
import type { Events } from "../../model/events.ts";
import { NO_PLAYER } from "../../model/ids.ts";
import { LENGTH, WIDTH } from "../../model/pitch.ts";
import { Subtype, Tag, Type } from "../../model/vocabulary.ts";
import {
  type EventRow,
  eventsFromRows,
  type Kind,
  LOST,
  type Place,
  result,
  UNKNOWN,
  WON,
} from "../event_rows.ts";
import type { Faults } from "../faults.ts";
import type { Action } from "./actions.ts";
import { identify } from "./tables.ts";

const PASSES = new Map<string, Kind>([
  ["pass", [Type.pass, Subtype.simplePass]],
  ["cross", [Type.pass, Subtype.cross]],
  ["throw_in", [Type.freeKick, Subtype.throwIn]],
  ["freekick_crossed", [Type.freeKick, Subtype.freeKickCross]],
  ["freekick_short", [Type.freeKick, Subtype.freeKick]],
  ["corner_crossed", [Type.freeKick, Subtype.corner, Tag.high]],
  ["corner_short", [Type.freeKick, Subtype.corner]],
  ["goalkick", [Type.freeKick, Subtype.goalKick]],
]);
const SHOTS = new Map<string, Kind>([
  ["shot", [Type.shot, Subtype.shot]],
  ["shot_penalty", [Type.freeKick, Subtype.penalty]],
  ["shot_freekick", [Type.freeKick, Subtype.freeKickShot]],
]);
const OTHERS = new Map<string, Kind>([
  ["take_on", [Type.duel, Subtype.attackingDuel, Tag.takeOn]],
  ["tackle", [Type.duel, Subtype.defendingDuel, Tag.tackle]],
  ["foul", [Type.foul, Subtype.foul]],
  ["interception", [Type.onTheBall, Subtype.interception, Tag.interception]],
  ["clearance", [Type.onTheBall, Subtype.clearance]],
  ["bad_touch", [Type.onTheBall, Subtype.miscontrol]],
  ["dribble", [Type.onTheBall, Subtype.carry]],
  ["keeper_save", [Type.saveAttempt, Subtype.saveAttempt]],
  ["keeper_claim", [Type.keeperLeavesLine, Subtype.claim]],
  ["keeper_pick_up", [Type.keeperLeavesLine, Subtype.claim]],
  ["keeper_punch", [Type.keeperLeavesLine, Subtype.punch]],
  ["non_action", [Type.marker, Subtype.none]],
]);
/** Results and parts of the body. */
const TAGS = new Map<string, readonly Tag[]>([
  ["offside", [Tag.offside]],
  ["yellow_card", [Tag.yellowCard]],
  ["red_card", [Tag.redCard]],
  ["head", [Tag.headOrBody, Tag.head]],
  ["head/other", [Tag.headOrBody]],
  ["foot_left", [Tag.leftFoot]],
  ["foot_right", [Tag.rightFoot]],
]);

/** A save this soon after a shot is of that shot. */
const SAVE_SECONDS = 5;
/** How many metres of play must speak against SPADL's rule on directions to overturn it. */
const CLEAR_METRES = 100;

/** Metres towards x = 105: how far passes went that way, and how far beyond halfway shots were. */
export function drift(actions: readonly Action[], team: string, period: number): number {
  return actions.reduce((sum, { start, end, ...action }) => {
    if (action.team !== team || action.period !== period || !start) return sum;
    if (SHOTS.has(action.type) && action.result !== "owngoal") return sum + start[0] - LENGTH / 2;
    return PASSES.has(action.type) && end ? sum + end[0] - start[0] : sum;
  }, 0);
}

/**
 * By SPADL's rule the home side attacks to the right throughout. But tables made through kloppy
 * change ends, and `play_left_to_right` turns the away side round, so the play has the last word.
 */
function directions(actions: readonly Action[], home: string): (action: Action) => boolean {
  const known = new Map<string, boolean>();
  return ({ team, period }) => {
    const key = `${period} ${team}`;
    if (!known.has(key)) {
      const metres = drift(actions, team, period);
      known.set(key, Math.abs(metres) > CLEAR_METRES ? metres > 0 : team === home);
    }
    return known.get(key)!;
  };
}

/** SPADL's y starts at the right touchline of a side that attacks to the right. */
function toPercent(place: Place | null, rightwards: boolean): Place | null {
  if (!place) return null;
  const [x, y] = [clamp(place[0] / LENGTH, 0, 1) * 100, clamp(place[1] / WIDTH, 0, 1) * 100];
  return rightwards ? [x, 100 - y] : [100 - x, y];
}

/** SPADL says only whether a shot scored, and has no key passes. What follows an action tells. */
function actionKind(action: Action, following: readonly Action[]): Kind | undefined {
  const success = action.result === "success";
  if (action.result === "owngoal") return [Type.onTheBall, Subtype.touch, Tag.ownGoal];
  const [shot, pass, other] = [SHOTS, PASSES, OTHERS].map((kinds) => kinds.get(action.type));
  const next = following.find(({ type, period }) => type !== "dribble" && period === action.period);
  if (shot) {
    const saved = next?.type === "keeper_save" && next.team !== action.team &&
      next.seconds - action.seconds <= SAVE_SECONDS;
    return success ? [...shot, Tag.goal, Tag.accurate] : [...shot, result(saved)];
  }
  if (pass) {
    const key = success && next?.type === "shot" && next.team === action.team &&
      next.player !== action.player && next.result !== "owngoal";
    const tags = !key ? [] : next.result === "success" ? [Tag.keyPass, Tag.assist] : [Tag.keyPass];
    return [...pass, result(success), ...tags];
  }
  if (other?.[0] === Type.duel) return [...other, ...success ? WON : LOST];
  return other && (action.type === "foul" ? other : [...other, result(success)]);
}

/** A game's actions, which must be in the order of play, as events. */
export function toEvents(actions: readonly Action[], home: string, faults: Faults): Events {
  const rightwards = directions(actions, home);
  const everyone = new Set(actions.flatMap(({ team, player }) => [team, player]));
  const ids = new Map([...everyone].map((id) => [id, id ? identify(id).id : NO_PLAYER]));
  return eventsFromRows(actions.map((action, i): EventRow => {
    const kind = actionKind(action, actions.slice(i + 1, i + 4));
    if (!kind) faults.unknownType(action.type);
    const tags = [action.result, action.bodypart].flatMap((word) => TAGS.get(word) ?? []);
    return {
      id: i + 1,
      sourceId: action.sourceId || undefined,
      period: action.period,
      seconds: action.seconds,
      team: ids.get(action.team)!,
      player: ids.get(action.player)!,
      kind: kind ? [...kind, ...tags] : UNKNOWN,
      start: toPercent(action.start, rightwards(action)),
      end: toPercent(action.end, rightwards(action)),
    };
  }));
}
