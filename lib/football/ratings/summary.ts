import { isWhole } from "../model/assemble.ts";
import { isGoal, isOwnGoal } from "../model/events.ts";
import { NO_PLAYER } from "../model/ids.ts";
import { EventKind } from "../model/kinds.ts";
import type { Match } from "../model/match.ts";
import { Period } from "../model/vocabulary.ts";
import { countEvent, emptyTally, metricsOf, type Tally } from "./metrics.ts";
import { goalsFor, type Scorers, scorersOf } from "./scorers.ts";
import { minutesOf, spellsOf } from "./spells.ts";

/** One player's part in one match. */
export interface Appearance {
  player: number;
  team: number;
  minutes: number;
  goals: number;
  contribution: number;
  performance: number;
  tally: Tally;
}

/** Only a rated match counts towards ratings. An incomplete one is rated once it is whole. */
export type MatchState = "rated" | "incomplete" | "not_played";

/** All that the season needs of one match. */
export interface Summary {
  state: MatchState;
  /** Empty unless the match is rated. */
  appearances: Appearance[];
  scorers: Scorers;
  warnings: string[];
}

const FULL_MATCH_BONUS = 1.05;
const FOUL_COST = 0.005;
const OWN_GOAL_COST = 0.05;

function contributionOf(tally: Tally, minutes: number, substituted: boolean): number {
  const metrics = metricsOf(tally);
  const mean = (metrics.pass_accuracy + metrics.duel_effectiveness +
    metrics.free_kick_effectiveness + metrics.shots_on_target) / 4;
  return Math.min(1, mean * (substituted ? minutes / 90 : FULL_MATCH_BONUS));
}

function performanceOf(contribution: number, { fouls, ownGoals }: Tally): number {
  return Math.max(0, contribution * (1 - FOUL_COST * fouls - OWN_GOAL_COST * ownGoals));
}

function cutOffWarning({ events }: Match): string {
  if (events.length === 0) return "no events have arrived; not rated until they do";
  if (events.period[0] !== Period.firstHalf) return "the first half is missing; not rated";
  const last = events.length - 1;
  const minute = Math.floor(events.seconds[last] / 60) + [0, 0, 45, 90, 105][events.period[last]];
  return `cut off in minute ${minute + 1}; kept, and rated once it is whole`;
}

function scoreWarnings({ sheet: { home, away }, events }: Match, scorers: Scorers): string[] {
  return [[home, away], [away, home]].flatMap(([team, opponents]) => {
    if (team.players.length === 0) return [`${team.name} has no line-up`];
    const found = goalsFor(scorers, team, opponents);
    if (found !== team.score) {
      return [`${team.name} scored ${team.score}, but ${found} are credited`];
    }
    let shown = 0;
    for (let row = 0; row < events.length; row++) {
      if (events.team[row] === team.id ? isGoal(events, row) : isOwnGoal(events, row)) shown++;
    }
    return shown === team.score
      ? []
      : [`${team.name} scored ${team.score}, but its events show ${shown}`];
  });
}

/** Sums up a match. It depends on that match alone, so it can run anywhere and in any order. */
export function summarise(match: Match): Summary {
  const { sheet, events } = match;
  if (sheet.status !== "Played") {
    return {
      state: "not_played",
      appearances: [],
      scorers: { goals: [], ownGoals: [] },
      warnings: [],
    };
  }
  const scorers = scorersOf(match);
  if (!isWhole(events, sheet.duration)) {
    return { state: "incomplete", appearances: [], scorers, warnings: [cutOffWarning(match)] };
  }

  const spells = spellsOf(sheet);
  const tallies = new Map(spells.map((spell) => [spell.player, emptyTally()]));
  const strays = new Map<number, number>();
  for (let row = 0; row < events.length; row++) {
    const player = events.player[row];
    const tally = tallies.get(player);
    if (tally) countEvent(tally, events, row);
    // A card may be shown to someone on the bench.
    else if (player !== NO_PLAYER && events.kind[row] !== EventKind.card) {
      strays.set(player, (strays.get(player) ?? 0) + 1);
    }
  }

  const appearances = spells.map((spell) => {
    const { player, team } = spell;
    const tally = tallies.get(player)!;
    const minutes = minutesOf(spell);
    const goals = scorers.goals.find((scorer) => scorer.player === player)?.goals ?? 0;
    const contribution = contributionOf(tally, minutes, spell.substituted);
    const performance = performanceOf(contribution, tally);
    return { player, team, minutes, goals, contribution, performance, tally };
  });
  const warnings = [...strays].map(([player, count]) =>
    `${count} event${
      count === 1 ? "" : "s"
    } by player ${player}, whom the sheet does not put on the pitch`
  );
  warnings.push(...scoreWarnings(match, scorers));
  if (sheet.assumed) warnings.push(sheet.assumed.join("; "));
  return { state: "rated", appearances, scorers, warnings };
}
