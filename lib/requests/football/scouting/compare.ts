/** Request `compare_players`: players side by side, with percentiles among their peers. */
import { dataOf } from "../../../football/season.ts";
import { compareOptions } from "../../../football/stats/scouting/options.ts";
import { comparisonReport, comparisonResponse } from "../../../football/stats/scouting/reports.ts";
import { list, name } from "../../../options/fields.ts";
import { defineKind, INVALID_REQUEST, refusingAs } from "../../kind.ts";
import { requestFor } from "../../options.ts";
import { findPlayer } from "../players.ts";

export const kind = defineKind({
  request: requestFor(
    compareOptions.safeExtend({ names: list(name, 30).describe("the players to compare") }),
    "Players' figures on some metrics, each with its percentile among their peers.",
  ),
  response: comparisonResponse,
  async answer({ names, ...options }, context) {
    const data = dataOf(await context.season());
    const ids = names.map((name, i) => findPlayer(data.whole, name, `names[${i}]`).id);
    return refusingAs(INVALID_REQUEST, () => comparisonReport(data, ids, options));
  },
});
