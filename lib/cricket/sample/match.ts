/** Simulates one match, as Cricsheet's JSON would hold it. */
import { isoDate } from "../../io/tables/dates.ts";
import { normal, type Random } from "../../stats/random.ts";
import type { CricsheetInfo, CricsheetMatch } from "../feeds/cricsheet/schema.ts";
import { ALL_OUT, BALLS_PER_OVER } from "../laws.ts";
import { type PlayedInnings, playInnings, type Tempo } from "./innings.ts";
import { type Country, pickEleven } from "./squads.ts";

export interface Rules {
  type: CricsheetInfo["match_type"];
  /** For each side; a Test has none. */
  overs?: number;
  tempo: Tempo;
}

/** Plays an innings of side 0, which bats first, or side 1. */
type Bat = (side: number, overs: number, enough?: number) => PlayedInnings;
interface Play {
  innings: PlayedInnings[];
  outcome: CricsheetInfo["outcome"];
}

const HOME_HELP = 0.1;
const RAIN = { washOut: 0.03, shortens: 0.05, oversLeft: 0.6, runsLeft: 0.72 };
const TEST = { days: 5, overs: 420, declareAt: 550, safeLead: 380 };

function chaseOutcome(teams: string[], side: number, chase: PlayedInnings, target: number): object {
  const short = target - 1 - chase.runs;
  if (short < 0) return { winner: teams[side], by: { wickets: ALL_OUT - chase.wickets } };
  return short === 0 ? { result: "tie" } : { winner: teams[1 - side], by: { runs: short } };
}

function playLimited(random: Random, teams: string[], bat: Bat, overs: number): Play {
  const weather = random();
  if (weather < RAIN.washOut) {
    return { innings: [bat(0, Math.ceil(overs / 3))], outcome: { result: "no result" } };
  }
  const first = bat(0, overs);
  const rain = weather < RAIN.washOut + RAIN.shortens;
  const target = rain
    ? { overs: Math.round(overs * RAIN.oversLeft), runs: Math.ceil(first.runs * RAIN.runsLeft) }
    : { overs, runs: first.runs + 1 };
  const chase = bat(1, target.overs, target.runs);
  chase.json.target = target;
  const outcome = { ...chaseOutcome(teams, 1, chase, target.runs), ...rain && { method: "D/L" } };
  return { innings: [first, chase], outcome };
}

function playTest(teams: string[], bat: Bat): Play {
  const innings: PlayedInnings[] = [];
  let [oversLeft, lead] = [TEST.overs, 0];
  for (let i = 0; i < 4 && oversLeft > 0; i++) {
    const enough = [TEST.declareAt, TEST.declareAt, Math.max(1, TEST.safeLead - lead), lead + 1][i];
    const played = bat(i % 2, oversLeft, enough);
    innings.push(played);
    const allOut = played.wickets === ALL_OUT;
    if (i === 3 && (allOut || played.runs >= enough)) {
      return { innings, outcome: chaseOutcome(teams, 1, played, enough) };
    }
    if (played.runs >= enough) played.json.declared = true;
    oversLeft -= played.json.overs!.length;
    lead += i % 2 === 0 ? played.runs : -played.runs;
    if (i === 2 && allOut && lead < 0) {
      return { innings, outcome: { winner: teams[1], by: { innings: 1, runs: -lead } } };
    }
  }
  return { innings, outcome: { result: "draw" } };
}

export function playMatch(
  random: Random,
  { type, overs, tempo }: Rules,
  [home, away]: Country[],
  day: number,
): CricsheetMatch {
  const sides = random() < 0.5 ? [home, away] : [away, home];
  const teams = sides.map(({ name }) => name);
  const elevens = sides.map((country) => pickEleven(random, country));
  const pitch = normal(random, 0, 0.15);
  const bat: Bat = (side, overs, enough = Infinity) => {
    const help = pitch + (sides[side] === home ? HOME_HELP : -HOME_HELP);
    const [batters, fielders] = [elevens[side], elevens[1 - side]];
    const team = teams[side];
    return playInnings(random, { team, batters, fielders, tempo, overs, enough, help, day });
  };
  const { innings, outcome } = overs
    ? playLimited(random, teams, bat, overs)
    : playTest(teams, bat);
  const choseToBat = random() < 0.5;
  return {
    info: {
      balls_per_over: BALLS_PER_OVER,
      city: home.city,
      dates: Array.from({ length: overs ? 1 : TEST.days }, (_, i) => isoDate(day + i)),
      event: { name: `${away.name} tour of ${home.name} (synthetic)` },
      gender: "male",
      match_type: type,
      outcome,
      overs,
      players: Object.fromEntries(teams.map((team, i) => [team, elevens[i].map((p) => p.name)])),
      registry: { people: Object.fromEntries(elevens.flat().map(({ name, id }) => [name, id])) },
      team_type: "international",
      teams: [home.name, away.name],
      toss: { winner: teams[choseToBat ? 0 : 1], decision: choseToBat ? "bat" : "field" },
      venue: `${home.city} Oval`,
    },
    innings: innings.map(({ json }) => json),
  };
}
