import { EventKind } from "./kinds.ts";
import { Subtype, Type } from "./vocabulary.ts";

type Labels = [type: keyof typeof Type, ...subtypes: (keyof typeof Subtype)[]];

/** The type and the subtypes that each kind covers. `none` stands for the type's other subtypes. */
const LABELS: Record<Exclude<keyof typeof EventKind, "other">, Labels> = {
  pass: ["pass", "simplePass", "none"],
  cross: ["pass", "cross"],
  shot: ["shot", "shot", "none"],
  corner: ["freeKick", "corner"],
  freeKick: ["freeKick", "freeKick", "none"],
  freeKickCross: ["freeKick", "freeKickCross"],
  freeKickShot: ["freeKick", "freeKickShot"],
  goalKick: ["freeKick", "goalKick"],
  penalty: ["freeKick", "penalty"],
  throwIn: ["freeKick", "throwIn"],
  takeOn: ["duel", "attackingDuel"],
  tackle: ["duel", "defendingDuel"],
  aerial: ["duel", "airDuel"],
  looseBall: ["duel", "looseBallDuel", "none"],
  aerialLost: ["offTheBall", "airDuel"],
  carry: ["onTheBall", "carry"],
  acceleration: ["onTheBall", "acceleration"],
  receipt: ["onTheBall", "receipt"],
  touch: ["onTheBall", "touch", "none"],
  badTouch: ["onTheBall", "miscontrol"],
  interception: ["onTheBall", "interception"],
  block: ["onTheBall", "block"],
  recovery: ["onTheBall", "recovery"],
  clearance: ["onTheBall", "clearance"],
  save: ["saveAttempt", "saveAttempt", "none"],
  claim: ["keeperLeavesLine", "claim", "smother"],
  punch: ["keeperLeavesLine", "punch"],
  sweep: ["keeperLeavesLine", "sweep"],
  foul: ["foul", "foul", "handFoul", "violentFoul"],
  misconduct: ["foul", "none"],
  card: ["offTheBall", "misconduct"],
  offside: ["offside", "offside", "none"],
  pressure: ["offTheBall", "pressure"],
};

/** The same in codes. An event with no type of its own is shown with the first row of its kind. */
export const KIND_LABELS: readonly { kind: number; type: number; subtype: number }[] = Object
  .entries(LABELS).flatMap(([name, [type, ...subtypes]]) =>
    subtypes.map((subtype) => ({
      kind: EventKind[name as keyof typeof LABELS],
      type: Type[type],
      subtype: Subtype[subtype],
    }))
  );
