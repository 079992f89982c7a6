import { join } from "node:path";
import { measureDugout, measureFloor, plainStream, ratio } from "../measure.ts";

const LEAGUES = ["Spain", "Italy", "England"];

export async function bench(folder) {
  const store = (league) => join(folder, `values-${league}`);
  const floor = { seconds: 0 };
  for (const league of LEAGUES) {
    const stream = await plainStream(folder, league);
    await measureDugout(["ingest", stream, `--store=${store(league)}`]);
    floor.seconds += (await measureFloor(stream)).seconds;
  }
  const england = `--store=${store("England")}`;
  const training = ["Spain", "Italy"].map((league) => `--train-store=${store(league)}`);
  const fit = await measureDugout(["values", england, ...training, "--k=10", "--json"]);
  const read = await measureDugout(["export", "pair_values", england, "--format=csv"]);
  return [
    ratio("train on two leagues, value a third / parse floor of all three", fit, floor, 10, 2000),
    ratio("export the saved pairs / that fit", read, fit, 0.2),
    `The fit took ${fit.cpu.toFixed(1)} s of CPU.`,
  ];
}
