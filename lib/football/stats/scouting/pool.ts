/** The players whom scouting looks at, each with all that he did in the matches that count. */
import { DugoutError } from "../../../io/errors.ts";
import type { SeasonData } from "../../season_data.ts";
import { regularMinutes } from "../../values/players.ts";
import type { Filters } from "../tables/options.ts";
import { type PlayerLine, playerLines, summedLines } from "../tables/player_tables.ts";
import { chosenMatches } from "../tables/selection.ts";

export interface Pool {
  /** Everyone who played, for all his sides together, under the latest club. */
  profiles: PlayerLine[];
  /** The filter's, or else those after which a rate per 90 means something. */
  minMinutes: number;
  /** The profile of the player with this name or id. */
  profile(player: string | number): PlayerLine;
}

function profilesIn(data: SeasonData, filters: Filters, lines: PlayerLine[]): PlayerLine[] {
  const clubs = new Map(
    lines.filter(({ team }) => !data.teams.get(team)?.country).map((l) => [l.player, l.team]),
  );
  return summedLines(lines, filters, ({ player }) => player).filter(({ minutes }) => minutes > 0)
    .map((line) => ({ ...line, team: clubs.get(line.player) ?? line.team }));
}

/** Only the filters of matches act here: a team or a player must not shorten anyone's season. */
export function scoutingPool(data: SeasonData, filters: Filters): Pool {
  const matches = chosenMatches(data, { ...filters, team: undefined, player: undefined });
  const profiles = profilesIn(data, filters, playerLines(data, matches));
  function profile(player: string | number): PlayerLine {
    const { id } = data.whole.playerNames.get(player);
    const isOwn = (line: { player: number }) => line.player === id;
    const found = profiles.find(isOwn);
    if (found) return found;
    // So a player of one league can be held against those of another.
    const played = data.whole.rated.filter(({ appearances }) => appearances.some(isOwn));
    const name = data.shortName(id);
    if (played.length === 0) throw new DugoutError(`${name} has played in no rated match.`);
    data.naming.onNotice?.(`${name} played in none of these matches, so all of his own are used.`);
    return profilesIn(data, {}, playerLines(data.whole, played).filter(isOwn))[0];
  }
  return { profiles, minMinutes: filters.minMinutes ?? regularMinutes(profiles), profile };
}

/** Says so if a player's rates rest on fewer minutes than are asked of the others. */
export function noteFewMinutes({ data, player, minutes }: PlayerLine, { minMinutes }: Pool): void {
  if (minutes >= minMinutes) return;
  data.naming.onNotice?.(
    `${data.shortName(player)} has played only ${minutes} minutes, so his rates are unreliable.`,
  );
}

/** The share of `others` that are below `value`, ties counting half, from 0 to 100. */
export function percentileAmong(
  value: number | null,
  others: readonly (number | null)[],
): number | null {
  const known = others.filter((other) => other !== null);
  if (value === null || known.length === 0) return null;
  return 100 * known.reduce((sum, other) => sum + (1 + Math.sign(value - other)) / 2, 0) /
    known.length;
}
