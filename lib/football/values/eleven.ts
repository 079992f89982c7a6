/** The best eleven of a team, a list of players or the whole season. */
import { DugoutError, UsageError } from "../../io/errors.ts";
import { ROLES } from "../model/roster.ts";
import type { SeasonData } from "../season_data.ts";
import { squadOf } from "../stats/subjects.ts";
import { allowedFormations, type Formation, type Pool, searchEleven } from "./eleven_search.ts";
import type { PairValue } from "./pairs.ts";
import { noValue, per90, type PlayerValue } from "./players.ts";
import { regularMinutes } from "./ranking.ts";
import type { Summary } from "./valuation.ts";

export const ELEVEN_CRITERIA = ["pairs", "players"] as const;

export interface ElevenOptions {
  /** Pick from those who played for this team. */
  team?: string | number;
  /** Pick from these, by name or id. */
  players?: readonly (string | number)[];
  /** `pairs` sums the joint impact of the 55 pairs, and is the default for a team; `players`, VAEP. */
  by?: typeof ELEVEN_CRITERIA[number];
  /** Such as `4-3-3`. By default the best that the role rules allow. */
  formation?: string;
  /** For `pairs`: the weight of offensive impact against defensive, from 0 to 1; 0.5 by default. */
  attack?: number;
  /** Leave out whoever has played less; by default nobody. */
  minMinutes?: number;
}

export interface Eleven {
  by: typeof ELEVEN_CRITERIA[number];
  formation: string;
  /** From the goalkeeper forwards. The `worth` of all adds up to what was maximised. */
  members: (PlayerValue & { worth: number })[];
}

function nameOf({ DF, MD, FW }: Formation): string {
  return `${DF}-${MD}-${FW}`;
}

function formationsFor(asked: string | undefined): Formation[] {
  const allowed = allowedFormations();
  if (asked === undefined) return allowed;
  // Every line between the defence and the attack is midfield: 4-2-3-1 is 4-5-1.
  const [DF, ...rest] = (asked.match(/\d/g) ?? []).map(Number);
  const [FW, MD] = [rest.pop(), rest.reduce((sum, line) => sum + line, 0)];
  const fitting = allowed.filter((one) => one.DF === DF && one.MD === MD && one.FW === FW);
  if (fitting.length > 0) return fitting;
  throw new UsageError(
    `formation: expected ten outfield players such as 4-3-3, with at least 3 DF, 2 MD and 1 FW; got "${asked}".`,
  );
}

function candidatesOf(
  data: SeasonData,
  { players }: Summary,
  options: ElevenOptions,
): PlayerValue[] {
  const byId = new Map(players.map((value) => [value.player, value]));
  const team = options.team === undefined ? undefined : data.teamNames.get(options.team).id;
  const squad = team === undefined ? undefined : squadOf(team, data.rated);
  const named = options.players?.map((player) => data.playerNames.get(player).id);
  const ids = squad || named ? new Set([...squad ?? [], ...named ?? []]) : byId.keys();
  return [...ids].sort((a, b) => a - b).map((id) => byId.get(id) ?? noValue(id, 0))
    .map((value) => squad?.includes(value.player) ? { ...value, team: team! } : value)
    .filter(({ player, minutes }) =>
      data.player(player).role !== null && minutes >= (options.minMinutes ?? 0)
    );
}

function mutualWorth(
  candidates: readonly PlayerValue[],
  pairs: readonly PairValue[],
  worthOf: (pair: PairValue) => number,
): Float64Array[] {
  const places = new Map(candidates.map(({ player }, i) => [player, i]));
  const mutual = candidates.map(() => new Float64Array(candidates.length));
  for (const pair of pairs) {
    const [a, b] = [places.get(pair.a), places.get(pair.b)];
    if (a !== undefined && b !== undefined) mutual[a][b] = mutual[b][a] = worthOf(pair);
  }
  return mutual;
}

function shortage({ roles }: Pool, formation: string | undefined): DugoutError {
  const counts = ROLES.map((role) => `${roles.filter((one) => one === role).length} ${role}`);
  const needed = formation ?? "eleven players: 1 GK and at least 3 DF, 2 MD and 1 FW";
  return new DugoutError(
    `The players to pick from have ${counts.join(", ")}, and a team needs ${needed}. ` +
      "Anyone whose role is unknown is left out.",
  );
}

export function bestEleven(data: SeasonData, summary: Summary, options: ElevenOptions): Eleven {
  const { by = options.team === undefined ? "players" : "pairs", attack = 0.5 } = options;
  if (!ELEVEN_CRITERIA.includes(by)) {
    throw new UsageError(`by: expected ${ELEVEN_CRITERIA.join(" or ")}, got ${by}.`);
  }
  if (!(attack >= 0 && attack <= 1)) {
    throw new UsageError(`attack: expected 0 to 1, got ${attack}.`);
  }
  const candidates = candidatesOf(data, summary, options);
  // Minutes of nothing are added to every rate, so that one lucky cameo wins nobody a place.
  const padding = regularMinutes(summary.players);
  const pool = {
    roles: candidates.map(({ player }) => data.player(player).role!),
    own: candidates.map(({ vaep, minutes }) => by === "pairs" ? 0 : per90(vaep, minutes + padding)),
    mutual: mutualWorth(
      candidates,
      by === "pairs" ? summary.pairs : [],
      ({ joi, jdi, minutes }) => per90(attack * joi + (1 - attack) * jdi, minutes + padding),
    ),
  };
  const picked = searchEleven(pool, formationsFor(options.formation))?.members;
  if (!picked) throw shortage(pool, options.formation);
  const lines = ROLES.map((role) =>
    picked.filter((i) => pool.roles[i] === role).map((i) => ({
      ...candidates[i],
      worth: picked.reduce((sum, mate) => sum + pool.mutual[i][mate] / 2, pool.own[i]),
    })).sort((a, b) => b.worth - a.worth || a.player - b.player)
  );
  const [GK, DF, MD, FW] = lines.map(({ length }) => length);
  return { by, formation: nameOf({ GK, DF, MD, FW }), members: lines.flat() };
}
