/** What transfers cost, in money and in points, and how a team stands after a gameweek. */
import { type Chip, freesTransfers, type PlayedChip } from "./chips.ts";
import type { Rules } from "./seasons.ts";

/** A team before a deadline. Money is in tenths. */
export interface Team {
  /** Each player's element, and what was paid for him. Empty before a team's first deadline. */
  paid: ReadonlyMap<number, number>;
  bank: number;
  /** The free transfers that the week began with. Infinity where they are unlimited. */
  free: number;
  /** The transfers that were already made this week. */
  made: number;
  played: readonly PlayedChip[];
}

/** A team that has yet to buy its first squad. */
export function newTeam(budget: number): Team {
  return { paid: new Map(), bank: budget, free: Infinity, made: 0, played: [] };
}

/** Tenths as the game shows them: `5.5`. */
export function money(tenths: number): string {
  return (tenths / 10).toFixed(1);
}

/** A seller bears all of a fall, and gets a share of a rise, rounded down. */
export function sellingPrice(rules: Rules, paid: number, price: number): number {
  return price <= paid ? price : paid + Math.floor((price - paid) * (1 - rules.sellOnFee));
}

/** The points that a week's transfers cost. */
export function hit(rules: Rules, free: number, made: number, chip: Chip | null): number {
  return freesTransfers(chip) ? 0 : rules.hit * Math.max(0, made - free);
}

/** The free transfers of the week after `gameweek`. */
export function nextFreeTransfers(
  rules: Rules,
  gameweek: number,
  { free, made, chip }: { free: number; made: number; chip: Chip | null },
): number {
  if (rules.unlimited.includes(gameweek + 1)) return Infinity;
  if (rules.toppedUp.includes(gameweek + 1)) return rules.mostFreeTransfers;
  if (free === Infinity) return 1;
  if (freesTransfers(chip)) return rules.chipsKeepTransfers ? Math.max(1, free) : 1;
  return Math.min(rules.mostFreeTransfers, Math.max(0, free - made) + 1);
}

/** The team once it has sold and bought its way to `squad`. */
export function transferred(
  rules: Rules,
  team: Team,
  squad: readonly number[],
  price: (element: number) => number,
): Team {
  let { bank, made } = team;
  for (const [element, paid] of team.paid) {
    if (!squad.includes(element)) bank += sellingPrice(rules, paid, price(element));
  }
  for (const element of squad.filter((element) => !team.paid.has(element))) {
    bank -= price(element);
    made++;
  }
  const paid = new Map(squad.map((element) => [element, team.paid.get(element) ?? price(element)]));
  return { ...team, paid, bank, made };
}

/** The team in the week after `gameweek`. A Free Hit puts it back as it was `before` the chip. */
export function rolledOver(
  rules: Rules,
  gameweek: number,
  { before, after, chip }: { before: Team; after: Team; chip: Chip | null },
): Team {
  return {
    ...chip === "freehit" ? before : after,
    free: nextFreeTransfers(rules, gameweek, { ...after, chip }),
    made: 0,
    played: chip ? [...after.played, { chip, gameweek }] : after.played,
  };
}

/** The team after doing nothing from one gameweek until another. Weeks with no match count too. */
export function waited(rules: Rules, team: Team, from: number, until: number): Team {
  let { free } = team;
  for (let gameweek = from; gameweek < until; gameweek++) {
    free = nextFreeTransfers(rules, gameweek, { free, made: 0, chip: null });
  }
  return { ...team, free };
}
