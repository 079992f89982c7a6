import { Subtype, Tag, Type } from "../../model/vocabulary.ts";
import { type Kind, LOST, result, WON } from "../event_rows.ts";
import type { Details } from "./records.ts";

const SUCCESSES = ["Won", "Success", "Success In Play", "Success Out", "Success To Team"];
const ON_TARGET = ["Goal", "Saved", "Saved to Post", "Saved To Post"];
const KEEPER_FAILURES = ["Fail", "Lost", "Lost In Play", "Lost Out", "In Play Danger"];

const succeeded = ({ outcome }: Details): boolean => SUCCESSES.includes(outcome?.name ?? "");

function passCodes(pass: Details): Kind {
  const high = pass.height?.name === "High Pass";
  switch (pass.type?.name) {
    case "Corner":
      return [Type.freeKick, Subtype.corner];
    case "Goal Kick":
      return [Type.freeKick, Subtype.goalKick];
    case "Throw-in":
      return [Type.freeKick, Subtype.throwIn];
    case "Free Kick":
      return [Type.freeKick, pass.cross || high ? Subtype.freeKickCross : Subtype.freeKick];
  }
  if (pass.cross) return [Type.pass, Subtype.cross];
  if (pass.body_part?.name === "Head") return [Type.pass, Subtype.headPass];
  if (pass.body_part?.name === "Keeper Arm") return [Type.pass, Subtype.handPass];
  if (isThrough(pass)) return [Type.pass, Subtype.smartPass];
  return [Type.pass, high ? Subtype.highPass : Subtype.simplePass];
}

/** Older files have only the flag, and newer ones may have only the technique. */
function isThrough(pass: Details): boolean {
  return pass.through_ball || pass.technique?.name === "Through Ball";
}

function passKind(pass: Details): Kind {
  const tags: Tag[] = isThrough(pass) ? [Tag.through] : [];
  // Only a pass that failed has an outcome. "Unknown" is one that a whistle overtook.
  if (pass.outcome?.name !== "Unknown") tags.push(result(!pass.outcome));
  if (pass.shot_assist || pass.goal_assist) tags.push(Tag.keyPass);
  if (pass.goal_assist) tags.push(Tag.assist);
  return [...passCodes(pass), ...tags];
}

function shotKind({ type, outcome }: Details): Kind {
  const tags = [result(ON_TARGET.includes(outcome?.name ?? ""))];
  if (outcome?.name === "Goal") tags.push(Tag.goal);
  if (type?.name === "Penalty") return [Type.freeKick, Subtype.penalty, ...tags];
  return type?.name === "Free Kick" || type?.name === "Corner"
    ? [Type.freeKick, Subtype.freeKickShot, ...tags]
    : [Type.shot, Subtype.shot, ...tags];
}

function duelKind(duel: Details): Kind {
  // The winner in the air has no event of their own, so this is not half of a pair of duels.
  if (duel.type?.name === "Aerial Lost") return [Type.offTheBall, Subtype.airDuel, ...LOST];
  return [Type.duel, Subtype.defendingDuel, Tag.tackle, ...succeeded(duel) ? WON : LOST];
}

function looseBallKind(duel: Details): Kind {
  return duel.outcome?.name === "Success To Opposition"
    ? [Type.duel, Subtype.looseBallDuel, Tag.neutral, Tag.inaccurate]
    : [Type.duel, Subtype.looseBallDuel, ...succeeded(duel) ? WON : LOST];
}

function dribbleKind({ outcome }: Details): Kind {
  const tags = outcome?.name === "Complete" ? WON : LOST;
  return [Type.duel, Subtype.attackingDuel, Tag.takeOn, ...tags];
}

const KEEPER_MOVES = new Map<string, number>([
  ["Collected", Subtype.claim],
  ["Punch", Subtype.punch],
  ["Smother", Subtype.smother],
  ["Keeper Sweeper", Subtype.sweep],
]);

function keeperKind({ type, outcome }: Details): Kind | undefined {
  const name = type?.name ?? "Shot Faced";
  if (name === "Shot Faced") return [Type.offTheBall, Subtype.shotFaced];
  if (name.endsWith("Conceded")) {
    return [Type.saveAttempt, Subtype.saveAttempt, Tag.conceded, Tag.inaccurate];
  }
  if (name.includes("Save")) return [Type.saveAttempt, Subtype.saveAttempt, Tag.accurate];
  const move = KEEPER_MOVES.get(name);
  const success = !KEEPER_FAILURES.includes(outcome?.name ?? "");
  return move === undefined ? undefined : [Type.keeperLeavesLine, move, result(success)];
}

const FOULS = new Map<string | undefined, number>([
  ["Handball", Subtype.handFoul],
  ["Dive", Subtype.simulation],
  ["6 Seconds", Subtype.timeWasting],
]);

// deno-fmt-ignore
const KINDS = new Map<string, Kind | ((details: Details) => Kind | undefined)>([
  ["Pass", passKind],
  ["Shot", shotKind],
  ["Duel", duelKind],
  ["50/50", looseBallKind],
  ["Dribble", dribbleKind],
  ["Dribbled Past", [Type.duel, Subtype.defendingDuel, ...LOST]],
  ["Dispossessed", [Type.duel, Subtype.attackingDuel, Tag.dispossessed, ...LOST]],
  ["Goal Keeper", keeperKind],
  ["Foul Committed", ({ type }) => [Type.foul, FOULS.get(type?.name) ?? Subtype.foul]],
  ["Offside", [Type.offside, Subtype.offside]],
  ["Carry", [Type.onTheBall, Subtype.carry, Tag.accurate]],
  ["Ball Receipt", ({ outcome }) => [Type.onTheBall, Subtype.receipt, result(!outcome)]],
  ["Ball Recovery", (it) => [Type.onTheBall, Subtype.recovery, result(!it.recovery_failure)]],
  ["Interception", (it) => [Type.onTheBall, Subtype.interception, Tag.interception, result(succeeded(it))]],
  ["Clearance", [Type.onTheBall, Subtype.clearance]],
  ["Miscontrol", [Type.onTheBall, Subtype.miscontrol, Tag.inaccurate]],
  ["Block", [Type.onTheBall, Subtype.block]],
  ["Shield", [Type.onTheBall, Subtype.shield]],
  ["Own Goal Against", [Type.onTheBall, Subtype.touch, Tag.ownGoal]],
  // The same goal again, told for the team that gains it.
  ["Own Goal For", [Type.offTheBall, Subtype.ownGoalFor]],
  ["Pressure", [Type.offTheBall, Subtype.pressure]],
  ["Foul Won", [Type.offTheBall, Subtype.foulWon]],
  ["Error", [Type.offTheBall, Subtype.error]],
  ["Bad Behaviour", [Type.offTheBall, Subtype.misconduct]],
  ["Starting XI", [Type.marker, Subtype.lineUp]],
  ["Tactical Shift", [Type.marker, Subtype.tacticalShift]],
  ["Half Start", [Type.marker, Subtype.periodStart]],
  ["Half End", [Type.marker, Subtype.periodEnd]],
  ["Substitution", [Type.marker, Subtype.substitution]],
  ["Player Off", [Type.marker, Subtype.playerOff]],
  ["Player On", [Type.marker, Subtype.playerOn]],
  ["Injury Stoppage", [Type.marker, Subtype.injury]],
  ["Referee Ball-Drop", [Type.marker, Subtype.dropBall]],
  ["Camera On", [Type.marker, Subtype.camera]],
  ["Camera off", [Type.marker, Subtype.camera]],
]);

/** What an event of this type is to us, or undefined if we do not know it. */
export function kindOf(type: string, details: Details): Kind | undefined {
  const kind = KINDS.get(type.endsWith("*") ? type.slice(0, -1) : type);
  return typeof kind === "function" ? kind(details) : kind;
}
