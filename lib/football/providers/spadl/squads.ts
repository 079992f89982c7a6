/** Players and line-ups, from socceraction's table of players. */
import type { CsvRow } from "../../../io/tables/csv.ts";
import { dateReadings } from "../../../io/tables/dates.ts";
import { cleanText } from "../../../io/words.ts";
import { minuteOf } from "../../model/clock.ts";
import { type Player, type Role, unknownPlayer } from "../../model/roster.ts";
import { Period } from "../../model/vocabulary.ts";
import type { LineUp } from "../line_ups.ts";
import type { Action } from "./actions.ts";
import { cell, idAt, identify } from "./tables.ts";

/** Each provider's words or codes for a position, as its loader passes them on. */
const ROLE_WORDS: readonly (readonly [Role, RegExp])[] = [
  ["GK", /keeper|^GK$/i],
  ["MD", /midfield|^[AD]?M[CLR]$/i],
  ["DF", /back|defender|^D[CLR]$/i],
  ["FW", /wing|forward|striker|attacker|^FW[LR]?$/i],
];
/** Minutes played are rounded, so a minute short of the most is still the whole match. */
const ROUNDING_MINUTES = 1;

/** The role in which each of a game's `rows` has its player start. */
export function startingRoles(rows: readonly CsvRow[]): Map<number, Role | null> {
  return new Map(rows.map((row) => {
    const position = cell(row, "starting_position_name") || cell(row, "starting_position");
    const role = ROLE_WORDS.find(([, words]) => words.test(position))?.[0] ?? null;
    return [identify(idAt(row, "player_id")).id, role];
  }));
}

/** What the `row` that names a player says of him. `keeps` is whether he acts as a goalkeeper. */
export function toPlayer(id: string, row: CsvRow | undefined, keeps: boolean): Player {
  const text = (column: string) => cleanText(cell(row, column));
  const births = new Set(Object.values(dateReadings(text("birth_date"))).filter(Boolean));
  const own = identify(id);
  return {
    ...unknownPlayer(own.id),
    ...own,
    name: text("player_name") || unknownPlayer(own.id).name,
    shortName: text("nickname") || null,
    role: keeps ? "GK" : null,
    birthDate: births.size === 1 ? [...births][0] ?? null : null,
  };
}

/** The minute of the match after so many minutes of play, which count stoppage time. */
function matchMinute(played: number, actions: readonly Action[]): number {
  let [period, seconds] = [Period.firstHalf as number, 60 * played];
  for (; period < Math.min(actions.at(-1)!.period, Period.secondExtra); period++) {
    const length = actions.findLast((action) => action.period === period)?.seconds ?? 0;
    if (seconds < length) break;
    seconds -= length;
  }
  return minuteOf(period, seconds);
}

/** One side's line-up, from a game's `rows` in the table of players, if they say who started. */
export function listedLineUp(
  rows: readonly CsvRow[],
  team: string,
  actions: readonly Action[],
): LineUp | undefined {
  const all = rows.map((row) => ({
    player: idAt(row, "player_id"),
    team: idAt(row, "team_id"),
    starter: /^(true|1([.,]0)?)$/i.test(row.text("is_starter")),
    minutes: row.number("minutes_played"),
  }));
  const own = [
    ...new Map(all.filter((it) => it.team === team).map((it) => [it.player, it])).values(),
  ];
  const starters = own.filter(({ starter }) => starter);
  if (starters.length === 0 || starters.some(({ minutes }) => minutes === null)) return;
  const length = Math.max(...all.map(({ minutes }) => minutes ?? 0));
  const acts = (player: string, result?: string) =>
    actions.some((it) => it.player === player && (!result || it.result === result));
  const left = starters.filter(({ player, minutes }) =>
    minutes! < length && !acts(player, "red_card")
  );
  const came = own.filter(({ starter, minutes, player }) => !starter && (minutes || acts(player)));
  const substitutions = came.map(({ player, minutes }) => {
    const at = length - (minutes ?? 0);
    const replaced = left.findIndex((it) => Math.abs(it.minutes! - at) <= ROUNDING_MINUTES);
    return { at, on: player, off: replaced < 0 ? null : left.splice(replaced, 1)[0].player };
  });
  const unpaired = left.filter(({ minutes }) => minutes! < length - ROUNDING_MINUTES)
    .map(({ player, minutes }) => ({ at: minutes!, on: null, off: player }));
  return {
    starters: starters.map(({ player }) => identify(player).id),
    substitutions: [...substitutions, ...unpaired].sort((a, b) => a.at - b.at).map((change) => ({
      minute: matchMinute(change.at, actions),
      on: change.on ? identify(change.on).id : null,
      off: change.off ? identify(change.off).id : null,
    })),
  };
}
