/** The search for the eleven with the highest sum of own and mutual worth, within the role rules. */
import { type Role, ROLES } from "../model/roster.ts";
import { FEWEST, TEAM_SIZE } from "../ratings/winning_chance.ts";

/** How many players have each role. */
export type Formation = Record<Role, number>;

/** The candidates, by their place in each list. `mutual` is symmetric, with a diagonal of 0. */
export interface Pool {
  roles: readonly Role[];
  own: readonly number[];
  mutual: readonly ArrayLike<number>[];
}

export interface Found {
  members: number[];
  worth: number;
}

/** An eleven is built up around each of this many candidates, those with most to offer. */
const STARTS = 60;
const LEAST_GAIN = 1e-12;

/** Every formation that the role rules allow. */
export function allowedFormations(): Formation[] {
  const upTo = Array.from({ length: TEAM_SIZE }, (_, count) => count);
  return upTo.flatMap((DF) => upTo.map((MD) => ({ GK: 1, DF, MD, FW: TEAM_SIZE - 1 - DF - MD })))
    .filter((formation) => ROLES.every((role) => formation[role] >= FEWEST[role]));
}

/** A team being picked, which knows what each candidate would add to it. */
class Selection implements Found {
  members: number[] = [];
  worth = 0;
  readonly #gains: Float64Array;

  constructor(private readonly pool: Pool, private readonly formation: Formation) {
    this.#gains = Float64Array.from(pool.own);
  }

  #shift(player: number, sign: number): void {
    this.worth += sign * this.#gains[player];
    const mutual = this.pool.mutual[player];
    for (let i = 0; i < mutual.length; i++) this.#gains[i] += sign * mutual[i];
  }

  add(player: number): void {
    this.members.push(player);
    this.#shift(player, 1);
  }

  /** Adds whoever has a place and adds most. */
  addBest(): void {
    const { roles } = this.pool;
    const free = { ...this.formation };
    for (const member of this.members) free[roles[member]]--;
    let best = -1;
    for (let i = 0; i < roles.length; i++) {
      if (best >= 0 && this.#gains[i] <= this.#gains[best]) continue;
      if (free[roles[i]] > 0 && !this.members.includes(i)) best = i;
    }
    this.add(best);
  }

  /** Offers each member's place to all who could take it, until nobody better turns up. */
  improve(): void {
    for (let before = -Infinity; this.worth > before + LEAST_GAIN;) {
      before = this.worth;
      for (let turn = 0; turn < TEAM_SIZE; turn++) {
        this.#shift(this.members.shift()!, -1);
        this.addBest();
      }
    }
  }
}

/**
 * Builds greedily from many starts and improves by swaps. That is exact when there is no mutual worth,
 * and otherwise not certain to be. Undefined if the pool can fill none of the formations.
 */
export function searchEleven(pool: Pool, formations: readonly Formation[]): Found | undefined {
  const promise = pool.own.map((own, i) =>
    Array.from(pool.mutual[i]).reduce((sum, worth) => sum + Math.max(0, worth), own)
  );
  const starts = [...promise.keys()].sort((a, b) => promise[b] - promise[a]).slice(0, STARTS);
  const available = (role: Role) => pool.roles.filter((one) => one === role).length;
  let best: Found | undefined;
  for (const formation of formations) {
    if (ROLES.some((role) => available(role) < formation[role])) continue;
    for (const start of starts) {
      const selection = new Selection(pool, formation);
      selection.add(start);
      while (selection.members.length < TEAM_SIZE) selection.addBest();
      selection.improve();
      if (!best || selection.worth > best.worth + LEAST_GAIN) best = selection;
    }
  }
  return best;
}
