/** The stages of a tournament, and the words by which fixture lists name them. */
import { DugoutError } from "../../io/errors.ts";
import { fold } from "../../io/bytes/text.ts";
import type { Fixture } from "./options.ts";

/** In the order in which they are played. */
export const KNOCK_OUTS = [
  "quarter-final",
  "semi-final",
  "qualifier 1",
  "eliminator",
  "qualifier 2",
  "final",
] as const;
export type KnockOut = typeof KNOCK_OUTS[number];
/** A `second group` is a Super Four, Six or Eight. */
export type Stage = "group" | "second group" | KnockOut;

/** The rounds of a bracket, by the number of sides that are left. */
export const BRACKET: Record<number, KnockOut> = {
  8: "quarter-final",
  4: "semi-final",
  2: "final",
};

const NUMBERS = { four: 4, six: 6, eight: 8, ten: 10, twelve: 12 };
const SUPER = new RegExp(`\\bsuper[ -]?(\\d+|${Object.keys(NUMBERS).join("|")})`);
const STAGES: [RegExp, Stage][] = [
  [/^(qualifier|eliminator)[ -]?(2|two|ii)$|^(2nd|second) qualif|^challenger$/, "qualifier 2"],
  [/^qualifier[ -]?(1|one|i)?$|^(1st|first) qualif/, "qualifier 1"],
  [/^eliminator[ -]?1?$|^elimination final$|^knockout$/, "eliminator"],
  [/quarter|^qf ?\d?$/, "quarter-final"],
  [/semi|^sf ?\d?$/, "semi-final"],
  [/^(the |grand |\w+ )?finals?$/, "final"],
  [SUPER, "second group"],
];
const OTHER_STAGES = /super|eliminator|qualifier|play.?off|\bplace\b/;

export function isKnockOut(stage: Stage): stage is KnockOut {
  return stage !== "group" && stage !== "second group";
}

function namedStage(label: string): Stage | undefined {
  return STAGES.find(([pattern]) => pattern.test(fold(label)))?.[1];
}

/** Whether a cell names anything but the group stage. */
export function namesStage(label: string): boolean {
  return namedStage(label) !== undefined || OTHER_STAGES.test(fold(label));
}

/** The stage that a fixture's round or group names. */
export function readStage({ round = "", group = "", source }: Fixture): Stage {
  if (!namesStage(round)) return namedStage(group) ?? "group";
  const stage = /\bplace\b/i.test(round) ? undefined : namedStage(round);
  if (stage) return stage;
  throw new DugoutError(
    `${source}: the round ${JSON.stringify(round)} cannot be simulated; the rounds after a group ` +
      `stage are a Super Four, Six or Eight, ${KNOCK_OUTS.join(", ")}`,
  );
}

/** 6 for a fixture of the Super Sixes. */
export function superSize({ round = "", group = "" }: Fixture): number {
  const [, size] = SUPER.exec(fold(`${round} ${group}`))!;
  return NUMBERS[size as keyof typeof NUMBERS] ?? Number(size);
}
