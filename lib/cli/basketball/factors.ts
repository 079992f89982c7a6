import { fourFactors, restFactors, withoutBox } from "../../basketball/four_factors.ts";
import type { League } from "../../basketball/league.ts";
import { selectionOptions, type SplitOptions } from "../../basketball/options.ts";
import { counted } from "../../io/words.ts";
import { only } from "../../options/parse.ts";
import { textTable, warn } from "../print.ts";
import { listed, type Outcome } from "./subcommand.ts";

/** Headings that let the table fit a terminal. */
const SHORT = {
  offensive_rating: "offence",
  defensive_rating: "defence",
  net_rating: "net",
  effective_fg: "efg",
  turnover_rate: "tov",
  offensive_rebound_rate: "oreb",
  free_throw_rate: "ft",
  opponent_effective_fg: "opp_efg",
  opponent_turnover_rate: "opp_tov",
  opponent_offensive_rebound_rate: "opp_oreb",
  opponent_free_throw_rate: "opp_ft",
};
const KEY = "pace: possessions in regulation time, or a game where files give no minutes.\n" +
  "offence, defence and net: points per 100 possessions. efg: shooting, with a three as 1.5.\n" +
  "tov: turnovers a play. oreb: the share of its own misses won back. ft: free throws made a shot.";

/** `dugout basketball factors [FILE…]` */
export function factors(league: League, options: SplitOptions): Outcome {
  const table = fourFactors(league, options);
  const missing = withoutBox(league, options);
  if (missing > 0) {
    warn(`Left out ${counted(missing, "team-game")} with no box score that adds up to the points.`);
  }
  const effects = restFactors(league, only(selectionOptions, options)).objects();
  const text = [
    listed(table.rename(SHORT), KEY).text,
    "What a back-to-back does to a team's edge over its opponent, in all teams' games, with\n" +
    `strength and venue held fixed and 95% intervals:\n${textTable(effects)}`,
  ].join("\n\n");
  const json = { rows: table.objects(), without_box: missing, league_effects: effects };
  return { json, text, table };
}
