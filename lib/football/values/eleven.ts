/** The best eleven of a team, a list of players or the whole season. */
import { DugoutError, UsageError } from "../../io/errors.ts";
import { parseOptions } from "../../options/parse.ts";
import { ROLES } from "../model/roster.ts";
import type { SeasonData } from "../season_data.ts";
import { allowedFormations, type Formation, type Pool, searchEleven } from "./eleven_search.ts";
import { type ElevenOptions, elevenOptions } from "./options.ts";
import { pairTotals, type PairValue } from "./pairs.ts";
import { netValue, noValue, per90, playerTotals, type PlayerValue } from "./players.ts";
import { usualMinutes } from "./ranking.ts";
import type { Summary } from "./summary.ts";

type Totals = Pick<Summary, "players" | "sides" | "pairs">;

export interface Eleven {
  by: "pairs" | "players";
  formation: string;
  /** From the goalkeeper forwards. The `worth` of all adds up to what was maximised. */
  members: (PlayerValue & { worth: number })[];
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

/** A side's players count with what they did for it, and anyone else with all that they did. */
function squad(summary: Totals, team?: number, named?: number[]): PlayerValue[] {
  if (team === undefined && !named) return summary.players;
  const own = summary.sides.filter((value) => value.team === team);
  const guests = [...new Set(named)].filter((id) => !own.some(({ player }) => player === id))
    .map((id) => summary.players.find(({ player }) => player === id) ?? noValue(id, 0));
  return [...own, ...guests].sort((a, b) => a.player - b.player);
}

/** What was done for clubs, if anything was: internationals do not change a league's eleven. */
function forClubs(data: SeasonData, summary: Totals): Totals {
  const isClub = ({ team }: { team: number }) => !data.teams.get(team)?.country;
  if (summary.sides.every(isClub) || !summary.sides.some(isClub)) return summary;
  const players = playerTotals(summary.sides.filter(isClub), ["player"])
    .map((value) => ({ ...value, team: data.club(value.player)! }));
  return { sides: summary.sides, players, pairs: summary.pairs.filter(isClub) };
}

function mutualWorth(
  candidates: readonly PlayerValue[],
  pairs: readonly PairValue[],
  worth: (pair: PairValue) => number,
): Float64Array[] {
  const places = new Map(candidates.map(({ player }, i) => [player, i]));
  const mutual = candidates.map(() => new Float64Array(candidates.length));
  for (const pair of pairs) {
    const [a, b] = [places.get(pair.a), places.get(pair.b)];
    if (a !== undefined && b !== undefined) mutual[a][b] = mutual[b][a] = worth(pair);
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

export function bestEleven(data: SeasonData, all: Summary, given?: ElevenOptions): Eleven {
  const options = parseOptions(elevenOptions, given);
  const summary = options.team || options.players ? all : forClubs(data, all);
  const { by = options.team ? "pairs" : "players", attack, minMinutes } = options;
  const team = options.team === undefined ? undefined : data.teamNames.get(options.team).id;
  const named = options.players?.map((player) => data.playerNames.get(player).id);
  const candidates = squad(summary, team, named)
    .filter(({ player, minutes }) => data.player(player).role !== null && minutes >= minMinutes);
  const pairs = summary.pairs.filter((pair) =>
    (team ?? pair.team) === pair.team || named?.includes(pair.a) || named?.includes(pair.b)
  );
  // Minutes of nothing are added to every rate, so that one lucky cameo wins nobody a place.
  const padding = usualMinutes(data, summary, team);
  const pool = {
    roles: candidates.map(({ player }) => data.player(player).role!),
    own: candidates.map((one) => by === "pairs" ? 0 : per90(netValue(one), one.minutes + padding)),
    mutual: mutualWorth(
      candidates,
      by === "pairs" ? pairTotals(pairs, ["a", "b"]) : [],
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
  const formation = lines.slice(1).map(({ length }) => length).join("-");
  return { by, formation, members: lines.flat() };
}
