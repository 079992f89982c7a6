import { join } from "node:path";
import { ENGLAND_ROSTER, measureDugout, medians, plainStream, ratio } from "../measure.ts";
import { matchTexts, shifted } from "../streams.ts";

const SEASONS = 10;

export async function bench(folder) {
  const stream = await plainStream(folder, "England");
  const matches = matchTexts(stream);
  const large = join(folder, "large.ndjson");
  for (let years = 0; years < SEASONS; years++) {
    await Deno.writeTextFile(large, matches.map((text) => shifted(text, years)).join(""), {
      append: true,
    });
  }
  const ingest = async (file, store, expected, roster = ENGLAND_ROSTER) => {
    const run = await measureDugout([
      "ingest",
      file,
      ...roster,
      `--store=${join(folder, store)}`,
      "--json",
    ]);
    const { rated, changed } = JSON.parse(run.stdout);
    if (rated !== expected || changed !== expected) {
      throw new Error(`Rated ${rated} of ${expected}`);
    }
    return run;
  };
  const [one, ten, added] = await medians([
    (round) => ingest(stream, `one-${round}`, matches.length),
    (round) => ingest(large, `ten-${round}`, SEASONS * matches.length),
    async (round) => {
      await Deno.writeTextFile(join(folder, "next.ndjson"), shifted(matches[round], SEASONS));
      return await ingest(join(folder, "next.ndjson"), `ten-${round}`, 1, []);
    },
  ]);
  await Deno.remove(large);
  return [
    ratio("3,800 matches / 380", ten, one, 11, 1000),
    ratio("adding one match / building the 3,800", added, ten, 0.05),
  ];
}
