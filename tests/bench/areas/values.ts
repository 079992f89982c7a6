import { join } from "node:path";
import { measureDugout, measureFloor, medians, plainStream, ratio } from "../measure.ts";
import { matchTexts, shifted } from "../streams.ts";

export async function bench(folder) {
  const store = (league) => join(folder, `values-${league}`);
  for (const league of ["Spain", "England"]) {
    await measureDugout(["ingest", await plainStream(folder, league), `--store=${store(league)}`]);
  }
  await measureDugout(["values", `--store=${store("Spain")}`]);
  const [stream, england] = [await plainStream(folder, "England"), `--store=${store("England")}`];
  const matches = matchTexts(stream);
  const afresh = async (...flags) => {
    await Deno.remove(join(store("England"), "values.sqlite")).catch(() => {});
    return measureDugout(["values", england, ...flags]);
  };
  const [floor, saved, usual, fit] = await medians([
    () => measureFloor(stream),
    () => afresh(`--train-store=${store("Spain")}`),
    () => afresh(),
    () => afresh("--trained-on=own"),
  ]);
  let added = 0;
  const withOneMore = async (...command) => {
    await Deno.writeTextFile(join(folder, "next.ndjson"), shifted(matches[added++], 1));
    await measureDugout(["ingest", join(folder, "next.ndjson"), england]);
    return measureDugout([...command, england]);
  };
  const [players, everything] = await medians([
    () => withOneMore("export", "player_values", "--format=csv"),
    () => withOneMore("values", "--trained-on=own"),
  ]);
  const rows = [
    ["`values` on England", usual, 6],
    ["`values` on England, by five folds of its own", fit, 6],
    ["`values` on England, by Spain's saved model", saved, 2.5],
    ["one more match, and all players' values", players, 0.5],
    ["one more match, and all that `values` prints", everything],
  ];
  return [
    ...rows.map(([what, run, target]) => ratio(`${what} / parse floor`, run, floor, target)),
    `In processor time: ${rows.map(([, run]) => (run.cpu / floor.cpu).toFixed(2)).join(", ")}.`,
  ];
}
