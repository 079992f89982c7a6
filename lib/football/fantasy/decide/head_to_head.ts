/** The chance that one squad outscores another. */
import { DugoutError, UsageError } from "../../../io/errors.ts";
import { only, parseOptions } from "../../../options/parse.ts";
import { mean, sum } from "../../../stats/arithmetic.ts";
import { seededRandom } from "../../../stats/random.ts";
import type { FantasyData } from "../data/model.ts";
import { listedFinder } from "../entry/market.ts";
import { findTeam } from "../entry/team.ts";
import { projectOptions } from "../points/options.ts";
import { outlook } from "../points/project.ts";
import type { Outlook } from "../points/projection.ts";
import type { Chip } from "../rules/chips.ts";
import type { Rules } from "../rules/seasons.ts";
import { type Lineup, lineupPoints } from "../rules/squads.ts";
import { candidates, firstDeadline, noting } from "./candidates.ts";
import { gameweekDraw } from "./draws.ts";
import { bestLineup, type Candidate } from "./lineup.ts";
import { type HeadToHeadOptions, headToHeadOptions } from "./options.ts";
import type { HeadToHead } from "./results.ts";

/** One side's weeks. */
export type Side = { lineup: Lineup<Candidate>; chip: Chip | null }[];

/** Each side's points in so many draws. A player whom both have scores the same for both. */
export function simulateSides(
  rules: Rules,
  { gameweeks, players, matches }: Outlook,
  sides: Side[],
  { simulations, seed }: { simulations: number; seed: number },
): Float64Array[] {
  const random = seededRandom(seed);
  const totals = sides.map(() => new Float64Array(simulations));
  for (const [week, id] of gameweeks.entries()) {
    const picked = new Set(sides.flatMap((side) => members(side[week])).map((own) => own.element));
    const draw = gameweekDraw(
      players.filter(({ element, gameweek }) => gameweek === id && picked.has(element)),
      matches.filter(({ fixture }) => fixture.gameweek === id),
    );
    for (let run = 0; run < simulations; run++) {
      const drawn = draw(random);
      for (const [s, { [week]: { lineup, chip } }] of sides.entries()) {
        totals[s][run] += lineupPoints(rules, lineup, chip, ({ element }) => drawn.get(element));
      }
    }
  }
  return totals;
}

function members({ lineup }: Side[number]): Candidate[] {
  return [...lineup.eleven, ...lineup.bench];
}

/** A player's expected points for a side, if nobody is substituted. */
function contribution(side: Side, player: Candidate): number {
  return sum(side.map(({ lineup: { eleven, bench, captain }, chip }, week) => {
    const counts = eleven.includes(player) || (chip === "bboost" && bench.includes(player));
    const extra = player !== captain ? 0 : chip === "3xc" ? 2 : 1;
    return player.points[week] * (Number(counts) + extra);
  }));
}

/**
 * How two squads would fare against each other, each with its best line-up and no transfers.
 *
 * ```ts
 * import { fantasy } from "dugout";
 * const data = await fantasy.open([], { sample: true });
 * const rivalPlayers = (await fantasy.squad(data)).squad;
 * console.log((await headToHead(data, { entry: 1, rivalPlayers })).win);
 * ```
 */
export async function headToHead(data: FantasyData, given: HeadToHeadOptions): Promise<HeadToHead> {
  const options = noting(parseOptions(headToHeadOptions, given));
  const { rivalEntry, rivalSquad, rivalPlayers, rivalCaptain, rivalChip, lead } = options;
  if (!rivalEntry && !rivalSquad && !rivalPlayers) {
    throw new UsageError("Give the rival's entry, squad file or players.");
  }
  const forecasts = outlook(data, only(projectOptions, options));
  const [deadline, everyone] = [firstDeadline(forecasts), candidates(forecasts)];
  const find = listedFinder(everyone, options);
  async function side(own: typeof options): Promise<Side> {
    // Money, transfers and chips played make no difference here.
    const { paid } = await findTeam(deadline, own, () => {});
    if (paid.size === 0) {
      throw new DugoutError("A head-to-head needs two squads; one has none yet.");
    }
    const squad = everyone.filter(({ element }) => paid.has(element));
    const captain = own.captain ? find(own.captain) : undefined;
    if (captain && !squad.includes(captain)) {
      throw new DugoutError(`${captain.name} cannot be captain, as he is not in that squad.`);
    }
    return forecasts.gameweeks.map((_, week) => ({
      lineup: bestLineup(deadline.rules, squad, week, week === 0 ? captain : undefined),
      chip: week === 0 ? own.chip ?? null : null,
    }));
  }
  const rival = { entry: rivalEntry, squad: rivalSquad, players: rivalPlayers };
  const mine = await side(options);
  const theirs = await side({ ...options, ...rival, captain: rivalCaptain, chip: rivalChip });
  const [points, rivalPoints] = simulateSides(deadline.rules, forecasts, [mine, theirs], options);
  const margins = points.map((own, run) => own + lead - rivalPoints[run]).sort();
  const chance = (sign: number) => mean(margins.map((own) => Number(Math.sign(own) === sign)));
  const both = [...members(mine[0]), ...members(theirs[0])];
  const differentials = [...new Set(both)].map((player) => {
    const edge = contribution(mine, player) - contribution(theirs, player);
    return { element: player.element, name: player.name, edge };
  });
  return {
    gameweeks: forecasts.gameweeks,
    win: chance(1),
    draw: chance(0),
    loss: chance(-1),
    points: mean(points),
    rival_points: mean(rivalPoints),
    margin_low: margins[Math.floor(0.1 * margins.length)],
    margin_high: margins[Math.floor(0.9 * margins.length)],
    captain: mine[0].lineup.captain.name,
    rival_captain: theirs[0].lineup.captain.name,
    shared: both.length - differentials.length,
    differentials: differentials.filter(({ edge }) => edge !== 0)
      .sort((a, b) => Math.abs(b.edge) - Math.abs(a.edge)),
    synthetic: data.synthetic,
    notes: options.notes,
  };
}
