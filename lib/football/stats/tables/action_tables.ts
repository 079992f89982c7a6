/** `actions` and `shots`. */
import type { Batches } from "../../../io/tables/batches.ts";
import { typedBatches, type TypedTable, typedTable } from "../../../io/tables/typed.ts";
import { inMetres } from "../../model/units.ts";
import type { SeasonData, SeasonMatch } from "../../season_data.ts";
import { isShot } from "../../values/action_kinds.ts";
import type { ValuedMatch } from "../../values/valuation.ts";
import { games, type Play } from "../play/plays.ts";
import { ACTION_COLUMNS, type ActionRow, SHOT_COLUMNS, type ShotRow } from "./action_columns.ts";
import type { Filters } from "./options.ts";
import { actorTest, chosenMatches } from "./selection.ts";

/** Values matches by a model other than the store's current one. */
type Valued = (matches: readonly SeasonMatch[]) => Iterable<ValuedMatch>;

/** The plays that the filters keep, a match at a time. */
function chosenPlays(data: SeasonData, filters: Filters, valued?: Valued): IteratorObject<Play[]> {
  const matches = chosenMatches(data, filters);
  const isKept = actorTest(data, matches, filters);
  return games(data, matches, valued?.(matches)).map(({ match, plays }) =>
    plays.filter(({ action }) => isKept(match, action.team, action.player))
  );
}

/** Every action of the rated matches, in the order of play. */
export function actionsTable(
  data: SeasonData,
  filters: Filters = {},
  valued?: Valued,
): TypedTable<ActionRow> {
  return inMetres(
    typedTable(chosenPlays(data, filters, valued).flatMap((plays) => plays), ACTION_COLUMNS),
  );
}

/** The same rows, read from the store a few matches at a time. */
export function actionBatches(data: SeasonData, filters: Filters, valued?: Valued): Batches {
  return typedBatches(chosenPlays(data, filters, valued), ACTION_COLUMNS);
}

/** Every attempt at goal, but for shoot-outs. */
export function shotsTable(data: SeasonData, filters: Filters = {}): TypedTable<ShotRow> {
  const shots = chosenPlays(data, filters)
    .flatMap((plays) => plays.filter(({ action }) => isShot(action.kind)));
  return inMetres(typedTable(shots, SHOT_COLUMNS));
}
