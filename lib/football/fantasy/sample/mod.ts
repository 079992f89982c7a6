/** The synthetic sample: one whole season, and ten gameweeks of the next. Nothing in it is real. */
import { DAY_MS } from "../../../io/tables/dates.ts";
import { type Random, seededRandom } from "../../../stats/random.ts";
import { pairings } from "../../sample/fixtures.ts";
import type { Listing } from "../data/model.ts";
import type { FileRecords, FixtureRecord, LineRecord } from "../data/records.ts";
import { seasonScoring } from "../points/scoring.ts";
import { sampleEntry, sampleSquad } from "./entry.ts";
import { playMatch } from "./match.ts";
import { type SampleClub, sampleClubs, type SamplePlayer, samplePlayers } from "./players.ts";

const SOURCE = "the sample";
const GAMEWEEKS = 38;
const PLAYED = [[2025, GAMEWEEKS], [2026, 10]];
/** One match moves, which makes a blank gameweek and a double. */
const MOVED = { from: 13, to: 14 };
const USUAL_GOALS = { home: 1.5, away: 1.2 };
const INJURY_CHANCE = 0.02;
const MANAGERS = 4_000_000;

function sampleFixtures(clubs: SampleClub[], year: number): FixtureRecord[] {
  return Array.from(
    { length: GAMEWEEKS },
    (_, round) =>
      pairings(clubs, round).map(([home, away], place) => {
        const moved = round + 1 === MOVED.from && place === 0;
        return {
          id: round * clubs.length / 2 + place + 1,
          gameweek: moved ? MOVED.to : round + 1,
          kickOff: Date.UTC(year, 7, 15, 14) + (7 * round + (moved ? 10 : 0)) * DAY_MS,
          home: home.id,
          away: away.id,
          score: null,
          inPlay: false,
        };
      }),
  ).flat();
}

/** A week passes for a player: he may get hurt, managers sell him if so, and his price follows. */
function passWeek(player: SamplePlayer, first: boolean, random: Random): Listing {
  const hurt = random() < INJURY_CHANCE ? Math.ceil(5 * random()) : 0;
  player.weeksOut = player.weeksOut > 0 ? player.weeksOut - 1 : hurt;
  const trade = first ? 0 : player.selected * 0.06;
  const transfersIn = Math.round(trade * (player.weeksOut ? 0.1 : 0.7 + random()));
  const transfersOut = Math.round(trade * (player.weeksOut ? 4 : 0.4 + random()));
  player.selected += transfersIn - transfersOut;
  player.price += Math.trunc((transfersIn - transfersOut) / 20_000 / (player.weeksOut ? 4 : 1));
  const { element, club, price, selected } = player;
  return { element, club, price, selected, transfersIn, transfersOut };
}

function flagged(listing: Listing, { weeksOut }: SamplePlayer): Listing {
  const flag = weeksOut === 0
    ? { status: "a", chance: 1, news: "" }
    : { status: "i", chance: 0, news: "Knee injury - Unknown return date" };
  return { ...listing, flag };
}

function sampleSeason(
  year: number,
  played: number,
  clubs: SampleClub[],
  players: SamplePlayer[],
  random: Random,
): FileRecords {
  const [fixtures, squad] = [sampleFixtures(clubs, year), sampleSquad(players)];
  const scoring = seasonScoring({ year, settings: null });
  const squads = Map.groupBy(players, ({ club }) => club);
  const records = players.map((one) => ({ ...one, clubCode: one.club, startPrice: one.price }));
  const weeks = Array.from({ length: played }, (_, index) => {
    const market = players.map((player) => passWeek(player, index === 0, random));
    return fixtures.filter(({ gameweek }) => gameweek === index + 1).flatMap((fixture) => {
      const { id, home, away } = fixture;
      const edge = Math.exp(clubs[home - 1].strength - clubs[away - 1].strength);
      const expected = [USUAL_GOALS.home * edge, USUAL_GOALS.away / edge];
      const sides = [squads.get(home)!, squads.get(away)!];
      const { score, parts } = playMatch(sides, expected, scoring, random);
      fixture.score = score;
      return parts.map(({ player: { element, club }, counts }): LineRecord => {
        const [atHome, kickOff] = [club === home, fixture.kickOff!];
        const match = {
          gameweek: index + 1,
          kickOff,
          atHome,
          opponent: atHome ? away : home,
          score,
        };
        return { element, fixture: id, counts, match, market: market[element - 1] };
      });
    });
  });
  const season = { source: SOURCE, clubs, players: records, fixtures, lines: weeks.flat() };
  if (played === GAMEWEEKS) return season;
  const snapshot = {
    before: played + 1,
    managers: MANAGERS,
    deadlines: new Map(),
    listings: players.map((player) => flagged(passWeek(player, false, random), player)),
    settings: { source: SOURCE },
  };
  return { ...season, snapshot, entries: sampleEntry(squad, weeks) };
}

/** What the sample's files would hold, by the year in which each season began. */
export function sampleFiles(): Map<number, FileRecords[]> {
  const random = seededRandom(15);
  const clubs = sampleClubs(random);
  const players = samplePlayers(clubs, random);
  return new Map(PLAYED.map(([year, played]) => {
    return [year, [sampleSeason(year, played, clubs, structuredClone(players), random)]];
  }));
}
