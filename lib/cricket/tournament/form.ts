/** How far a side's strength in a tournament may be from what its record says. */
import { logit, sigmoid } from "../../stats/logistic.ts";
import { normal, type Random } from "../../stats/random.ts";

/** The standard deviation, in log odds. It was chosen on the ODI tournaments before 2015. */
export const FORM_SPREAD = 0.4;

/**
 * Draws each side's form, which lasts through one simulation. Gives a match's chance under it, from
 * the model's chance.
 */
export function drawForm(
  random: Random,
  sides: Iterable<string>,
  spread = FORM_SPREAD,
): (teams: readonly string[], chance: number) => number {
  const form = new Map(Array.from(sides, (side) => [side, normal(random, 0, spread)]));
  return ([a, b], chance) => sigmoid(logit(chance) + form.get(a)! - form.get(b)!);
}
