/** What each of Sportec's events is to us. One may be two of ours: a duel, or a shot and its save. */
import { Subtype, Tag, Type } from "../../model/vocabulary.ts";
import { type Kind, LOST, result, UNKNOWN, WON } from "../event_rows.ts";
import type { Entry } from "./timeline.ts";

/** One player's part in an event, under Sportec's ids. */
export interface Part {
  kind: Kind;
  team?: string;
  player?: string;
}

const RESTARTS = new Map<string, number>([
  ["CornerKick", Subtype.corner],
  ["FreeKick", Subtype.freeKick],
  ["GoalKick", Subtype.goalKick],
  ["Penalty", Subtype.penalty],
  ["ThrowIn", Subtype.throwIn],
]);

/** The values of `TypeOfShot`, `Height`, `Direction` and `CardColor`. None repeats. */
const TAGS = new Map<string | undefined, readonly Tag[]>([
  ["head", [Tag.headOrBody, Tag.head]],
  ["leftLeg", [Tag.leftFoot]],
  ["rightLeg", [Tag.rightFoot]],
  ["high", [Tag.high]],
  ["throughBall", [Tag.through]],
  ["yellow", [Tag.yellowCard]],
  ["yellowRed", [Tag.secondYellowCard]],
  ["red", [Tag.redCard]],
]);

const NOTE: Kind = [Type.marker, Subtype.none];
// deno-fmt-ignore
const NOTES = [
  "AdditionalTimeDisplayed", "BallDeflection", "CautionTeamofficial", "ChanceWithoutShot",
  "FairPlay", "GoalDisallowed", "Nutmeg", "OtherPlayerAction", "OtherRefereeAction",
  "PenaltyNotAwarded", "PlayerNotSentOff", "PossessionLossBeforeGoal", "Run", "SitterPrevented",
  "SpectacularPlay", "VideoAssistantAction",
];

const PLAIN = new Map<string, Kind>([
  ["Caution", [Type.offTheBall, Subtype.misconduct]],
  ["FinalWhistle", [Type.marker, Subtype.periodEnd]],
  ["KickOff", [Type.marker, Subtype.periodStart]],
  ["KickoffWhistle", [Type.marker, Subtype.periodStart]],
  ["Offside", [Type.offside, Subtype.offside]],
  ["OwnGoal", [Type.onTheBall, Subtype.touch, Tag.ownGoal]],
  ["RefereeBall", [Type.marker, Subtype.dropBall]],
  ...NOTES.map((name) => [name, NOTE] as const),
]);

const CLAIMS = new Map<string | undefined, Kind>([
  ["InterceptedBall", [Type.onTheBall, Subtype.interception, Tag.interception, Tag.accurate]],
  ["BallHeld", [Type.keeperLeavesLine, Subtype.claim, Tag.accurate]],
]);

function passKind({ names, values }: Entry): Kind {
  const tags = [result(values.Evaluation?.startsWith("successful") ?? false)];
  if (names[0] === "KickOff") tags.push(Tag.kickOff);
  const [restart, cross] = [RESTARTS.get(names[0]), names.includes("Cross")];
  if (restart === Subtype.freeKick && cross) return [Type.freeKick, Subtype.freeKickCross, ...tags];
  if (restart) return [Type.freeKick, restart, ...tags];
  if (cross) return [Type.pass, Subtype.cross, ...tags];
  if (values.GoalKeeperAction === "throwOut") return [Type.pass, Subtype.handPass, ...tags];
  return [Type.pass, values.Height === "high" ? Subtype.highPass : Subtype.simplePass, ...tags];
}

function shotKind({ names, values }: Entry): Kind {
  const goal = names.includes("SuccessfulShot");
  const tags = [result(goal || names.includes("SavedShot") || values.GoalPrevented === "true")];
  if (goal) tags.push(Tag.goal);
  if (names.includes("BlockedShot")) tags.push(Tag.blocked);
  if (values.CounterAttack === "true") tags.push(Tag.counterAttack);
  if (!RESTARTS.has(names[0])) return [Type.shot, Subtype.shot, ...tags];
  return [Type.freeKick, names[0] === "Penalty" ? Subtype.penalty : Subtype.freeKickShot, ...tags];
}

function mainKind(entry: Entry): Kind {
  const { names, values } = entry;
  if (names.includes("ShotAtGoal") && names[0] !== "GoalDisallowed") return shotKind(entry);
  if (names.includes("Play")) return passKind(entry);
  if (names[0] === "BallClaiming") {
    return CLAIMS.get(values.Type) ?? [Type.onTheBall, Subtype.recovery, Tag.accurate];
  }
  if (names[0] === "OtherBallAction") {
    const cleared = values.DefensiveClearance === "true";
    return [Type.onTheBall, cleared ? Subtype.clearance : Subtype.touch];
  }
  // A restart with no play in it was taken wrongly.
  const restart = RESTARTS.get(names[0]);
  return restart ? [Type.freeKick, restart, Tag.inaccurate] : PLAIN.get(names[0]) ?? UNKNOWN;
}

function duelParts({ values }: Entry): Part[] {
  return (["Winner", "Loser"] as const).map((side) => {
    const ground = values[`${side}Role`] === "withBallControl"
      ? Subtype.attackingDuel
      : Subtype.defendingDuel;
    const subtype = values.Type === "air" ? Subtype.airDuel : ground;
    const dribble = subtype === Subtype.attackingDuel && values.DribbleEvaluation
      ? [Tag.takeOn]
      : [];
    const kind: Kind = [Type.duel, subtype, ...dribble, ...side === "Winner" ? WON : LOST];
    return { kind, team: values[`${side}Team`], player: values[side] };
  });
}

/** The parts of an event. Where one has no team, its player's squad tells. */
export function eventParts(entry: Entry): Part[] {
  const { names, values } = entry;
  if (names[0] === "TacklingGame") return duelParts(entry);
  if (names[0] === "Substitution") {
    const kind: Kind = [Type.marker, Subtype.substitution];
    return [{ kind, team: values.Team, player: values.PlayerOut }];
  }
  if (names[0] === "Foul") {
    const subtype = values.FoulType === "handBall" ? Subtype.handFoul : Subtype.foul;
    return [{ kind: [Type.foul, subtype], team: values.TeamFouler, player: values.Fouler }];
  }
  const kind = mainKind(entry);
  if (kind === UNKNOWN || kind === NOTE) {
    return [{ kind, team: values.Team, player: values.Player }];
  }
  const tags = [values.TypeOfShot, values.Height, values.Direction, values.CardColor]
    .flatMap((value) => TAGS.get(value) ?? []);
  const save: Kind = [Type.saveAttempt, Subtype.saveAttempt, Tag.accurate];
  return [
    { kind: [...kind, ...tags], team: values.Team, player: values.Player },
    ...names.includes("SavedShot") && values.GoalKeeper
      ? [{ kind: save, player: values.GoalKeeper }]
      : [],
  ];
}
