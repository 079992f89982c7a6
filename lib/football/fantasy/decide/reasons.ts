/** A plan's reasons, in sentences. */
import { counted } from "../../../io/words.ts";
import { sum } from "../../../stats/arithmetic.ts";
import { CHIP_NAMES, freesTransfers } from "../rules/chips.ts";
import type { ChipAdvice, NamedPlayer, Plan, PlannedWeek } from "./results.ts";

type Find = (element: number) => NamedPlayer;

const MOST_SPELT_OUT = 4;
const points = (value: number) => value.toFixed(1).replace(/^-(0\.0)$/, "$1");

export function playerLookup({ players }: { players: NamedPlayer[] }): Find {
  const known = new Map(players.map((player) => [player.element, player]));
  return (element) => known.get(element)!;
}

/** `gameweek 3` or `gameweeks 3 to 7`. */
export function span(gameweeks: readonly number[]): string {
  const [first, last] = [gameweeks[0], gameweeks.at(-1)];
  return first === last ? `gameweek ${first}` : `gameweeks ${first} to ${last}`;
}

function moveReasons({ gameweeks }: Plan, find: Find): string[] {
  const [{ transfers, chip, hit, free_transfers: free }, after] = gameweeks;
  if (transfers.length === 0) {
    const banks = after?.free_transfers && free !== null && !freesTransfers(chip);
    const then = banks
      ? `, which leaves ${
        counted(after.free_transfers!, "free transfer")
      } for gameweek ${after.gameweek}`
      : "";
    return free === null ? [] : [`No transfer now does better than waiting${then}.`];
  }
  const weeks = chip === "freehit" ? 1 : gameweeks.length;
  const over = span(gameweeks.slice(0, weeks).map(({ gameweek }) => gameweek));
  const total = (element: number) => sum(find(element).points.slice(0, weeks));
  const reasons = transfers.length > MOST_SPELT_OUT
    ? [
      `The ${transfers.length} who come are expected to score ` +
      `${points(sum(transfers.map((own) => total(own.in))))} in ${over}, and those who go ` +
      `${points(sum(transfers.map((own) => total(own.out))))}.`,
    ]
    : transfers.map((own) => {
      const saved = own.sold_for - own.bought_for;
      return `${find(own.in).name} is expected to score ${points(total(own.in))} in ${over}, ` +
        `and ${find(own.out).name} ${points(total(own.out))}` +
        (saved > 0 ? `; the swap frees ${saved.toFixed(1)}.` : ".");
    });
  return hit > 0
    ? [...reasons, `The week's transfers cost ${hit} points, which is counted.`]
    : reasons;
}

function chipReason({ chip, gameweek, best_gameweek, gain, worth_kept }: ChipAdvice): string {
  const later = worth_kept > 0
    ? `against ${points(worth_kept)} if it is kept for later`
    : "and it cannot be kept beyond this plan";
  return gameweek === null
    ? `No ${CHIP_NAMES[chip]}: it would add ${points(gain)} in gameweek ${best_gameweek}, ${later}.`
    : `${CHIP_NAMES[chip]} in gameweek ${gameweek} adds ${points(gain)}, ${later}.`;
}

/** How another first week differs from the plan's. */
function otherwise(first: PlannedWeek, other: PlannedWeek, find: Find): string {
  const names = (elements: number[]) => elements.map((own) => find(own).name).join(", ");
  const only = (a: PlannedWeek, b: PlannedWeek) => a.squad.filter((own) => !b.squad.includes(own));
  const { transfers, chip, free_transfers } = other;
  const played = chip ? `plays ${CHIP_NAMES[chip]} and ` : "";
  if (transfers.length === 0 && free_transfers !== null) return `${played}makes no transfer now`;
  if (transfers.length === 0 || transfers.length > MOST_SPELT_OUT) {
    return only(other, first).length > MOST_SPELT_OUT
      ? `${played}has ${only(other, first).length} other players`
      : `${played}has ${names(only(other, first))} in place of ${names(only(first, other))}`;
  }
  return `${played}sells ${names(transfers.map((own) => own.out))} for ` +
    names(transfers.map((own) => own.in));
}

export function reasons(plan: Plan): string[] {
  const { gameweeks: [first], points_unchanged: unchanged, next_best: other } = plan;
  const find = playerLookup(plan);
  const [captain, vice] = [find(first.captain), find(first.vice_captain)];
  return [
    `The plan expects ${points(plan.points)} points after hits` +
    (unchanged === null ? "." : `, against ${points(unchanged)} with no transfer and no chip.`),
    ...moveReasons(plan, find),
    `${captain.name} is captain with ${points(captain.points[0])} expected, ahead of ` +
    `${vice.name} with ${points(vice.points[0])}.`,
    ...plan.chips.map(chipReason),
    ...other
      ? [
        `The next best plan ${otherwise(first, other.first_week, find)}, and is worth ${
          other.cost.toFixed(2)
        } less.`,
      ]
      : [],
  ];
}
