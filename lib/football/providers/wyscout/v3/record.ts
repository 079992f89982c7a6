import { z } from "zod";
import { id, optionalText } from "../../fields.ts";

const place = z.object({ x: z.number(), y: z.number() }).nullish();
const flag = z.boolean().nullish();
const text = z.string().nullish();

/** An event of version 3, as far as it is read. */
export const eventRecord = z.compile(z.object({
  id: z.number().int(),
  matchId: id,
  // The specification spells extra time both ways.
  matchPeriod: z.enum(["1H", "2H", "E1", "1E", "E2", "2E", "P"]),
  matchTimestamp: z.string().regex(
    /^\d\d?:\d\d?:\d\d?(\.\d+)?$/,
    "expected a time such as 00:45:01.250",
  ),
  type: z.object({ primary: z.string(), secondary: z.array(z.string()).nullish() }),
  location: place,
  team: z.object({ id, name: optionalText }),
  player: z.object({ id, name: text, position: text }).nullish(),
  pass: z.object({
    accurate: flag,
    height: text,
    recipient: z.object({ id: id.nullish() }).nullish(),
    endLocation: place,
  }).nullish(),
  shot: z.object({
    bodyPart: text,
    isGoal: flag,
    onTarget: flag,
    goalZone: text,
    xg: z.number().nullish(),
  }).nullish(),
  groundDuel: z.object({
    duelType: text,
    keptPossession: flag,
    progressedWithBall: flag,
    stoppedProgress: flag,
    recoveredPossession: flag,
    takeOn: flag,
  }).nullish(),
  aerialDuel: z.object({ firstTouch: flag }).nullish(),
  infraction: z.object({ type: text, yellowCard: flag, redCard: flag }).nullish(),
  carry: z.object({ endLocation: place }).nullish(),
}));

export type EventRecord = z.infer<typeof eventRecord>;
