import type { Command } from "commander";
import type { z } from "zod";
import type * as Charts from "../../charts/cricket/mod.ts";
import * as own from "../../charts/cricket/options.ts";
import type { Figure } from "../../charts/kit/figure.ts";
import { chartOptions } from "../../charts/kit/options.ts";
import { inPlayOptions } from "../../cricket/in_play/options.ts";
import { selectOptions } from "../../cricket/matches/options.ts";
import { openOptions, runForecastOptions } from "../../cricket/options.ts";
import { snakeCase } from "../../io/words.ts";
import { only } from "../../options/parse.ts";
import { careerFlags, openCareer, openData } from "../cricket/shared.ts";
import { openTournament, tournamentFlags } from "../cricket/tournament_shared.ts";
import { backtestFlags, runBacktest } from "../cricket/wickets/shared.ts";
import { addKind } from "./kind.ts";

/** What charts are drawn from: the flags that choose it, and an example of them. */
interface Subject {
  inputs: z.ZodObject[];
  example: string;
  open(sources: string[], flags: object): Promise<unknown>;
}

const CAREER: Subject = {
  inputs: [careerFlags],
  example: 'odis_json.zip --player "Shakib Al Hasan"',
  open: async (sources, flags) => (await openCareer(sources, flags)).career,
};
const FORECAST: Subject = {
  ...CAREER,
  inputs: [careerFlags, runForecastOptions],
  async open(sources, flags) {
    const { forecastRuns } = await import("../../cricket/forecast/runs.ts");
    const { career } = await openCareer(sources, flags);
    return forecastRuns(career, only(runForecastOptions, flags));
  },
};
const SCORECARD: Subject = {
  inputs: [openOptions, selectOptions],
  example: "odis_json.zip --match 1144530",
  async open(sources, flags) {
    const { scorecard } = await import("../../cricket/matches/scorecard.ts");
    return scorecard(await openData(sources, flags), only(selectOptions, flags));
  },
};
const IN_PLAY: Subject = {
  ...SCORECARD,
  inputs: [openOptions, inPlayOptions],
  async open(sources, flags) {
    const { inPlay } = await import("../../cricket/in_play/chances.ts");
    return inPlay(await openData(sources, flags), only(inPlayOptions, flags));
  },
};
const TOURNAMENT: Subject = {
  inputs: [tournamentFlags],
  example: "odi_results.csv wc2019.csv --as-of 2019-06-30",
  open: async (sources, flags) => (await openTournament(sources, flags)).tournament,
};
const WICKETS: Subject = {
  inputs: backtestFlags,
  example: "tests_json.zip --from 2019-01-01",
  open: runBacktest,
};

/** The kinds of cricket chart. Each is called as its function is, in kebab case. */
export function define(chart: Command): void {
  function add(
    name: keyof typeof Charts,
    { open, ...subject }: Subject,
    summary: string,
    options: z.ZodObject = chartOptions,
  ): void {
    addKind(chart, {
      ...{ ...subject, usage: `${snakeCase(name, "-")} [sources...]`, summary, options },
      async draw(sources, options, flags): Promise<Figure> {
        const [data, charts] = [
          await open(sources, flags),
          await import("../../charts/cricket/mod.ts"),
        ];
        if (name === "splitAverages") return charts[name](data as never, undefined, options);
        return charts[name](data as never, options);
      },
    });
  }
  add("dismissalShares", CAREER, "how a batter gets out");
  add("runsByWickets", CAREER, "a box plot of a bowler's runs conceded by wickets taken");
  add("battingForm", CAREER, "a batter's scores, form and career average", own.battingFormOptions);
  add(
    "splitAverages",
    CAREER,
    "a cricketer's average by opponent, ground or more",
    own.splitAveragesOptions,
  );
  add(
    "runsDecomposition",
    CAREER,
    "a batter's trend, season and residual",
    own.decompositionOptions,
  );
  add("runsForecast", FORECAST, "forecasts of a batter's runs against his real innings");
  add("worm", SCORECARD, "each cricket side's score through its innings");
  add("manhattan", SCORECARD, "the runs and wickets of each over");
  add("winChance", IN_PLAY, "the chance of winning after every ball of a cricket match");
  add("titleOdds", TOURNAMENT, "each cricket side's chance of the knock-outs and the title");
  add("groupPlaces", TOURNAMENT, "each cricket side's chance of each place in its group");
  add("wicketTimeline", WICKETS, "the wicket warning through one match", own.timelineOptions);
  add("wicketCalibration", WICKETS, "the wicket warning against what happened");
}
