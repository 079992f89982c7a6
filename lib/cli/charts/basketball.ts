import { type Command, Option } from "commander";
import type { League, OpenOptions } from "../../basketball/mod.ts";
import type * as Charts from "../../charts/mod.ts";
import {
  openLeague,
  readingOptions,
  scheduleOptions,
  selectionOptions,
  teamOption,
} from "../basketball/options.ts";
import { integerIn } from "../options.ts";
import { addKind } from "./kind.ts";

type Draw = (
  charts: typeof Charts,
  league: League,
  options: Charts.ChartOptions,
) => Charts.Figure;

/** The kinds of chart that are drawn from basketball games. */
export function define(chart: Command): void {
  const add = (name: string, summary: string, draw: Draw): Command =>
    readingOptions(addKind<OpenOptions>(chart, {
      usage: `${name} [files...]`,
      summary: `basketball: ${summary}`,
      example: "games.csv",
      async draw(files, options): Promise<Charts.Figure> {
        const league = await openLeague(files, options);
        return draw(await import("../../charts/mod.ts"), league, options);
      },
    }));

  teamOption(selectionOptions(add(
    "back-to-backs",
    "win rates on a back-to-back and when rested",
    (charts, league, options) => charts.backToBacks(league, options),
  ))).addOption(
    new Option("--by <key>", "what each row is").choices(["team", "venue", "season"]).default(
      "team",
    ),
  );
  teamOption(selectionOptions(add(
    "rest-grid",
    "win rates by own rest against the opponent's",
    (charts, league, options) => charts.restGrid(league, options),
  )));
  selectionOptions(add(
    "rest-effect",
    "the adjusted effect of rest, beside the raw gap",
    (charts, league, options) => charts.restEffect(league, options),
  ));
  scheduleOptions(add(
    "schedule-spots",
    "a coming schedule's hardest spots",
    (charts, league, options) => charts.scheduleSpots(league, options),
  )).option("--top <rows>", "how many to draw (default: 15)", integerIn(1, 200));
}
