import { Tag } from "../../model/vocabulary.ts";
import type { Details, EventRecord } from "./records.ts";

/** StatsBomb's names for body parts, heights, cards, outcomes and ways of passing. None repeats. */
const BY_NAME = new Map<string, readonly Tag[]>([
  ["Left Foot", [Tag.leftFoot]],
  ["Right Foot", [Tag.rightFoot]],
  ["Head", [Tag.headOrBody, Tag.head]],
  ["Chest", [Tag.headOrBody]],
  ["Other", [Tag.headOrBody]],
  ["Keeper Arm", [Tag.hands]],
  ["Both Hands", [Tag.hands]],
  ["Left Hand", [Tag.hands]],
  ["Right Hand", [Tag.hands]],
  ["High Pass", [Tag.high]],
  ["Low Pass", [Tag.low]],
  ["Yellow Card", [Tag.yellowCard]],
  ["Second Yellow", [Tag.secondYellowCard]],
  ["Red Card", [Tag.redCard]],
  ["Blocked", [Tag.blocked]],
  ["Clear", [Tag.clearance]],
  ["Injury Clearance", [Tag.fairPlay]],
  ["Pass Offside", [Tag.offside]],
  ["Out", [Tag.out]],
  ["Lost Out", [Tag.out]],
  ["Success Out", [Tag.out]],
  ["Touched Out", [Tag.out]],
  ["Punched out", [Tag.out]],
  ["Interception", [Tag.interception]],
  ["Recovery", [Tag.recovery]],
  ["Kick Off", [Tag.kickOff]],
]);

/** The tags that mean the same on every type of event. */
export function commonTags(event: EventRecord, details: Details): Tag[] {
  const tags: Tag[] = [];
  const { body_part, height, card, outcome, type } = details;
  for (const field of [body_part, height, card, outcome, type]) {
    if (field) tags.push(...BY_NAME.get(field.name) ?? []);
  }
  if (event.out) tags.push(Tag.out);
  if (event.under_pressure) tags.push(Tag.underPressure);
  if (event.play_pattern?.name === "From Counter") tags.push(Tag.counterAttack);
  if (details.aerial_won) tags.push(Tag.aerialWon);
  if (details.first_time) tags.push(Tag.firstTime);
  if (details.deflected || details.deflection) tags.push(Tag.deflected);
  return tags;
}
