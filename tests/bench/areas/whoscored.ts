import assert from "node:assert/strict";
import { join } from "node:path";
import { realData } from "../../support/helpers.ts";
import { measureDugout, measureScript, medians, ratio } from "../measure.ts";

export async function bench(folder) {
  const season = realData("providers/whoscored/England_2022-23.zip");
  const [floor, ingest] = await medians([
    () => measureScript("tests/bench/zip_floor.ts", [season]),
    (round) =>
      measureDugout(["ingest", season, "--json", `--store=${join(folder, `whoscored-${round}`)}`]),
  ]);
  const { rated } = JSON.parse(ingest.stdout);
  assert.equal(rated, Number(floor.stdout));
  return [
    ratio(`ingest ${rated} WhoScored matches / unzip and JSON.parse`, ingest, floor, 1.5, 500),
    `By processor time, it costs ${(ingest.cpu / floor.cpu).toFixed(2)} times the yardstick.`,
  ];
}
