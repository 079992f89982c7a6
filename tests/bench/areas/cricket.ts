import assert from "node:assert/strict";
import { realData } from "../../support/helpers.ts";
import { measureDugout, measureScript, medians, ratio } from "../measure.ts";

export async function bench() {
  const odis = realData("cricket/odis_json.zip");
  const [floor, load, career] = await medians([
    () => measureScript("tests/bench/zip_floor.ts", [odis]),
    () => measureScript("tests/bench/cricket_load.ts", [odis]),
    () => measureDugout(["cricket", "career", odis, "--player=Virat Kohli"]),
  ]);
  assert.equal(load.stdout, floor.stdout);
  return [
    ratio(`load ${Number(load.stdout)} ODIs / unzip and JSON.parse`, load, floor, 2.5),
    ratio("cricket career on them / unzip and JSON.parse", career, floor),
    `By processor time, loading costs ${(load.cpu / floor.cpu).toFixed(2)} times the yardstick.`,
  ];
}
