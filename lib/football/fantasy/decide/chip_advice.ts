/** What each chip adds to a plan, beside what it is worth if kept. */
import { covers } from "../rules/chips.ts";
import type { ValuedChip } from "./chip_worth.ts";
import type { Play } from "./formulation.ts";
import { bestLineup, expectedPoints, totalPoints } from "./lineup.ts";
import type { ChipAdvice } from "./results.ts";
import type { Course, Search } from "./search.ts";
import type { Step } from "./weeks.ts";

type Gain = { week: number; gain: number };

/** A Wildcard or a Free Hit changes other weeks too, so the plan is made again the other way. */
async function transferChipGain(
  search: Search,
  course: Course,
  window: ValuedChip,
  played: number,
): Promise<Gain | undefined> {
  const { decay } = search.problem;
  const uses = (plays: Play[]) => plays.some((play) => play.window === window);
  const other = await search.best((plays) => uses(plays) === played < 0);
  if (!other) return;
  const [withIt, without] = played < 0 ? [other, course] : [course, other];
  const { week } = withIt.plays.find((play) => play.window === window)!;
  return { week, gain: (withIt.worth - without.worth) / decay ** week + window.kept };
}

/** What a chip adds to one week of the plan as it stands. */
async function weekGain(search: Search, steps: Step[], window: ValuedChip, week: number) {
  const { lineup } = steps[week];
  if (window.chip === "3xc") return lineup.captain.points[week];
  if (window.chip === "bboost") return totalPoints(lineup.bench, week);
  const squad = await search.freeHit(week);
  const best = squad ? bestLineup(search.problem.rules, squad, week) : lineup;
  return expectedPoints(best, week) - expectedPoints(lineup, week);
}

/** Each chip that the plan could play, with the week in which it does, or would do best. */
export async function chipAdvice(
  search: Search,
  course: Course,
  steps: Step[],
): Promise<ChipAdvice[]> {
  const { chips, gameweeks } = search.problem;
  const advice: ChipAdvice[] = [];
  for (const window of chips) {
    const { chip } = window;
    const played = course.plays.find((play) => play.window === window)?.week ?? -1;
    const weeks = [...gameweeks.keys()].filter((week) =>
      played < 0 ? covers(window, gameweeks[week]) && !course.chips[week] : week === played
    );
    const gains: Gain[] = [];
    if (chip === "wildcard" || (chip === "freehit" && played >= 0)) {
      const found = await transferChipGain(search, course, window, played);
      if (found) gains.push(found);
    } else {
      for (const week of weeks) {
        gains.push({ week, gain: await weekGain(search, steps, window, week) });
      }
    }
    const [best] = gains.sort((a, b) => b.gain - a.gain);
    if (!best) continue;
    advice.push({
      chip,
      gameweek: gameweeks[played] ?? null,
      best_gameweek: gameweeks[best.week],
      gain: best.gain,
      worth_kept: window.kept,
    });
  }
  return advice;
}
