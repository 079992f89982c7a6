/** An invented match, scored by the real rules. */
import { sum } from "../../../stats/arithmetic.ts";
import { drawPoisson } from "../../../stats/poisson.ts";
import type { Random } from "../../../stats/random.ts";
import type { Counts, Position } from "../data/model.ts";
import { readCounts } from "../data/records.ts";
import { bonusPoints, LONG_PLAY_MINUTES, scorePoints, type Scoring } from "../points/scoring.ts";
import type { SamplePlayer } from "./players.ts";

const FORMATION = { GK: 1, DEF: 4, MID: 4, FWD: 2 };
const SUBSTITUTES = 3;
const GOAL_SHARE = { GK: 0, DEF: 0.18, MID: 1, FWD: 2.2 };
const ASSIST_SHARE = { GK: 0.02, DEF: 0.45, MID: 1.2, FWD: 0.9 };
const STOPS = { GK: 1, DEF: 7.5, MID: 3.5, FWD: 1.5 };

interface Part {
  player: SamplePlayer;
  counts: Counts;
}

/** The better start, though not always, and three are replaced. */
function pickSide(squad: SamplePlayer[], random: Random): Part[] {
  const parts = squad.map((player) => ({ player, counts: readCounts(() => 0) }));
  const fit = parts.filter(({ player }) => player.weeksOut === 0)
    .map((part) => ({ part, merit: part.player.skill + 0.3 * random() }))
    .sort((a, b) => b.merit - a.merit).map(({ part }) => part);
  const places = { ...FORMATION };
  const starters = fit.filter(({ player }) => places[player.position]-- > 0);
  for (const { counts } of starters) counts.minutes = 90;
  const bench = fit.filter((part) => !starters.includes(part) && part.player.position !== "GK");
  for (const { player, counts } of bench.slice(0, SUBSTITUTES)) {
    const off = starters.findLast((part) =>
      part.player.position === player.position && part.counts.minutes === 90
    );
    if (!off) continue;
    counts.minutes = 5 + Math.floor(35 * random());
    off.counts.minutes -= counts.minutes;
  }
  return parts;
}

function shares(side: Part[], byPosition: Record<Position, number>): number[] {
  const weights = side.map(({ player, counts }) =>
    byPosition[player.position] * counts.minutes * Math.exp(1.2 * player.skill)
  );
  return weights.map((weight) => weight / sum(weights));
}

function drawOne(side: Part[], chances: number[], random: Random): Part {
  let left = random();
  return side.find((_, index) => (left -= chances[index]) < 0) ?? side[0];
}

function playSide(side: Part[], expected: number, goals: number, conceded: number, random: Random) {
  const [scoring, assisting] = [shares(side, GOAL_SHARE), shares(side, ASSIST_SHARE)];
  for (let goal = 0; goal < goals; goal++) {
    const [scorer, maker] = [drawOne(side, scoring, random), drawOne(side, assisting, random)];
    scorer.counts.goals_scored++;
    if (maker !== scorer) maker.counts.assists++;
  }
  side.forEach(({ player: { position }, counts }, index) => {
    if (counts.minutes === 0) return;
    const share = counts.minutes / 90;
    counts.expected_goals = 2 * random() * expected * scoring[index];
    counts.expected_assists = 1.4 * random() * expected * assisting[index];
    counts.threat = Math.round(110 * counts.expected_goals);
    counts.creativity = Math.round(160 * counts.expected_assists);
    counts.goals_conceded = Math.round(conceded * share);
    counts.clean_sheets = +(counts.minutes >= LONG_PLAY_MINUTES && counts.goals_conceded === 0);
    counts.saves = position === "GK" ? drawPoisson(random, 3) : 0;
    counts.yellow_cards = +(random() < 0.14 * share);
    counts.clearances_blocks_interceptions = drawPoisson(random, STOPS[position] * share);
    counts.recoveries = drawPoisson(random, 4 * share);
    const kept = position === "GK" || position === "DEF" ? 12 * counts.clean_sheets : 0;
    counts.bps = Math.round(share * (6 + 12 * random())) + 20 * counts.goals_scored +
      9 * counts.assists + 2 * counts.saves + kept;
    counts.influence = counts.bps;
  });
}

/** A match between two squads that expect so many goals: its score, and everybody's counts. */
export function playMatch(
  squads: SamplePlayer[][],
  expected: number[],
  scoring: Scoring,
  random: Random,
): { score: [number, number]; parts: Part[] } {
  const [home, away] = squads.map((squad) => pickSide(squad, random));
  const [scored, conceded] = expected.map((goals) => drawPoisson(random, goals));
  playSide(home, expected[0], scored, conceded, random);
  playSide(away, expected[1], conceded, scored, random);
  const played = [...home, ...away].filter(({ counts }) => counts.minutes > 0);
  const bonus = bonusPoints(played.map(({ counts }) => counts.bps));
  played.forEach(({ player, counts }, index) => {
    counts.bonus = bonus[index];
    counts.total_points = scorePoints(counts, player.position, scoring);
  });
  return { score: [scored, conceded], parts: [...home, ...away] };
}
