/** What millions of managers made of each player by a deadline. They read the team news. */
import { mean, sum } from "../../../stats/arithmetic.ts";
import type { Listing, Player } from "../data/model.ts";

const SQUAD_SIZE = 15;
/** A handful of transfers tells nothing. */
const FEW_TRANSFERS = 10;

/** A player's standing. NaN is not known. */
export interface Standing {
  /** The share of managers who have him. */
  ownership: number;
  /** The logarithm of his sales over those usual for so many owners this week. */
  sold: number;
  bought: number;
  /** The mean `sold` of his club, which follows its fixtures rather than anyone's fitness. */
  clubSold: number;
  /** How many of his club and position cost more. */
  priceRank: number;
  /** His share of the owners of his club and position. */
  ownersShare: number;
}

/** Everyone's standing, by element. Ratios make a snapshot from midweek comparable. */
export function standings(
  listings: readonly Listing[],
  players: Map<number, Player>,
): Map<number, Standing> {
  const owners = (some: readonly Listing[]) => sum(some.map(({ selected }) => selected ?? 0));
  const known = listings.filter(({ selected }) => selected !== null).length > listings.length / 2;
  const managers = known ? owners(listings) / SQUAD_SIZE : NaN;
  const traded = listings.filter(({ transfersOut }) => transfersOut !== null);
  const turnover = sum(traded.map(({ transfersOut }) => transfersOut!)) / owners(traded) || NaN;
  const trade = (count: number | null, { selected, transfersIn, transfersOut }: Listing) => {
    if (count === null || selected === null || !known) return NaN;
    const before = Math.max(0, selected - (transfersIn ?? 0) + (transfersOut ?? 0));
    return Math.log((count + FEW_TRANSFERS) / (before * turnover + FEW_TRANSFERS));
  };
  const found = new Map<number, Standing>();
  for (const squad of Map.groupBy(listings, ({ club }) => club).values()) {
    const sales = squad.map((one) => trade(one.transfersOut, one));
    const clubSold = mean(sales.filter(Number.isFinite));
    const lines = Map.groupBy(squad, ({ element }) => players.get(element)!.position);
    squad.forEach((listing, index) => {
      const rivals = lines.get(players.get(listing.element)!.position)!;
      const selected = known ? listing.selected ?? NaN : NaN;
      found.set(listing.element, {
        ownership: selected / managers,
        sold: sales[index],
        bought: trade(listing.transfersIn, listing),
        clubSold,
        priceRank: rivals.filter(({ price }) => price > listing.price).length,
        ownersShare: selected / owners(rivals),
      });
    });
  }
  return found;
}
