import { isGoal, isOwnGoal } from "../model/events.ts";
import type { Match, TeamSheet } from "../model/match.ts";

/** A player's goals, or own goals, in one match. `team` is the player's own. */
export interface Scorer {
  player: number;
  team: number;
  goals: number;
}

export interface Scorers {
  goals: Scorer[];
  ownGoals: Scorer[];
}

function credit(scorers: Scorer[], player: number, team: number): void {
  const known = scorers.find((scorer) => scorer.player === player && scorer.team === team);
  if (known) known.goals++;
  else scorers.push({ player, team, goals: 1 });
}

function total(scorers: Scorer[], team: number): number {
  return scorers.reduce((sum, scorer) => sum + (scorer.team === team ? scorer.goals : 0), 0);
}

/** The goals that `scorers` account for on `team`'s side of the score. */
export function goalsFor(scorers: Scorers, team: TeamSheet, opponents: TeamSheet): number {
  return total(scorers.goals, team.id) + total(scorers.ownGoals, opponents.id);
}

/**
 * Who scored. Own goals come from the events alone. Either source can be wrong about the other
 * goals, so per team the sheet is believed where it adds up to the score, and the events otherwise.
 */
export function scorersOf({ sheet, events }: Match): Scorers {
  const byEvents: Scorer[] = [];
  const ownGoals: Scorer[] = [];
  for (let row = 0; row < events.length; row++) {
    if (isOwnGoal(events, row)) credit(ownGoals, events.player[row], events.team[row]);
    else if (isGoal(events, row)) credit(byEvents, events.player[row], events.team[row]);
  }
  const goalsOf = (team: TeamSheet, opponents: TeamSheet) => {
    const goals = team.players.filter((player) => player.goals > 0)
      .map((player) => ({ player: player.id, team: team.id, goals: player.goals }));
    const addsUp = goalsFor({ goals, ownGoals }, team, opponents) === team.score;
    return addsUp ? goals : byEvents.filter((scorer) => scorer.team === team.id);
  };
  return {
    goals: [...goalsOf(sheet.home, sheet.away), ...goalsOf(sheet.away, sheet.home)],
    ownGoals,
  };
}
