/** The sample league is written in Wyscout's formats, with its quirks. These are its events. */
import type { Point } from "../../sample/pitch.ts";

/** An event as Wyscout sends it. */
export interface SampleEvent {
  eventId: number;
  subEventName: string;
  tags: { id: number }[];
  playerId: number;
  positions: Point[];
  matchId: number;
  eventName: string;
  teamId: number;
  matchPeriod: "1H" | "2H";
  eventSec: number;
  subEventId: number | "";
  id: number;
}

/** One of Wyscout's kinds of event, and the seconds that usually pass before it. */
export interface Kind {
  eventId: number;
  eventName: string;
  subEventId: number | "";
  subEventName: string;
  lead: number;
}

function family(eventId: number, eventName: string) {
  return (subEventId: number | "", subEventName: string, lead: number): Kind => (
    { eventId, eventName, subEventId, subEventName, lead }
  );
}

const duel = family(1, "Duel");
const foul = family(2, "Foul");
const restart = family(3, "Free Kick");
const other = family(7, "Others on the ball");
const pass = family(8, "Pass");
const save = family(9, "Save attempt");

export const KIND = {
  airDuel: duel(10, "Air duel", 1.5),
  attackingDuel: duel(11, "Ground attacking duel", 3.5),
  defendingDuel: duel(12, "Ground defending duel", 0.3),
  looseBallDuel: duel(13, "Ground loose ball duel", 1.5),
  foul: foul(20, "Foul", 2),
  protest: foul(24, "Protest", 6),
  corner: restart(30, "Corner", 30),
  freeKick: restart(31, "Free Kick", 28),
  freeKickCross: restart(32, "Free kick cross", 38),
  freeKickShot: restart(33, "Free kick shot", 55),
  goalKick: restart(34, "Goal kick", 27),
  penalty: restart(35, "Penalty", 70),
  throwIn: restart(36, "Throw in", 17),
  leavingLine: family(4, "Goalkeeper leaving line")(40, "Goalkeeper leaving line", 1),
  ballOut: family(5, "Interruption")(50, "Ball out of the field", 3),
  offside: family(6, "Offside")("", "", 3),
  acceleration: other(70, "Acceleration", 3),
  clearance: other(71, "Clearance", 2),
  touch: other(72, "Touch", 2.5),
  cross: pass(80, "Cross", 4),
  handPass: pass(81, "Hand pass", 9),
  headPass: pass(82, "Head pass", 1.5),
  highPass: pass(83, "High pass", 5),
  launch: pass(84, "Launch", 6),
  simplePass: pass(85, "Simple pass", 5.8),
  smartPass: pass(86, "Smart pass", 4),
  reflexes: save(90, "Reflexes", 1),
  save: save(91, "Save attempt", 1.5),
  shot: family(10, "Shot")(100, "Shot", 2),
} as const;

export const TAG = {
  goal: 101,
  ownGoal: 102,
  opportunity: 201,
  assist: 301,
  keyPass: 302,
  leftFoot: 401,
  rightFoot: 402,
  head: 403,
  lost: 701,
  neutral: 702,
  won: 703,
  high: 801,
  through: 901,
  direct: 1101,
  interception: 1401,
  red: 1701,
  yellow: 1702,
  secondYellow: 1703,
  accurate: 1801,
  inaccurate: 1802,
  blocked: 2101,
} as const;

/** The tags for where a shot went: nine parts of the goal, and seven ways to miss it. */
export const GOAL_ZONES = [1201, 1202, 1203, 1204, 1205, 1206, 1207, 1208, 1209];
export const MISS_ZONES = [1210, 1211, 1212, 1213, 1214, 1215, 1216];

export function accuracyTag(accurate: boolean): number {
  return accurate ? TAG.accurate : TAG.inaccurate;
}
