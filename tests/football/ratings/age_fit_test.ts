// @ts-nocheck: tests need no types.
import { curveAt } from "../../../lib/football/ratings/age_curve.ts";
import { fitAgeCurve } from "../../../lib/football/ratings/age_fit.ts";
import { normal, seededRandom } from "../../../lib/stats/random.ts";
import { assertClose } from "../../support/helpers.ts";

Deno.test("pooling a large store's appearances leaves the age curve where it was", () => {
  const random = seededRandom(3);
  const members = Array.from({ length: 1001 }, () => {
    const first = Math.round(365 * normal(random, 27, 4));
    const days = Array.from({ length: 31 }, (_, i) => first + 9 * i);
    const ratings = days.map((day) => normal(random, 0.4 - 0.001 * (day / 365 - 29) ** 2, 0.15));
    return { player: { birthDate: "1970-01-01" }, career: { days, ratings } };
  });
  // The same points twice have the same parabola, and are too many to be fitted one by one.
  const [exact, pooled] = [fitAgeCurve(members), fitAgeCurve([...members, ...members])];
  for (const age of [18, 28, 38]) assertClose(curveAt(pooled, age), curveAt(exact, age), 5e-4);
});
