/** How a team stands at a deadline, worked out from its public history. */
import { DugoutError } from "../../../io/errors.ts";
import { counted } from "../../../io/words.ts";
import type { FantasySeason } from "../data/model.ts";
import { type Chip, isChip } from "../rules/chips.ts";
import { type Rules, squadSize } from "../rules/seasons.ts";
import { newTeam, nextFreeTransfers, type Team } from "../rules/transfers.ts";
import type { Entry } from "./responses.ts";

export function chipIn({ chips }: Entry, gameweek: number): Chip | null {
  return chips.filter(({ event }) => event === gameweek).map(({ name }) => name).find(isChip) ??
    null;
}

/** The free transfers that a gameweek began with. The public API does not give the number. */
export function freeTransfers(rules: Rules, entry: Entry, gameweek: number): number {
  let free = Infinity;
  for (let past = entry.weeks[0]?.event ?? gameweek; past < gameweek; past++) {
    const made = entry.weeks.find(({ event }) => event === past)?.event_transfers ?? 0;
    free = nextFreeTransfers(rules, past, { free, made, chip: chipIn(entry, past) });
  }
  return free;
}

/** What a player of the first squad cost, which no response tells. */
function firstPrice(season: FantasySeason, element: number, began: number): number {
  const listed = season.gameweeks.find(({ id }) => id >= began)?.listings.get(element);
  return listed?.price ?? season.players.get(element)!.startPrice;
}

function checkTransfers({ label, weeks, transfers }: Entry, gameweek: number): void {
  for (const { event, event_transfers: made } of weeks.slice(1)) {
    const listed = transfers.filter((transfer) => transfer.event === event).length;
    if (event >= gameweek || listed >= made) continue;
    throw new DugoutError(
      `${label} made ${counted(made, "transfer")} in gameweek ${event}, but its transfers ` +
        `response has ${listed}; download it again.`,
    );
  }
}

/**
 * The team before a gameweek's deadline. What it did for that gameweek counts while the deadline is
 * still to come, and is left out where the history goes on past it.
 */
export function teamFromHistory(
  rules: Rules,
  season: FantasySeason,
  entry: Entry,
  gameweek: number,
  onNotice: (message: string) => void,
): Team {
  const { label, weeks, picks } = entry;
  const past = weeks.filter(({ event }) => event < gameweek);
  if (past.length === 0) {
    onNotice(`${label} has no public squad before gameweek ${gameweek}, so this is a new one.`);
    return newTeam(rules.budget);
  }
  checkTransfers(entry, gameweek);
  const lasts = (event: number) => chipIn(entry, event) !== "freehit";
  const base = past.findLast(({ event }) => lasts(event) && picks.has(event));
  if (!base) {
    const needed = past.findLast(({ event }) => lasts(event))?.event;
    throw new DugoutError(`${label}: its picks of gameweek ${needed} are not among the sources.`);
  }
  const until = past.length === weeks.length ? gameweek : gameweek - 1;
  const transfers = entry.transfers.filter(({ event }) => event <= until && lasts(event));
  const paid = new Map<number, number>();
  // 2024-25's Assistant Manager is a sixteenth pick.
  const squad = picks.get(base.event)!.picks.filter(({ position }) => position <= squadSize(rules));
  for (const { element } of squad) {
    if (!season.players.has(element)) {
      throw new DugoutError(`${label} has element ${element}, who is not in ${season.name}.`);
    }
    const bought = transfers.findLast((t) => t.element_in === element && t.event <= base.event);
    paid.set(element, bought?.element_in_cost ?? firstPrice(season, element, weeks[0].event));
  }
  let { bank } = base;
  for (const transfer of transfers.filter(({ event }) => event > base.event)) {
    if (!paid.delete(transfer.element_out)) {
      throw new DugoutError(
        `${label} sold element ${transfer.element_out} in gameweek ${transfer.event}, but did ` +
          "not have him; download its responses again.",
      );
    }
    paid.set(transfer.element_in, transfer.element_in_cost);
    bank += transfer.element_out_cost - transfer.element_in_cost;
  }
  const last = past.at(-1)!.event;
  if (season.gameweeks.some(({ id }) => last < id && id < gameweek)) {
    onNotice(`${label}'s history ends with gameweek ${last}; it is taken to have been idle since.`);
  }
  return {
    paid,
    bank,
    free: freeTransfers(rules, entry, gameweek),
    made: transfers.filter(({ event }) => event === gameweek).length,
    played: entry.chips.flatMap(({ name, event }) =>
      isChip(name) && event <= until ? [{ chip: name, gameweek: event }] : []
    ),
  };
}
