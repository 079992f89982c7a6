import type { Command } from "commander";
import { openOptions } from "../../basketball/options.ts";
import * as schemas from "../../charts/basketball/options.ts";
import { only } from "../../options/parse.ts";
import { snakeCase } from "../../io/words.ts";
import { addKind } from "./kind.ts";

const KINDS = [
  ["backToBacks", schemas.backToBackOptions, "win rates on a back-to-back and when rested"],
  ["restGrid", schemas.restGridOptions, "win rates by own rest against the opponent's"],
  [
    "restEffect",
    schemas.restEffectOptions,
    "the adjusted effect of rest and travel, beside the raw gap",
  ],
  ["scheduleSpots", schemas.scheduleSpotsOptions, "a coming schedule's hardest spots"],
  ["powerRatings", schemas.powerRatingOptions, "team ratings with their intervals"],
  ["powerTrend", schemas.powerTrendOptions, "team ratings from game to game"],
  ["playoffOdds", schemas.playoffOddsOptions, "each team's chances of the play-offs and the title"],
  ["netRatings", schemas.restEffectOptions, "offence against defence, per 100 possessions"],
  ["restFactors", schemas.restEffectOptions, "what a back-to-back does to the four factors"],
] as const;

/** The kinds of chart that are drawn from basketball games. */
export function define(chart: Command): void {
  for (const [name, options, summary] of KINDS) {
    addKind(chart, {
      usage: `${snakeCase(name, "-")} [files...]`,
      summary: `basketball: ${summary}`,
      example: "games.csv",
      options,
      inputs: [openOptions],
      async draw(files, own, flags) {
        const { open } = await import("../../basketball/open.ts");
        const charts = await import("../../charts/basketball/mod.ts");
        return charts[name](await open(files, only(openOptions, flags)), own);
      },
    });
  }
}
