/** Valued actions as a table, whole or a match at a time. */
import { type ColumnTable, table } from "arquero";
import type { Batches, Kind as ColumnKind } from "../../io/tables/batches.ts";
import { NO_PLAYER } from "../model/ids.ts";
import { namesOf } from "../model/vocabulary.ts";
import { Body, isShot, Kind, Result } from "./action_kinds.ts";
import type { ValuedAction } from "./vaep.ts";
import type { ValuedMatch } from "./valuation.ts";
import { isOnTarget } from "./xg.ts";

type Column = [ColumnKind, (one: ValuedAction, at: number, match: ValuedMatch) => unknown];

const [KINDS, RESULTS, BODIES] = [Kind, Result, Body].map(namesOf);

function centimetres(metres: number): number {
  return Math.round(metres * 100) / 100;
}

const COLUMNS: Record<string, Column> = {
  match_id: ["integer", (_, __, { match }) => match.id],
  action: ["integer", (_, at) => at],
  period: ["integer", ({ action }) => action.period],
  seconds: ["float", ({ action }) => action.seconds],
  team_id: ["integer", ({ action }) => action.team],
  player_id: ["integer", ({ action }) => action.player === NO_PLAYER ? null : action.player],
  type: ["text", ({ action }) => KINDS.get(action.kind)],
  body_part: ["text", ({ action }) => BODIES.get(action.body)],
  result: ["text", ({ action }) => RESULTS.get(action.result)],
  x: ["float", ({ action }) => centimetres(action.x)],
  y: ["float", ({ action }) => centimetres(action.y)],
  end_x: ["float", ({ action }) => centimetres(action.endX)],
  end_y: ["float", ({ action }) => centimetres(action.endY)],
  p_scores: ["float", ({ after }) => after.scores],
  p_concedes: ["float", ({ after }) => after.concedes],
  p_keeps: ["float", ({ after }) => after.keeps],
  p_loses: ["float", ({ after }) => after.loses],
  vaep: ["float", ({ vaep }) => vaep],
  modified_vaep: ["float", ({ modified }) => modified],
  xg: ["float", ({ action, xg }) => isShot(action.kind) ? xg : null],
  xt: ["float", ({ xt }) => xt],
  literal_modified_vaep: ["float", ({ literal }) => literal],
  xgot: ["float", ({ action, xgot }) => isOnTarget(action) ? xgot : null],
  provider_xg: [
    "float",
    ({ action }, _, { events }) =>
      isShot(action.kind) ? events.details.xg?.[action.event] ?? null : null,
  ],
  trained_on: ["text", (_, __, { origin }) => origin],
};

export function actionBatches(matches: Iterable<ValuedMatch>): Batches {
  function* values(): Generator<unknown[][]> {
    for (const match of matches) {
      yield Object.values(COLUMNS).map(([, of]) =>
        match.valued.map((one, at) => of(one, at, match))
      );
    }
  }
  const columns = Object.entries(COLUMNS).map(([name, [kind]]) => ({ name, kind }));
  return { columns, values: values() };
}

export function actionsTable(matches: Iterable<ValuedMatch>): ColumnTable {
  const { columns, values } = actionBatches(matches);
  const all = columns.map((): unknown[] => []);
  for (const batch of values) batch.forEach((cells, i) => all[i].push(...cells));
  return table(Object.fromEntries(columns.map(({ name }, i) => [name, all[i]])));
}
