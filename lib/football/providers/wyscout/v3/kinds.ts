/** Version 3's words as the types and tags of version 2, so that a metric means the same in both. */
import { Subtype, Tag, Type } from "../../../model/vocabulary.ts";
import { type Kind, LOST, result, WON } from "../../event_rows.ts";
import type { EventRecord } from "./record.ts";

const NEUTRAL = [Tag.neutral, Tag.accurate] as const;

/** Secondary types, parts of the body, heights and goal zones. None repeats. */
const TAGS = new Map<string | null | undefined, Tag>([
  ["assist", Tag.assist],
  ["key_pass", Tag.keyPass],
  ["opportunity", Tag.opportunity],
  ["through_pass", Tag.through],
  ["sliding_tackle", Tag.slidingTackle],
  ["under_pressure", Tag.underPressure],
  ["head_pass", Tag.headOrBody],
  ["head_or_other", Tag.headOrBody],
  ["left_foot", Tag.leftFoot],
  ["right_foot", Tag.rightFoot],
  ["high", Tag.high],
  ["low", Tag.low],
  ["blocked", Tag.blocked],
  ["cross_blocked", Tag.blocked],
  ["bc", Tag.blocked],
  ["yellow_card", Tag.yellowCard],
  ["red_card", Tag.redCard],
  ["fairplay", Tag.fairPlay],
  ["interception", Tag.interception],
  ["goal", Tag.goal],
  ["penalty_goal", Tag.goal],
]);

const RESTARTS = new Map<string, number>([
  ["corner", Subtype.corner],
  ["free_kick", Subtype.freeKick],
  ["goal_kick", Subtype.goalKick],
  ["throw_in", Subtype.throwIn],
]);

const PASSES = [
  ["cross", Subtype.cross],
  ["hand_pass", Subtype.handPass],
  ["head_pass", Subtype.headPass],
  ["smart_pass", Subtype.smartPass],
] as const;

const FOULS = new Map<string | null | undefined, number>([
  ["hand_foul", Subtype.handFoul],
  ["late_card_foul", Subtype.lateCardFoul],
  ["out_of_play_foul", Subtype.outOfGameFoul],
  ["protest_foul", Subtype.protest],
  ["simulation_foul", Subtype.simulation],
  ["time_lost_foul", Subtype.timeWasting],
  ["violent_foul", Subtype.violentFoul],
]);

const PLAIN = new Map<string, Kind>([
  ["acceleration", [Type.onTheBall, Subtype.acceleration, Tag.accurate]],
  ["fairplay", [Type.onTheBall, Subtype.touch]],
  ["goalkeeper_exit", [Type.keeperLeavesLine, Subtype.keeperLeavesLine]],
  ["offside", [Type.offside, Subtype.offside]],
  ["own_goal", [Type.onTheBall, Subtype.touch, Tag.ownGoal]],
  ["pressing_attempt", [Type.offTheBall, Subtype.pressure]],
  ["received_pass", [Type.onTheBall, Subtype.receipt]],
]);

const has = (event: EventRecord | undefined, word: string): boolean =>
  event?.type.secondary?.includes(word) ?? false;

function shotKind({ type: { primary }, shot }: EventRecord): Kind {
  const tags = shot?.isGoal ? [Tag.goal, Tag.accurate] : [result(!!shot?.onTarget)];
  if (primary.endsWith("penalty")) return [Type.freeKick, Subtype.penalty, ...tags];
  return RESTARTS.has(primary)
    ? [Type.freeKick, Subtype.freeKickShot, ...tags]
    : [Type.shot, Subtype.shot, ...tags];
}

function passKind(event: EventRecord): Kind {
  const tags = event.pass ? [result(!!event.pass.accurate)] : [];
  const restart = RESTARTS.get(event.type.primary);
  if (has(event, "free_kick_cross")) return [Type.freeKick, Subtype.freeKickCross, ...tags];
  if (restart) return [Type.freeKick, restart, ...tags];
  const plain = event.pass?.height === "high" ? Subtype.highPass : Subtype.simplePass;
  return [Type.pass, PASSES.find(([word]) => has(event, word))?.[1] ?? plain, ...tags];
}

const winsLooseBall = (event: EventRecord | undefined): boolean =>
  has(event, "loose_ball_duel") && (has(event, "recovery") || has(event, "foul_suffered"));

function duelKind(event: EventRecord, rival: EventRecord | undefined): Kind {
  const { groundDuel: ground, aerialDuel: air } = event;
  if (air) return [Type.duel, Subtype.airDuel, ...air.firstTouch ? WON : LOST];
  if (!ground) {
    const tags = winsLooseBall(event) ? WON : winsLooseBall(rival) ? LOST : NEUTRAL;
    return [Type.duel, Subtype.looseBallDuel, ...tags];
  }
  if (ground.duelType === "defensive_duel") {
    const tags = ground.recoveredPossession ? WON : ground.stoppedProgress ? NEUTRAL : LOST;
    return [Type.duel, Subtype.defendingDuel, ...tags];
  }
  const tags = !ground.keptPossession ? LOST : ground.progressedWithBall ? WON : NEUTRAL;
  return [Type.duel, Subtype.attackingDuel, ...tags, ...ground.takeOn ? [Tag.takeOn] : []];
}

function keeperKind(event: EventRecord): Kind {
  const subtype = has(event, "save_with_reflex") ? Subtype.reflexes : Subtype.saveAttempt;
  const words = event.type.secondary?.join() ?? "";
  if (words.includes("conceded")) return [Type.saveAttempt, subtype, Tag.conceded, Tag.inaccurate];
  return words.includes("save")
    ? [Type.saveAttempt, subtype, Tag.accurate]
    : [Type.offTheBall, Subtype.shotFaced];
}

function mainKind(event: EventRecord, rival: EventRecord | undefined): Kind | undefined {
  const { primary } = event.type;
  switch (primary) {
    case "duel":
      return duelKind(event, rival);
    case "shot_against":
    case "postmatch_penalty_faced":
      return keeperKind(event);
    case "infraction":
      return [Type.foul, FOULS.get(event.infraction?.type) ?? Subtype.foul];
    case "game_interruption":
      return [Type.interruption, has(event, "ball_out") ? Subtype.ballOut : Subtype.whistle];
    case "clearance":
      return [Type.onTheBall, Subtype.clearance, result(!has(event, "loss"))];
    case "own_goal":
      return PLAIN.get(primary);
  }
  // Shots and passes come under other primary types too, such as `free_kick` and `interception`.
  if (event.shot || primary === "shot" || primary.endsWith("penalty")) return shotKind(event);
  if (event.pass || primary === "pass" || RESTARTS.has(primary)) return passKind(event);
  if (primary === "interception") {
    return [Type.onTheBall, has(event, "shot_block") ? Subtype.block : Subtype.interception];
  }
  if (primary !== "touch") return PLAIN.get(primary);
  return event.carry
    ? [Type.onTheBall, Subtype.carry, result(!has(event, "loss"))]
    : [Type.onTheBall, Subtype.touch];
}

/** What an event is to us, or undefined if we do not know. `rival` is a duel's other half. */
export function eventKind(event: EventRecord, rival?: EventRecord): Kind | undefined {
  const kind = mainKind(event, rival);
  const { type, pass, shot, infraction } = event;
  const words = [
    type.primary,
    ...type.secondary ?? [],
    pass?.height,
    shot?.bodyPart,
    shot?.goalZone,
  ];
  if (infraction?.yellowCard) words.push("yellow_card");
  if (infraction?.redCard) words.push("red_card");
  const tags = words.flatMap((word) => TAGS.get(word) ?? []);
  return kind &&
    [...kind, ...tags.filter((tag) => tag !== Tag.goal || type.primary !== "own_goal")];
}
