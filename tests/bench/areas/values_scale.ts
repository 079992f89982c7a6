import { join } from "node:path";
import { ENGLAND_ROSTER, measureDugout, measureFloor, plainStream, ratio } from "../measure.ts";
import { matchTexts, shifted } from "../streams.ts";

const SEASONS = 10;
const MEGABYTES = 1000;

export async function bench(folder) {
  const stream = await plainStream(folder, "England");
  const [matches, season] = [matchTexts(stream), join(folder, "season.ndjson")];
  const store = `--store=${join(folder, "values-ten")}`;
  for (let years = 0; years < SEASONS; years++) {
    await Deno.writeTextFile(season, matches.map((text) => shifted(text, years)).join(""));
    await measureDugout(["ingest", season, store, ...ENGLAND_ROSTER]);
  }
  const floor = { seconds: SEASONS * (await measureFloor(stream)).seconds };
  const values = await measureDugout(["values", store]);
  const out = `--out=${join(folder, "actions.parquet")}`;
  const actions = await measureDugout(["export", "actions", store, out]);
  return [
    ratio("`values` on ten seasons / their parse floor", values, floor, 6, MEGABYTES),
    ratio("`export actions` of them / their parse floor", actions, floor, 6, MEGABYTES),
  ];
}
