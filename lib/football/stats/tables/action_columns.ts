/** The columns of `actions` and `shots`. */
import type { Columns, RowType } from "../../../io/tables/typed.ts";
import { minuteOf } from "../../model/clock.ts";
import { NO_PLAYER } from "../../model/ids.ts";
import { goalDistance } from "../../model/pitch.ts";
import { namesOf } from "../../model/vocabulary.ts";
import { Body, isShot, Kind, Result, Style } from "../../values/action_kinds.ts";
import { isOnTarget } from "../../values/xg.ts";
import { entersBox, inBox, isCross, isProgressive } from "../play/definitions.ts";
import type { Play } from "../play/plays.ts";
import { opponentIn } from "./shared_columns.ts";

const [KINDS, RESULTS, BODIES] = [Kind, Result, Body].map(namesOf);

export function centimetres(metres: number): number {
  return Math.round(metres * 100) / 100;
}

function known(player: number | null): number | null {
  return player === NO_PLAYER ? null : player;
}

function named({ game }: Play, player: number | null): string | null {
  return known(player) === null ? null : game.data.shortName(player!);
}

// deno-fmt-ignore
export const ACTION_COLUMNS = {
  match_id: ["integer", "The match", ({ game }) => game.match.id],
  action: ["integer", "Its place in the match, from 0", ({ at }) => at],
  period: ["integer", "1 and 2 are the halves, 3 and 4 extra time", ({ action }) => action.period],
  seconds: ["float", "Since the period began", ({ action }) => action.seconds],
  team_id: ["integer", "The acting team", ({ action }) => action.team],
  player_id: ["integer", "The acting player, if known", ({ action }) => known(action.player)],
  type: ["text", `One of ${[...KINDS.values()].join(", ")}`, ({ action }) => KINDS.get(action.kind)!],
  body_part: ["text", `One of ${[...BODIES.values()].join(", ")}`, ({ action }) => BODIES.get(action.body)!],
  result: ["text", `One of ${[...RESULTS.values()].join(", ")}`, ({ action }) => RESULTS.get(action.result)!],
  x: ["float", "Metres from the acting team's goal line, to 105", ({ action }) => centimetres(action.x)],
  y: ["float", "Metres from its left touchline, to 68", ({ action }) => centimetres(action.y)],
  end_x: ["float", "Where the ball went, likewise", ({ action }) => centimetres(action.endX)],
  end_y: ["float", "Where the ball went, likewise", ({ action }) => centimetres(action.endY)],
  p_scores: ["float", "The team's chance to score soon after it", ({ value }) => value.after.scores],
  p_concedes: ["float", "Its chance to concede", ({ value }) => value.after.concedes],
  p_keeps: ["float", "Its chance to keep the ball", ({ value }) => value.after.keeps],
  p_loses: ["float", "Its chance to lose it", ({ value }) => value.after.loses],
  vaep: ["float", "Its worth, in goals", ({ value }) => value.vaep],
  modified_vaep: ["float", "`vaep`, and how much better than usual the ball was kept", ({ value }) => value.modified],
  xg: ["float", "A shot's chance to score", ({ action, value }) => isShot(action.kind) ? value.xg : null],
  xt: ["float", "The expected threat that it added", ({ value }) => value.xt],
  player: ["text", "The player's name as fans say it", (play) => named(play, play.action.player)],
  team: ["text", "The team's name", ({ game, action }) => game.data.teamName(action.team)],
  opponent: ["text", "The other team", ({ game, action }) => game.data.teamName(opponentIn(game.match.sheet, action.team))],
  receiver: ["text", "Whom a completed pass reached", (play) => named(play, play.receiver)],
  date: ["text", "The day of the kick-off, in UTC", ({ game }) => game.date],
  minute: ["integer", "Whole minutes gone by. Stoppage time counts as 45 or 90", ({ action }) => minuteOf(action.period, Math.max(0, action.seconds))],
  score_state: ["text", "Whether the team was `leading`, `level` or `trailing` before it", ({ lead }) => lead > 0 ? "leading" : lead < 0 ? "trailing" : "level"],
  possession: ["integer", "The possession that it lies in, whichever team's that is. Unique in the store", (play) => play.game.firstPossession + play.possession],
  phase: ["text", "`open_play`, `counter`, `corner`, `free_kick`, `throw_in` or `penalty`", ({ phase }) => phase],
  progressive: ["boolean", "A completed open-play pass, or a carry, from outside the own 40% of the pitch, that ends ten yards nearer to goal or enters the box", ({ action }) => isProgressive(action)],
  into_box: ["boolean", "A completed open-play pass, or a carry, from outside the box into it", ({ action }) => entersBox(action)],
  cross: ["boolean", "A cross, in open play or from a free kick", ({ action }) => isCross(action)],
  key_pass: ["boolean", "It set up a shot, scored or not", ({ shot }) => shot !== null],
  assist: ["boolean", "It set up a goal", ({ shot }) => shot?.action.result === Result.goal],
  header: ["boolean", "Played with the head or body", ({ action }) => action.body === Body.head],
  dribble: ["boolean", "A `take_on` that tried to beat an opponent, and did not only shield or lose the ball", ({ dribble }) => dribble],
  xa: ["float", "The xG of the shot that a key pass set up", ({ shot }) => shot?.value.xg ?? null],
  literal_modified_vaep: ["float", "`vaep`, and the plain change in keeping and losing the ball", ({ value }) => value.literal],
  xgot: ["float", "The chance that a shot on target beats the keeper", ({ action, value }) => isOnTarget(action) ? value.xgot : null],
  provider_xg: ["float", "The provider's own xG", ({ game, action }) => isShot(action.kind) ? game.events.details.xg?.[action.event] ?? null : null],
  trained_on: ["text", "What the model that valued it learnt from", ({ game }) => game.origin],
  lead: ["integer", "The team's goals less the opponents', before it", ({ lead }) => lead],
  home: ["boolean", "Whether the team was at home", ({ game, action }) => game.match.sheet.home.id === action.team],
  receiver_id: ["integer", "The id of `receiver`", ({ receiver }) => receiver],
  event_id: ["integer", "Its row of `events`. An implied carry has that of the event it leads to", ({ game, action }) => game.events.id[action.event]],
} satisfies Columns<Play>;

function outcome({ action }: Play): "goal" | "saved" | "blocked" | "missed" | "own_goal" {
  if (action.result === Result.goal) return "goal";
  if (action.result === Result.ownGoal) return "own_goal";
  if (action.style === Style.blocked) return "blocked";
  return isOnTarget(action) ? "saved" : "missed";
}

function picked<Name extends keyof typeof ACTION_COLUMNS>(
  ...names: Name[]
): Pick<typeof ACTION_COLUMNS, Name> {
  const entries = names.map((name) => [name, ACTION_COLUMNS[name]]);
  return Object.fromEntries(entries);
}

// deno-fmt-ignore
export const SHOT_COLUMNS = {
  ...picked("match_id", "date", "minute", "player", "team", "opponent"),
  xg: ["float", ACTION_COLUMNS.xg[1], ({ value }) => value.xg],
  outcome: ["text", "`goal`, `saved`, `blocked` or `missed`; `own_goal` if the provider says so", outcome],
  ...picked("type", "phase", "body_part", "x", "y"),
  distance: ["float", "Metres from the middle of the goal", ({ action }) => centimetres(goalDistance(action.x, action.y))],
  assisted_by: ["text", "Who set it up", (play) => named(play, play.supplier)],
  goal: ["boolean", "Whether it scored", ({ action }) => action.result === Result.goal],
  on_target: ["boolean", "Whether it scored or was saved", ({ action }) => isOnTarget(action)],
  in_box: ["boolean", "Whether it was from within the penalty area", ({ action }) => inBox(action.x, action.y)],
  ...picked("header", "score_state", "xgot", "provider_xg", "home", "period", "seconds"),
  ...picked("possession", "action", "event_id", "team_id", "player_id"),
  assisted_by_id: ["integer", "The id of `assisted_by`", ({ supplier }) => supplier],
} satisfies Columns<Play>;

/** One touch of the ball. Places are in metres, with the acting team attacking x = 105. */
export type ActionRow = RowType<typeof ACTION_COLUMNS>;
/** One attempt at goal, with the same places. */
export type ShotRow = RowType<typeof SHOT_COLUMNS>;
