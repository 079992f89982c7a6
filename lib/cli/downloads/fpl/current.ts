/** The current season, from the game's public API. */
import { rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { z } from "zod";
import { readResponse } from "../../../football/fantasy/data/api.ts";
import { seasonName, seasonYear } from "../../../football/fantasy/data/seasons.ts";
import { DugoutError } from "../../../io/errors.ts";
import type { PoliteFetcher } from "./fetcher.ts";

const calendar = z.object({
  events: z.array(z.object({ id: z.int(), data_checked: z.boolean().catch(false) })),
});
const history = z.object({ current: z.array(z.object({ event: z.int() })) });

export interface CurrentSeason {
  year: number;
  /** The gameweeks in which a match has begun. */
  begun: number[];
  /** The gameweeks whose points will not change again. */
  final: Set<number>;
}

/** Saves the players and fixtures as they are now, in a folder named for the time. */
export async function saveSnapshot(fetcher: PoliteFetcher): Promise<CurrentSeason> {
  const { folder } = fetcher;
  // Only the response tells its season. Readers pass over a hidden folder, so never see half of it.
  const incoming = ".incoming";
  const players = await fetcher.refresh("bootstrap-static/", `${incoming}/bootstrap-static.json`);
  const matches = await fetcher.refresh("fixtures/", `${incoming}/fixtures.json`);
  const { snapshot, time } = readResponse(players, "bootstrap-static") ?? {};
  const { fixtures } = readResponse(matches, "fixtures") ?? {};
  if (!snapshot || !fixtures) throw new DugoutError("The API sent no players or no fixtures.");
  const year = seasonYear(time!);
  const now = new Date().toISOString().replace(/:|\.\d+/g, "");
  const dated = `${seasonName(year)}/known/${now}`;
  await Deno.mkdir(dirname(join(folder, dated)), { recursive: true });
  await rm(join(folder, dated), { recursive: true, force: true });
  await Deno.rename(join(folder, incoming), join(folder, dated));
  for (const file of fetcher.files) file.name = file.name.replace(incoming, dated);
  const begun = fixtures.filter(({ score, inPlay }) => score || inPlay);
  const checked = calendar.parse(players).events.filter(({ data_checked }) => data_checked);
  return {
    year,
    begun: [...new Set(begun.flatMap(({ gameweek }) => gameweek ?? []))].sort((a, b) => a - b),
    final: new Set(checked.map(({ id }) => id)),
  };
}

/** A final response is fetched once. Until then it has another name, and is fetched every time. */
async function saveWeekly(
  fetcher: PoliteFetcher,
  address: string,
  stem: string,
  final: boolean,
): Promise<void> {
  const provisional = `${stem}-provisional.json`;
  if (!final) return void await fetcher.refresh(address, provisional);
  await fetcher.save(address, `${stem}.json`);
  await rm(join(fetcher.folder, provisional), { force: true });
}

/** Saves everybody's points, with one request a gameweek. */
export async function saveGameweeks(fetcher: PoliteFetcher, season: CurrentSeason): Promise<void> {
  for (const id of season.begun) {
    const stem = `${seasonName(season.year)}/event-${id}-live`;
    await saveWeekly(fetcher, `event/${id}/live/`, stem, season.final.has(id));
  }
}

/** Saves what is public of a team: its history, transfers and each gameweek's picks. */
export async function saveEntry(
  fetcher: PoliteFetcher,
  season: CurrentSeason,
  id: number,
): Promise<void> {
  const own = `${seasonName(season.year)}/entry-${id}`;
  const told = await fetcher.refresh(`entry/${id}/history/`, `${own}/history.json`).catch(
    (error) => {
      if (!(error instanceof DugoutError) || !error.message.includes("answered 404")) throw error;
      throw new DugoutError(
        `No team has the id ${id} in ${
          seasonName(season.year)
        }. Ids change each season; yours is ` +
          "the number after /entry/ in the address of your Points page.",
      );
    },
  );
  const weeks = history.safeParse(told).data?.current;
  if (!weeks) throw new DugoutError(`entry/${id}/history/: the API sent no list of gameweeks`);
  await fetcher.refresh(`entry/${id}/transfers/`, `${own}/transfers.json`);
  for (const { event } of weeks) {
    const address = `entry/${id}/event/${event}/picks/`;
    await saveWeekly(fetcher, address, `${own}/picks-${event}`, season.final.has(event));
  }
}
