/** Past seasons, from the public archive. */
import { readArchiveFile } from "../../../football/fantasy/data/archive.ts";
import type { FileRecords } from "../../../football/fantasy/data/records.ts";
import { seasonName } from "../../../football/fantasy/data/seasons.ts";
import { listInputs } from "../../../io/bytes/inputs.ts";
import type { PoliteFetcher } from "./fetcher.ts";

/** Before this year the archive has no list of clubs, and 38 gameweeks with no gap. */
const FIRST_WITH_CLUBS = 2019;
const GAMEWEEKS = 38;

export async function savePastSeason(
  fetcher: PoliteFetcher,
  year: number,
  baseUrl: string,
): Promise<void> {
  /** What is new is read at once, so that an error page is not kept in a table's place. */
  const save = async (file: string, needed = false): Promise<FileRecords | undefined> => {
    const name = `${seasonName(year)}/${file}`;
    const path = await fetcher.save(name, name, { baseUrl });
    const fresh = fetcher.files.at(-1)!.status === "downloaded";
    if (!fresh && !needed) return;
    try {
      return await readArchiveFile((await listInputs([path]))[0]);
    } catch (error) {
      if (fresh) await Deno.remove(path);
      throw error;
    }
  };
  await save("players_raw.csv");
  let gameweeks = Array.from({ length: GAMEWEEKS }, (_, index) => index + 1);
  if (year >= FIRST_WITH_CLUBS) {
    await save("teams.csv");
    const { fixtures = [] } = await save("fixtures.csv", true) ?? {};
    gameweeks = [...new Set(fixtures.flatMap(({ gameweek }) => gameweek ?? []))];
  }
  for (const id of gameweeks) await save(`gws/gw${id}.csv`);
}
