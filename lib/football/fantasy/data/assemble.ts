/** A season from its files, with each gameweek holding only what was known at its deadline. */
import { DugoutError } from "../../../io/errors.ts";
import { counted } from "../../../io/words.ts";
import { type PlacedLine, settleFixtures, settleLines } from "./lines.ts";
import type { Club, FantasySeason, Fixture, Gameweek, Listing, Player } from "./model.ts";
import type { FileRecords, PlayerRecord, Snapshot } from "./records.ts";
import { seasonName } from "./seasons.ts";

const DEADLINE_LEAD_MS = 90 * 60_000;

/** The oldest first, and those from after the season last. */
function bySnapshot({ snapshot: a }: FileRecords, { snapshot: b }: FileRecords): number {
  const order = (one?: Snapshot) => one ? one.before ?? 100 : 0;
  return order(a) - order(b) || (a?.managers ?? 0) - (b?.managers ?? 0);
}

function settlePlayers(files: FileRecords[], year: number): Map<number, PlayerRecord> {
  const players = new Map(
    files.flatMap((file) => file.players ?? []).map((player) => [player.element, player]),
  );
  for (const { element, player, market } of files.flatMap(({ lines }) => lines ?? [])) {
    if (!player || players.has(element)) continue;
    // With no code, he can be joined to no other season.
    const unlisted = { code: -(year * 10_000 + element), club: 0, clubCode: 0 };
    const [fullName, startPrice] = [player.name, market!.price];
    players.set(element, { element, ...player, ...unlisted, fullName, startPrice });
  }
  return players;
}

/** The oldest seasons have no list of clubs, so their names come from any season that has. */
function settleClubs(
  files: FileRecords[],
  ids: number[],
  players: PlayerRecord[],
  known: Map<number, Club>,
): Map<number, Club> {
  const listed = new Map(files.flatMap(({ clubs }) => clubs ?? []).map((club) => [club.id, club]));
  return new Map(
    [...new Set(ids)].sort((a, b) => a - b).map((id) => {
      const code = players.find(({ club }) => club === id)?.clubCode ?? -id;
      const { name = `Club ${id}`, shortName = `C${id}` } = known.get(code) ?? {};
      return [id, listed.get(id) ?? { id, code, name, shortName }];
    }),
  );
}

/** A line has the deadline's final price and transfers; a snapshot has the flags. */
function settleListings(
  last: Map<number, Listing>,
  lines: PlacedLine[],
  snapshot: Snapshot | undefined,
  players: Map<number, PlayerRecord>,
): Map<number, Listing> {
  const listings = new Map<number, Listing>();
  for (const { element, club, price, selected } of last.values()) {
    listings.set(element, {
      element,
      club,
      price,
      selected,
      transfersIn: null,
      transfersOut: null,
    });
  }
  for (const listing of snapshot?.listings ?? []) {
    if (players.get(listing.element)!.position) listings.set(listing.element, { ...listing });
  }
  // In a double gameweek, the first match is the nearer to the deadline.
  const lastFirst = lines.toSorted((a, b) => b.fixture.kickOff! - a.fixture.kickOff!);
  for (const { element, club, market } of lastFirst) {
    const price = players.get(element)!.startPrice;
    const known = listings.get(element) ??
      { element, club, price, selected: null, transfersIn: null, transfersOut: null };
    listings.set(element, Object.assign(known, market, { club }));
  }
  return listings;
}

function describeGaps(season: FantasySeason, lines: PlacedLine[]): string[] {
  const past = season.gameweeks.filter(({ id }) => id < (season.next ?? Infinity));
  const bare = past.filter((week) => week.lines.length === 0 && week.fixtures.some((f) => f.score));
  const unpriced = lines.filter(({ market }) => !market).length;
  return [
    bare.length > 0 && `no lines for ${counted(bare.length, "gameweek")} played ` +
      `(${bare.length > 6 ? `${bare[0].id} to ${bare.at(-1)!.id}` : bare.map(({ id }) => id)})`,
    unpriced > 0 && "live responses have no prices, so a past deadline has those of the last " +
      "bootstrap-static before it, or else the starting prices",
  ].filter((gap) => gap !== false);
}

/** The season that began in `year`. `knownClubs` are those of all seasons, by code. */
export function assembleSeason(
  year: number,
  given: FileRecords[],
  knownClubs: Map<number, Club>,
  note: (message: string) => void,
): FantasySeason {
  const [name, files] = [seasonName(year), given.toSorted(bySnapshot)];
  const lack = (what: string) => new DugoutError(`${given[0].source}: ${name} has no ${what}`);
  const players = settlePlayers(files, year);
  if (players.size === 0) throw lack("list of players; add bootstrap-static or players_raw.csv");
  const fixtures = settleFixtures(files);
  const dated = [...fixtures.values()].filter(({ gameweek, kickOff }) => gameweek && kickOff)
    .sort((a, b) => a.kickOff! - b.kickOff! || a.id - b.id);
  if (dated.length === 0) throw lack("matches; add the fixtures response, or fixtures.csv");
  const leftOut = new Map<string, number>();
  const lines = settleLines(files, fixtures, players, (reason) => {
    leftOut.set(reason, (leftOut.get(reason) ?? 0) + 1);
  }).sort((a, b) => a.fixture.kickOff! - b.fixture.kickOff! || a.element - b.element);

  const snapshots = files.flatMap(({ snapshot }) => snapshot ?? []);
  const latest = snapshots.at(-1);
  const weekly = Map.groupBy(lines, ({ fixture }) => fixture.gameweek);
  let listings = new Map<number, Listing>();
  const gameweeks = [...Map.groupBy(dated, ({ gameweek }) => gameweek!)]
    .sort(([a], [b]) => a - b).map(([id, matches]): Gameweek => {
      const own = weekly.get(id) ?? [];
      const snapshot = snapshots.findLast(({ before }) => before === id);
      listings = settleListings(listings, own, snapshot, players);
      return {
        id,
        deadline: latest?.deadlines.get(id) ?? matches[0].kickOff! - DEADLINE_LEAD_MS,
        fixtures: matches.map(({ inPlay: _, atHome: __, ...fixture }): Fixture => fixture),
        lines: own.filter(({ fixture }) => fixture.score)
          .map(({ element, fixture, club, counts }) => ({
            element,
            fixture: fixture.id,
            club,
            counts,
          })),
        listings,
      };
    });

  const begun = gameweeks.findLast((week) => week.lines.length > 0)?.id ?? 0;
  const earliest = Math.max(begun + 1, latest ? latest.before ?? Infinity : 0);
  const footballers = [...players.values()].filter(({ position }) => position);
  const season: FantasySeason = {
    name,
    year,
    clubs: settleClubs(
      files,
      dated.flatMap(({ home, away }) => [home, away]),
      footballers,
      knownClubs,
    ),
    players: new Map(footballers.map(({ element, code, name, fullName, position, startPrice }) => {
      return [element, { element, code, name, fullName, position, startPrice } as Player];
    })),
    gameweeks,
    next: gameweeks.find(({ id }) => id >= earliest)?.id ?? null,
    settings: latest?.settings ?? null,
    entries: files.flatMap(({ entries }) => entries ?? []),
  };
  const unlisted = footballers.filter(({ code }) => code < 0).length;
  const remarks = [
    ...[...leftOut].map(([reason, count]) => `left out ${counted(count, "line")} ${reason}`),
    ...unlisted > 0
      ? [`${counted(unlisted, "player")} not in players_raw.csv, so taken as new`]
      : [],
    ...describeGaps(season, lines),
  ];
  if (remarks.length > 0) note(`${name}: ${remarks.join("; ")}.`);
  return season;
}
