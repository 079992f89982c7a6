/** Opta's types and qualifiers in our vocabulary. */
import { Period, Subtype, Tag, Type } from "../../model/vocabulary.ts";
import { type Kind, LOST, result, UNKNOWN, WON } from "../event_rows.ts";
import { OptaType, Qualifier } from "./codes.ts";
import { has, type OptaEvent } from "./records.ts";

function restart(pass: OptaEvent): number | undefined {
  if (has(pass, Qualifier.throwIn)) return Subtype.throwIn;
  if (has(pass, Qualifier.corner)) return Subtype.corner;
  if (has(pass, Qualifier.goalKick)) return Subtype.goalKick;
  if (!has(pass, Qualifier.freeKick)) return undefined;
  return has(pass, Qualifier.cross) ? Subtype.freeKickCross : Subtype.freeKick;
}

function openPass(pass: OptaEvent): number {
  if (has(pass, Qualifier.cross)) return Subtype.cross;
  if (has(pass, Qualifier.keeperThrow)) return Subtype.handPass;
  if (has(pass, Qualifier.headPass)) return Subtype.headPass;
  if (has(pass, Qualifier.throughBall)) return Subtype.smartPass;
  if (has(pass, Qualifier.launch)) return Subtype.launch;
  const high = has(pass, Qualifier.longBall) || has(pass, Qualifier.chipped);
  return high ? Subtype.highPass : Subtype.simplePass;
}

function pass(event: OptaEvent): Kind {
  const setPiece = restart(event);
  return [setPiece ? Type.freeKick : Type.pass, setPiece ?? openPass(event), result(event.success)];
}

function shotTags(event: OptaEvent): Tag[] {
  if (event.type === OptaType.goal) return [Tag.accurate, Tag.goal];
  if (event.type !== OptaType.saved) return [Tag.inaccurate];
  // Opta counts a block on the goal line as on target.
  const blocked = has(event, Qualifier.blocked) && !has(event, Qualifier.offTheLine);
  return blocked ? [Tag.inaccurate, Tag.blocked] : [Tag.accurate];
}

function shot(event: OptaEvent): Kind {
  if (event.type === OptaType.goal && has(event, Qualifier.ownGoal)) {
    return [Type.onTheBall, Subtype.touch, Tag.ownGoal];
  }
  if (has(event, Qualifier.penalty) || event.period === Period.shootOut) {
    return [Type.freeKick, Subtype.penalty, ...shotTags(event)];
  }
  return has(event, Qualifier.directFreeKick) || has(event, Qualifier.directCorner)
    ? [Type.freeKick, Subtype.freeKickShot, ...shotTags(event)]
    : [Type.shot, Subtype.shot, ...shotTags(event)];
}

/** A foul is told for both teams, and succeeds for the one that is fouled. */
function foul(event: OptaEvent): Kind {
  if (event.success) return [Type.offTheBall, Subtype.foulWon];
  if (has(event, Qualifier.dive)) return [Type.foul, Subtype.simulation];
  return [Type.foul, has(event, Qualifier.handball) ? Subtype.handFoul : Subtype.foul];
}

/** Every tackle takes the ball off its opponent. One that "fails" leaves it with their team. */
function tackle({ success }: OptaEvent): Kind {
  return [Type.duel, Subtype.defendingDuel, Tag.tackle, ...success ? WON : [Tag.neutral]];
}

function save(event: OptaEvent): Kind {
  return has(event, Qualifier.outfieldBlock)
    ? [Type.onTheBall, Subtype.block]
    : [Type.saveAttempt, Subtype.saveAttempt, Tag.accurate];
}

function duel(subtype: number, ...tags: Tag[]): (event: OptaEvent) => Kind {
  return ({ success }) => [Type.duel, subtype, ...tags, ...success ? WON : LOST];
}

function keeper(subtype: number): (event: OptaEvent) => Kind {
  return ({ success }) => [Type.keeperLeavesLine, subtype, result(success)];
}

// deno-fmt-ignore
const TYPES: Partial<Record<number, Kind | ((event: OptaEvent) => Kind)>> = {
  1: pass,
  // Opta counts a pass to someone offside among no passes.
  2: [Type.offside, Subtype.offside, Tag.offside],
  3: duel(Subtype.attackingDuel, Tag.takeOn),
  4: foul,
  5: [Type.interruption, Subtype.ballOut],
  // A corner is awarded.
  6: [Type.interruption, Subtype.ballOut],
  7: tackle,
  8: [Type.onTheBall, Subtype.interception, Tag.interception, Tag.accurate],
  10: save,
  11: keeper(Subtype.claim),
  12: [Type.onTheBall, Subtype.clearance],
  13: shot,
  14: shot,
  15: shot,
  16: shot,
  17: [Type.offTheBall, Subtype.misconduct],
  18: [Type.marker, Subtype.substitution],
  19: [Type.marker, Subtype.playerOn],
  20: [Type.marker, Subtype.playerOff],
  21: [Type.marker, Subtype.playerOn],
  27: [Type.interruption, Subtype.whistle],
  30: [Type.marker, Subtype.periodEnd],
  32: [Type.marker, Subtype.periodStart],
  40: [Type.marker, Subtype.tacticalShift],
  41: keeper(Subtype.punch),
  44: duel(Subtype.airDuel),
  // Dribbled past.
  45: [Type.duel, Subtype.defendingDuel, ...LOST],
  49: [Type.onTheBall, Subtype.recovery, Tag.accurate],
  50: [Type.duel, Subtype.attackingDuel, Tag.dispossessed, ...LOST],
  51: [Type.offTheBall, Subtype.error],
  // The keeper picks the ball up, and fails to reach a cross.
  52: keeper(Subtype.claim),
  53: [Type.offTheBall, Subtype.error],
  54: keeper(Subtype.smother),
  56: [Type.onTheBall, Subtype.shield],
  // A penalty is faced. Its save, if any, is an event of its own.
  58: [Type.offTheBall, Subtype.shotFaced],
  59: keeper(Subtype.sweep),
  // The ball hits a player, or is lost by a poor touch.
  61: ({ success }) => success ? [Type.onTheBall, Subtype.touch] : [Type.onTheBall, Subtype.miscontrol, Tag.inaccurate],
  67: duel(Subtype.looseBallDuel),
  68: [Type.marker, Subtype.dropBall],
  74: [Type.onTheBall, Subtype.block],
  // A tackle that is tried and missed. Only some feeds have it, so it is no duel.
  83: [Type.offTheBall, Subtype.pressure],
  // WhoScored tells an offside again, for the player who was caught.
  10000: [Type.offTheBall, Subtype.offside],
};

/** What an event is to us. The many notes that are no play, such as the weather, are unknown. */
export function labelEvent(event: OptaEvent): Kind {
  const labels = TYPES[event.type] ?? UNKNOWN;
  return typeof labels === "function" ? labels(event) : labels;
}

/** The qualifiers that mean the same on every type of event. */
export const QUALIFIER_TAGS: Partial<Record<number, readonly Tag[]>> = {
  [Qualifier.longBall]: [Tag.high],
  [Qualifier.chipped]: [Tag.high],
  [Qualifier.throughBall]: [Tag.through],
  [Qualifier.headPass]: [Tag.headOrBody, Tag.head],
  [Qualifier.head]: [Tag.headOrBody, Tag.head],
  [Qualifier.otherBodyPart]: [Tag.headOrBody],
  [Qualifier.rightFoot]: [Tag.rightFoot],
  [Qualifier.leftFoot]: [Tag.leftFoot],
  [Qualifier.hands]: [Tag.hands],
  [Qualifier.keeperThrow]: [Tag.hands],
  [Qualifier.yellowCard]: [Tag.yellowCard],
  [Qualifier.secondYellow]: [Tag.secondYellowCard],
  [Qualifier.redCard]: [Tag.redCard],
  [Qualifier.deflected]: [Tag.deflected],
  [Qualifier.outOfPlay]: [Tag.out],
  [Qualifier.fairPlay]: [Tag.fairPlay],
  [Qualifier.kickOff]: [Tag.kickOff],
  [Qualifier.firstTouch]: [Tag.firstTime],
  // These three are judged with hindsight, and go to tags that no model reads.
  [Qualifier.shotAssist]: [Tag.keyPass],
  [Qualifier.bigChance]: [Tag.opportunity],
  [Qualifier.fastBreak]: [Tag.counterAttack],
};
