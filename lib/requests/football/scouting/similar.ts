/** Request `similar_players`: who plays like a given player, and why. */
import { dataOf } from "../../../football/season.ts";
import { similarOptions } from "../../../football/stats/scouting/options.ts";
import { similarReport, similarResponse } from "../../../football/stats/scouting/reports.ts";
import { name } from "../../../options/fields.ts";
import { defineKind, INVALID_REQUEST, refusingAs } from "../../kind.ts";
import { requestFor } from "../../options.ts";
import { findPlayer } from "../players.ts";

export const kind = defineKind({
  request: requestFor(
    similarOptions.safeExtend({ name: name.describe("the player whom the others should be like") }),
    "The players whose style is nearest to one player's: by default ten.",
  ),
  response: similarResponse,
  async answer({ name, ...options }, context) {
    const data = dataOf(await context.season());
    const { id } = findPlayer(data.whole, name, "name");
    return refusingAs(INVALID_REQUEST, () => similarReport(data, id, options));
  },
});
