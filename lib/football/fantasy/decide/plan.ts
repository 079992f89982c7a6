/** Transfers, captains and chips for the coming weeks. */
import type { z } from "zod";
import { DugoutError } from "../../../io/errors.ts";
import { only, parseOptions } from "../../../options/parse.ts";
import type { FantasyData } from "../data/model.ts";
import { findTeam } from "../entry/team.ts";
import { projectOptions } from "../points/options.ts";
import { outlook } from "../points/project.ts";
import type { Outlook } from "../points/projection.ts";
import { type Chip, CHIP_NAMES, chipsLeft, covers, parseChipPlay } from "../rules/chips.ts";
import type { Rules } from "../rules/seasons.ts";
import type { Team } from "../rules/transfers.ts";
import { candidates, firstDeadline, locksAndBans, noting } from "./candidates.ts";
import { chipAdvice } from "./chip_advice.ts";
import { valueChips } from "./chip_worth.ts";
import type { Problem } from "./formulation.ts";
import { bestLineup, expectedPoints } from "./lineup.ts";
import { type PlanOptions, planOptions } from "./options.ts";
import { reasons, span } from "./reasons.ts";
import type { Plan } from "./results.ts";
import { Search } from "./search.ts";
import { follow, namedPlayer, netPoints } from "./weeks.ts";

/** The chips that a team may play in these weeks, and those that it must. */
export function chipChoices(
  rules: Rules,
  team: Team,
  gameweeks: number[],
  { keep, play = [] }: { keep: Chip[]; play?: string[] },
): Pick<Problem, "chips" | "forced"> {
  const [now] = gameweeks;
  const past = team.played.filter(({ gameweek }) => gameweek < now);
  // A chip that was played for this deadline is as good as forced.
  const musts = [...team.played.filter((own) => !past.includes(own)), ...play.map(parseChipPlay)];
  const forced = new Map(musts.map(({ gameweek, chip }) => [gameweek, chip]));
  // No Free Hit follows another, and none is offered that would undo transfers already made.
  const waits = team.made > 0 ||
    past.some(({ chip, gameweek }) => chip === "freehit" && gameweek === now - 1);
  const chips = chipsLeft(rules.chips, past, now)
    .filter(({ chip }) => !keep.includes(chip) || musts.some((must) => must.chip === chip))
    .map((own) =>
      own.chip === "freehit" && waits ? { ...own, from: Math.max(own.from, now + 1) } : own
    );
  for (const { chip, gameweek } of musts) {
    const fault = !gameweeks.includes(gameweek)
      ? `the plan is for ${span(gameweeks)}`
      : forced.get(gameweek) !== chip
      ? "only one chip may be played in a week"
      : !chips.some((own) => own.chip === chip && covers(own, gameweek)) &&
        "the team has none then";
    if (fault) throw new DugoutError(`No ${CHIP_NAMES[chip]} in gameweek ${gameweek}: ${fault}.`);
  }
  return { chips: valueChips(chips, gameweeks.at(-1)!), forced };
}

export function noPlan({ stopped, problem }: Search): DugoutError {
  return new DugoutError(
    stopped
      ? "The time limit came before any plan was found; raise it, or plan fewer weeks."
      : `No legal plan for ${span(problem.gameweeks)} fits the money, locks, bans and chips with ` +
        `at most ${problem.maxHits} paid transfers a week (--max-hits) and these ${problem.pool} ` +
        "players (--pool).",
  );
}

async function explain(search: Search): Promise<Omit<Plan, "season" | "synthetic" | "notes">> {
  const { problem, problem: { rules, players, team, gameweeks } } = search;
  const course = await search.best();
  if (!course) throw noPlan(search);
  const steps = await follow(problem, course);
  const chips = await chipAdvice(search, course, steps);
  search.avoid(course);
  const other = await search.best();
  const next = other && {
    first_week: (await follow(problem, other))[0].planned,
    cost: Math.max(0, course.worth - other.worth),
  };
  const weeks = steps.map(({ planned }) => planned);
  const held = players.filter(({ element }) => team.paid.has(element));
  const named = new Set([...weeks, ...next ? [next.first_week] : []].flatMap(({ squad }) => squad));
  const idle = (sum: number, _: number, week: number) =>
    sum + expectedPoints(bestLineup(rules, held, week), week);
  return {
    gameweeks: weeks,
    points: netPoints(weeks),
    points_unchanged: held.length === 0
      ? null
      : gameweeks.reduce(idle, -rules.hit * Math.max(0, team.made - team.free)),
    reasons: [],
    next_best: next,
    chips,
    players: players.filter((own) => named.has(own.element) || held.includes(own)).map(namedPlayer),
    players_searched: search.pool.length,
    players_listed: players.length,
    stopped: search.stopped,
  };
}

/** A plan, and the forecasts that it rests on. */
export async function planWithOutlook(
  data: FantasyData,
  given: z.output<typeof planOptions>,
): Promise<{ plan: Plan; outlook: Outlook }> {
  const options = noting(given);
  const { timeLimit, notes, onNotice } = options;
  const forecasts = outlook(data, only(projectOptions, options));
  const { gameweeks, season } = forecasts;
  const [deadline, players] = [firstDeadline(forecasts), candidates(forecasts)];
  const team = await findTeam(deadline, options);
  const problem: Problem = {
    ...options,
    ...locksAndBans(players, options),
    ...chipChoices(deadline.rules, team, gameweeks, options),
    rules: deadline.rules,
    gameweeks,
    players,
    team,
  };
  const found = await Search.with(problem, timeLimit, explain);
  const plan = { season: season.name, ...found, synthetic: data.synthetic, notes };
  if (plan.players_searched < plan.players_listed) {
    onNotice(
      `The search was pruned to the ${plan.players_searched} most promising of ` +
        `${plan.players_listed} players (--pool).`,
    );
  }
  if (plan.stopped) {
    onNotice(`The time limit of ${timeLimit} s stopped the search, so a better plan may exist.`);
  }
  return { plan: { ...plan, reasons: reasons(plan) }, outlook: forecasts };
}

/**
 * The best transfers, line-ups and chips for a team's coming weeks, with the reasons.
 *
 * ```ts
 * import { fantasy } from "dugout";
 * const advice = await plan(await fantasy.open([], { sample: true }), { entry: 1, weeks: 2 });
 * console.log(advice.reasons.join("\n"));
 * ```
 */
export async function plan(data: FantasyData, options?: PlanOptions): Promise<Plan> {
  return (await planWithOutlook(data, parseOptions(planOptions, options))).plan;
}
