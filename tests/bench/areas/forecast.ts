import { join } from "node:path";
import { realData } from "../../support/helpers.ts";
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
  const store = `--store=${join(folder, "forecast")}`;
  const [history, results] = ["1617", "1718"].map((season) => realData("odds", season, "E0.csv"));
  const wholeSeason = ["backtest", "--from=2017-08-01", "--history", history, "--odds", results];
  await measureDugout(["ingest", stream, ...ENGLAND_ROSTER, store]);
  const [floor, stored, alone, season] = await medians([
    () => measureFloor(stream),
    () => measureDugout([...wholeSeason, store]),
    () => measureDugout([...wholeSeason, "--results", results]),
    () => measureDugout(["forecast", "season", "--date=2018-01-01", store]),
  ]);
  return [
    ratio("England, backtest of all 380 matches / parse floor", stored, floor, 20),
    ratio("the same from results alone / parse floor", alone, floor),
    ratio("10,000 half-seasons / parse floor", season, floor),
  ];
}
