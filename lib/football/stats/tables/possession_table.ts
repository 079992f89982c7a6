/** `possessions`. */
import { UsageError } from "../../../io/errors.ts";
import {
  type Column,
  type Columns,
  type RowType,
  type TypedTable,
  typedTable,
} from "../../../io/tables/typed.ts";
import { sum } from "../../../stats/arithmetic.ts";
import { inMetres } from "../../model/units.ts";
import type { SeasonData } from "../../season_data.ts";
import { isShot, Result } from "../../values/action_kinds.ts";
import type { Action } from "../../values/actions.ts";
import { inBox, isAnyPass, isCompleted } from "../play/definitions.ts";
import { anyGoal } from "../play/expected_points.ts";
import { type Game, games, type Play } from "../play/plays.ts";
import type { Possession } from "../play/possessions.ts";
import { ACTION_COLUMNS, centimetres } from "./action_columns.ts";
import type { Filters } from "./options.ts";
import { chosenMatches, refusePlayerFilters, teamTest } from "./selection.ts";

/** A possession with its own team's plays, of which it has at least one, and the shots among them. */
interface Spell extends Possession {
  plays: Play[];
  shots: Play[];
  /** Its last play, by either team. */
  last: Play;
}

function atStart<Value>(
  [kind, meaning, read]: Column<Play, Value>,
  own = meaning,
): Column<Spell, Value> {
  return [kind, own, ({ plays }) => read(plays[0])];
}

/** Where the team last had the ball. */
function reached({ plays }: Spell): [x: number, y: number] {
  const { action } = plays.at(-1)!;
  return isCompleted(action) ? [action.endX, action.endY] : [action.x, action.y];
}

function scores({ last: { action }, team }: Spell): boolean {
  return action.result === (action.team === team ? Result.goal : Result.ownGoal);
}

function touchesBox(action: Action): boolean {
  return inBox(action.x, action.y) || (isCompleted(action) && inBox(action.endX, action.endY));
}

// deno-fmt-ignore
export const POSSESSION_COLUMNS = {
  possession: atStart(ACTION_COLUMNS.possession, "Its id, as in `actions` and `shots`"),
  match_id: atStart(ACTION_COLUMNS.match_id),
  date: atStart(ACTION_COLUMNS.date),
  minute: atStart(ACTION_COLUMNS.minute),
  team: atStart(ACTION_COLUMNS.team, "The team that had the ball"),
  opponent: atStart(ACTION_COLUMNS.opponent),
  start: ["text", "`regain`, `kick_off`, `goal_kick`, `throw_in`, `free_kick`, `corner` or `penalty`", ({ origin }) => origin],
  phase: atStart(ACTION_COLUMNS.phase, "The phase in which it began"),
  duration: ["float", "Seconds from the team's first action to its last", ({ plays }) => plays.at(-1)!.action.seconds - plays[0].action.seconds],
  actions: ["integer", "The team's actions", ({ plays }) => plays.length],
  passes: ["integer", "Its completed passes, with the restart", ({ plays }) => plays.filter(({ action }) => isAnyPass(action) && isCompleted(action)).length],
  shots: ["integer", "Its shots", ({ shots }) => shots.length],
  ends_in_shot: ["boolean", "Whether the team's last action was a shot", ({ plays }) => isShot(plays.at(-1)!.action.kind)],
  goal: ["boolean", "Whether the team scored, be it by an own goal", scores],
  xg: ["float", "The chance that one of its shots scores", ({ shots }) => anyGoal(shots.map(({ value }) => value.xg))],
  vaep: ["float", "The worth of the team's actions", ({ plays }) => sum(plays.map(({ value }) => value.vaep))],
  reached_box: ["boolean", "Whether the team had the ball in the opponents' box", ({ plays }) => plays.some(({ action }) => touchesBox(action))],
  x: atStart(ACTION_COLUMNS.x, "Where it began, in metres, as in `actions`"),
  y: atStart(ACTION_COLUMNS.y, "Where it began, in metres, as in `actions`"),
  end_x: ["float", "Where the team last had the ball", (spell) => centimetres(reached(spell)[0])],
  end_y: ["float", "Where the team last had the ball", (spell) => centimetres(reached(spell)[1])],
  score_state: atStart(ACTION_COLUMNS.score_state),
  period: atStart(ACTION_COLUMNS.period),
  seconds: atStart(ACTION_COLUMNS.seconds, "When it began, since the period did"),
  team_id: atStart(ACTION_COLUMNS.team_id, "The id of `team`"),
} satisfies Columns<Spell>;

/** One team's spell on the ball. */
export type PossessionRow = RowType<typeof POSSESSION_COLUMNS>;

function spells({ possessions, plays: all }: Game): Spell[] {
  return possessions.map((possession) => {
    const { first, end, team } = possession;
    const plays = all.slice(first, end).filter(({ action }) => action.team === team);
    const shots = plays.filter(({ action }) => isShot(action.kind));
    return { ...possession, plays, shots, last: all[end - 1] };
  });
}

/** Every possession of the rated matches, in the order of play. */
export function possessionsTable(
  data: SeasonData,
  filters: Filters = {},
): TypedTable<PossessionRow> {
  refusePlayerFilters("possessions", filters);
  if (filters.minMinutes) throw new UsageError("Possessions cannot be chosen by minMinutes.");
  const isTeam = teamTest(data, filters);
  const all = games(data, chosenMatches(data, filters)).flatMap(spells);
  return inMetres(typedTable(all.filter(({ team }) => isTeam(team)), POSSESSION_COLUMNS));
}
