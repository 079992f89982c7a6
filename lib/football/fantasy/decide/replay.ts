/** A past season, played on the advice that would have been given before each deadline. */
import type { z } from "zod";
import { DugoutError } from "../../../io/errors.ts";
import { only, parseOptions } from "../../../options/parse.ts";
import type { FantasyData, FantasySeason } from "../data/model.ts";
import { findSeason, outcomes } from "../data/seasons.ts";
import { modelOptions } from "../points/options.ts";
import { type Projector, projector } from "../points/project.ts";
import { seasonRules } from "../rules/seasons.ts";
import { lineupPoints } from "../rules/squads.ts";
import { newTeam, waited } from "../rules/transfers.ts";
import { candidates, noting } from "./candidates.ts";
import type { Problem } from "./formulation.ts";
import { type ReplayOptions, replayOptions } from "./options.ts";
import { chipChoices, noPlan } from "./plan.ts";
import type { PlannedWeek, Replay } from "./results.ts";
import { scheduleAt } from "./schedule.ts";
import { Search } from "./search.ts";
import { netPoints, step } from "./weeks.ts";

/** Plays a season on these forecasts. */
export async function playSeason(
  season: FantasySeason,
  forecast: Projector,
  options: z.output<typeof replayOptions>,
): Promise<Omit<Replay, "synthetic" | "notes">> {
  const rules = seasonRules(season.name, season.settings);
  const played = season.gameweeks.filter(({ id, lines }) =>
    lines.length > 0 && id <= (options.to ?? id)
  );
  if (played.length === 0) throw new DugoutError(`${season.name} has no gameweek to replay.`);
  const [weeks, stopped]: [PlannedWeek[], number[]] = [[], []];
  let team = newTeam(rules.budget);
  for (const gameweek of played) {
    team = waited(rules, team, (weeks.at(-1)?.gameweek ?? Infinity) + 1, gameweek.id);
    const outlook = forecast(gameweek.id, options.weeks, scheduleAt(season, gameweek.id));
    const problem: Problem = {
      ...options,
      ...chipChoices(rules, team, outlook.gameweeks, options),
      rules,
      gameweeks: outlook.gameweeks,
      players: candidates(outlook),
      team,
      locked: new Set(),
      banned: new Set(),
    };
    const { planned, lineup, next } = await Search.with(
      problem,
      options.timeLimit,
      async (search) => {
        const course = await search.best();
        if (!course) throw noPlan(search);
        if (search.stopped) stopped.push(gameweek.id);
        return step(problem, 0, course.squads[0], course.chips[0]);
      },
    );
    const real = outcomes(gameweek);
    const points = lineupPoints(rules, lineup, planned.chip, ({ element }) => real.get(element));
    weeks.push({ ...planned, points });
    team = next;
    options.onProgress?.(gameweek.id, netPoints(weeks));
  }
  const names = weeks.flatMap(({ squad }) => squad).map((
    own,
  ) => [own, season.players.get(own)!.name]);
  return {
    season: season.name,
    points: netPoints(weeks),
    gameweeks: weeks,
    names: Object.fromEntries(names),
    stopped,
  };
}

/**
 * Plays a season from an empty squad: before each deadline it plans, does the plan's first week,
 * and is scored by the game's rules.
 *
 * ```ts
 * import { fantasy } from "dugout";
 * const played = await replay(await fantasy.open([], { sample: true }), { weeks: 1, to: 3 });
 * console.log(played.points);
 * ```
 */
export async function replay(data: FantasyData, given?: ReplayOptions): Promise<Replay> {
  const options = noting(parseOptions(replayOptions, given));
  const forecast = projector(data, only(modelOptions, options));
  const result = await playSeason(findSeason(data, options.season), forecast, options);
  if (result.stopped.length > 0) {
    options.onNotice(`The time limit stopped the search in gameweek ${result.stopped.join(", ")}.`);
  }
  return { ...result, synthetic: data.synthetic, notes: options.notes };
}
