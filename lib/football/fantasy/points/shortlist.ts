/** The projections of some of the players: the best over all the gameweeks first. */
import { NameIndex } from "../../../names/name_index.ts";
import { sum } from "../../../stats/arithmetic.ts";
import { playerFinder } from "../data/players.ts";
import type { Shortlisting } from "./options.ts";
import type { Outlook, Projection } from "./projection.ts";

/** Each chosen player's rows, in the order of their gameweeks. */
export function shortlist({ season, players }: Outlook, options: Shortlisting): Projection[][] {
  const { position, maxPrice = Infinity, top, onNotice } = options;
  const clubs = [...season.clubs.values()].map((club) => ({ ...club, aliases: [club.shortName] }));
  const club = options.team && new NameIndex(clubs, "club", { onNotice }).get(options.team).id;
  const named = options.player?.map(playerFinder(season, onNotice)).map(({ element }) => element);
  const chosen = players.filter((row) =>
    (position?.includes(row.position) ?? true) && (named?.includes(row.element) ?? true) &&
    (!club || row.club === club) && row.price <= maxPrice
  );
  return [...Map.groupBy(chosen, ({ element }) => element).values()]
    .sort((a, b) => totalPoints(b) - totalPoints(a)).slice(0, top);
}

export function totalPoints(rows: readonly Projection[]): number {
  return sum(rows.map(({ points }) => points));
}
