/** The best squad that money can buy. */
import type { z } from "zod";
import { DugoutError, UsageError } from "../../../io/errors.ts";
import { only, parseOptions } from "../../../options/parse.ts";
import { sum } from "../../../stats/arithmetic.ts";
import { type FantasyData, POSITIONS } from "../data/model.ts";
import { findSeason } from "../data/seasons.ts";
import { projectOptions } from "../points/options.ts";
import { outlook } from "../points/project.ts";
import { seasonRules } from "../rules/seasons.ts";
import { countAt } from "../rules/squads.ts";
import { money } from "../rules/transfers.ts";
import { candidates, locksAndBans, noting } from "./candidates.ts";
import { bestLineup, type Candidate, expectedPoints } from "./lineup.ts";
import { bestForOneWeek, type OneWeek } from "./one_week.ts";
import { type SquadOptions, squadOptions } from "./options.ts";
import { deadlineIn } from "./program.ts";
import { readPricedPlayers } from "./priced_players.ts";
import type { BestSquad } from "./results.ts";
import { namedPlayer, teamSheet } from "./weeks.ts";

async function offered(
  data: FantasyData | null,
  options: z.output<typeof squadOptions>,
): Promise<{ players: Candidate[]; gameweeks: number[] }> {
  if (options.projections !== undefined) {
    return await readPricedPlayers(options.projections, options.onNotice);
  }
  if (!data) throw new UsageError("Expected data from `await fantasy.open()`, or `projections`.");
  const forecasts = outlook(data, only(projectOptions, options));
  const players = candidates(forecasts).map((own) => ({ ...own, points: [sum(own.points)] }));
  return { players, gameweeks: forecasts.gameweeks };
}

function noSquad({ rules, players, budget, locked }: OneWeek): DugoutError {
  const short = POSITIONS.filter((own) => countAt(players, own) < rules.positions[own].squad)
    .map((own) => `${countAt(players, own)} ${own} where it needs ${rules.positions[own].squad}`);
  return new DugoutError(
    short.length > 0
      ? `No legal squad: there are ${short.join(", and ")}.`
      : `No legal squad costs ${money(budget)} or less with at most ${rules.clubLimit} of a club` +
        `${locked.size > 0 ? " and all the locked players" : ""}.`,
  );
}

/**
 * The squad whose eleven, with the captain twice, is expected to score most. It is exact, over all
 * players. With `projections`, `data` may be null.
 *
 * ```ts
 * import { fantasy } from "dugout";
 * const best = await squad(await fantasy.open([], { sample: true }), { weeks: 4 });
 * console.log(best.points, best.players.map(({ name }) => name));
 * ```
 */
export async function squad(data: FantasyData | null, given?: SquadOptions): Promise<BestSquad> {
  const options = noting(parseOptions(squadOptions, given));
  const season = data && findSeason(data, options.season);
  const rules = seasonRules(season?.name ?? options.season ?? "", season?.settings);
  const { players: all, gameweeks } = await offered(data, options);
  const { locked, banned } = locksAndBans(all, options);
  const players = all.filter(({ element }) => !banned.has(element));
  const budget = options.budget ? Math.floor(10 * options.budget + 1e-6) : rules.budget;
  const problem = { rules, players, week: 0, budget, benchWeight: options.benchWeight, locked };
  const deadline = deadlineIn(options.timeLimit);
  let { best, stopped } = await bestForOneWeek(problem, deadline);
  if (!best) {
    throw stopped ? new DugoutError("The time limit came before any squad.") : noSquad(problem);
  }
  if (problem.benchWeight === 0) {
    // Any bench would do, so it is the best that the money left over can buy.
    const eleven = bestLineup(rules, best.squad, 0).eleven.map(({ element }) => element);
    const rest = { ...problem, benchWeight: 1, locked: new Set([...locked, ...eleven]) };
    best = (await bestForOneWeek(rest, deadline)).best ?? best;
  }
  if (stopped) options.onNotice("The time limit stopped the search, so a better squad may exist.");
  const lineup = bestLineup(rules, best.squad, 0);
  return {
    gameweeks,
    points: expectedPoints(lineup, 0),
    cost: sum(best.squad.map(({ price }) => price)) / 10,
    ...teamSheet(lineup),
    players: [...lineup.eleven, ...lineup.bench].map(namedPlayer),
    stopped,
    synthetic: options.projections === undefined && data!.synthetic,
    notes: options.notes,
  };
}
