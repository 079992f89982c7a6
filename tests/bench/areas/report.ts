import { join } from "node:path";
import {
  ENGLAND_ROSTER,
  measureDugout,
  measureFloor,
  medians,
  plainStream,
  ratio,
} from "../measure.ts";

export async function bench(folder) {
  const stream = await plainStream(folder, "England");
  const store = `--store=${join(folder, "report")}`;
  await measureDugout(["ingest", stream, ...ENGLAND_ROSTER, store]);
  const write = (name, ...args) => measureDugout([...args, store, `--out=${join(folder, name)}`]);
  // The first report also works out the action values, which are kept.
  const first = await write("season.html", "report");
  const [floor, season, match] = await medians([
    () => measureFloor(stream),
    () => write("season.html", "report"),
    () => write("match.png", "match-report", "Liverpool - Manchester City"),
  ]);
  return [
    ratio("England's report / parse floor", season, floor, 3),
    ratio("one match as a PNG / parse floor", match, floor, 3),
    `The first report, which valued the actions, took ${first.seconds.toFixed(1)} s.`,
  ];
}
