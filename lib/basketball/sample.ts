/** A synthetic league, the same on every machine. It is no evidence about real basketball. */
import { dayNumber, isoDate } from "../io/tables/dates.ts";
import { normal, type Random, seededRandom, shuffled } from "../stats/random.ts";
import { type Game, seasonLabel } from "./game.ts";
import { sampleBox, samplePlace } from "./sample_details.ts";

const TEAMS = [
  "Alder Bay Otters",
  "Brightwater Comets",
  "Cinder Falls Foxes",
  "Dunmere Herons",
  "Eastmarch Lanterns",
  "Fernhollow Stags",
  "Granite Pass Rams",
  "Harrowgate Owls",
  "Ironvale Anvils",
  "Juniper Flats Coyotes",
  "Kestrel Point Gales",
  "Larkspur Pilots",
  "Millhaven Weavers",
  "Northwick Moose",
  "Oxbow Ferrymen",
  "Pinecrest Lynx",
];
const SEED = 7;
const YEARS = [2021, 2022, 2023, 2024];
const DAYS = { season: 165, unplayed: 28 };
/** The chance that a team is free to play, by whether it played the night before. */
const FREE = { rested: 0.72, tired: 0.2 };
/** How often the tired one of two teams is the visitor, which is what confounds the raw split. */
const TIRED_AWAY = 0.68;
/** What the games are drawn from, in points. */
export const SAMPLE_TRUTH = { mean: 108, home: 3, backToBack: -2, strength: 4.5, noise: 8.5 };
const CARRY_OVER = 0.75;

function pairings(random: Random, tired: Set<string>): [home: string, away: string][] {
  const free = TEAMS.filter((team) => random() < FREE[tired.has(team) ? "tired" : "rested"]);
  const order = shuffled(random, free);
  return Array.from({ length: order.length >> 1 }, (_, i) => {
    const [a, b] = order.slice(2 * i, 2 * i + 2).sort((x, y) => +tired.has(x) - +tired.has(y));
    return random() < TIRED_AWAY ? [a, b] : [b, a];
  });
}

function pointsFor(random: Random, lead: number): { home: number; away: number } {
  const [home, away] = [lead, -lead].map((edge) =>
    Math.round(normal(random, SAMPLE_TRUTH.mean + edge / 2, SAMPLE_TRUTH.noise))
  );
  return home === away ? pointsFor(random, lead) : { home, away };
}

function seasonGames(random: Random, year: number, strengths: Map<string, number>): Game[] {
  const games: Game[] = [];
  const playedDays = DAYS.season - (year === YEARS.at(-1) ? DAYS.unplayed : 0);
  let tired = new Set<string>();
  const form = (team: string): number =>
    strengths.get(team)! + (tired.has(team) ? SAMPLE_TRUTH.backToBack : 0);
  for (let day = 0; day < DAYS.season; day++) {
    const pairs = pairings(random, tired);
    for (const [home, away] of pairs) {
      const lead = form(home) - form(away) + SAMPLE_TRUTH.home;
      const points = day < playedDays ? pointsFor(random, lead) : null;
      games.push({
        date: isoDate(dayNumber(`${year}-10-24`) + day),
        season: seasonLabel(year),
        stage: "regular",
        ...{ home, away, points, neutral: false, threesEdge: null, yardstick: null },
        homeWon: points && points.home > points.away,
      });
    }
    tired = new Set(pairs.flat());
  }
  return games;
}

/** Four seasons of sixteen teams, with the last four weeks still to play. */
export function sampleGames(): Game[] {
  const random = seededRandom(SEED);
  const strengths = new Map(TEAMS.map((team) => [team, normal(random, 0, SAMPLE_TRUTH.strength)]));
  const change = SAMPLE_TRUTH.strength * Math.sqrt(1 - CARRY_OVER ** 2);
  const games = YEARS.flatMap((year) => {
    for (const [team, old] of strengths) {
      strengths.set(team, normal(random, CARRY_OVER * old, change));
    }
    return seasonGames(random, year, strengths);
  });
  const homes = new Map(TEAMS.map((team) => [team, samplePlace(random)]));
  return games.map((game) => ({
    ...game,
    site: homes.get(game.home),
    box: sampleBox(random, game),
  }));
}
