import { realData } from "../../support/helpers.ts";
import { measureDugout, measureFloor, medians, plainStream, ratio } from "../measure.ts";

export async function bench(folder) {
  const stream = await plainStream(folder, "England");
  // Three chips are left then, with a double gameweek and a blank to come.
  const saved = realData("fpl", "api", "2025-26");
  const [floor, plan] = await medians([
    () => measureFloor(stream),
    () => measureDugout(["fantasy", "plan", saved, "--entry=742663", "--gameweek=33", "--weeks=5"]),
  ]);
  return [ratio("a five-week plan, with its forecasts / parse floor", plan, floor, 15, 1000)];
}
