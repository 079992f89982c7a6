/** How well matches could have been forecast, how the title race went, and one match's scores. */
import * as arquero from "arquero";
import * as charts from "../../../charts/mod.ts";
import { type Backtest, type Forecaster, forecaster } from "../../../football/forecast/mod.ts";
import { dateOf } from "../../../football/model/match.ts";
import { dayNumber, isoDate } from "../../../io/tables/dates.ts";
import { counted } from "../../../io/words.ts";
import type { Competition } from "../competitions.ts";
import type { Draft } from "../draft.ts";
import { type Content, grid, note, notice, panel } from "../../html.ts";
import { stacked, table } from "../../table.ts";
import { fixed, longDate, percentage, signed } from "../../words.ts";

type Score =
  & { model: string }
  & Record<`${"rps" | "rps_gap"}${"" | "_low" | "_high"}` | "log_loss", number>;

type Outlook =
  & { club: string; date: string; format: string }
  & Record<"played" | "points" | "expected_points" | "title" | "top_four" | "relegation", number>;

/** With fewer, there is too little both to learn from and to test on. */
const FEWEST_MATCHES = 60;
/** The share of the matches, the earliest, that are only learnt from. */
const WARM_UP = 0.6;
/** These put a line within about three points of its chance. A table of chances gets more. */
const SIMULATIONS_FOR_A_CHART = 300;
const NEARLY_SURE = 0.9;
const MODEL_NAMES: Record<string, string> = {
  forecast: "Forecast",
  elo: "Elo",
  base_rate: "Base rates",
};

/** The verdict follows the interval of the gap, so a lead that may be luck is not called a win. */
export function verdictOn({ rps_gap_low: low, rps_gap_high: high }: Score): string {
  if (low > 0) return "better than";
  return high < 0 ? "worse than" : "not clearly different from";
}

function backtestPanel(draft: Draft, { matches, scores }: Backtest, from: string): Content {
  const rows = scores.objects() as Score[];
  const [own, elo, base] = Object.keys(MODEL_NAMES)
    .map((name) => rows.find(({ model }) => model === name)!);
  draft.find(
    "Forecast error (RPS)",
    fixed(own.rps, 3),
    `On ${matches} matches forecast from earlier days only, the model was ${verdictOn(base)} ` +
      `base rates (${fixed(base.rps, 3)}) and ${verdictOn(elo)} Elo (${fixed(elo.rps, 3)}).`,
  );
  const range = (low: number, high: number) => `${fixed(low, 3)} to ${fixed(high, 3)}`;
  const gap = (row: Score) =>
    stacked(signed(row.rps_gap, 4), range(row.rps_gap_low, row.rps_gap_high));
  return panel(
    "Backtest",
    table("Backtest", rows, [
      ["Model", ({ model }) => MODEL_NAMES[model] ?? model, "text"],
      ["RPS", (row) => stacked(fixed(row.rps, 4), range(row.rps_low, row.rps_high)), "key"],
      ["Log loss", (row) => fixed(row.log_loss, 4), "extra"],
      ["Gap", (row) => row === own ? "" : gap(row)],
    ]),
    note(
      `Win, draw or loss in the ${matches} matches from ${longDate(from)} on, each forecast from ` +
        "earlier days and its starting elevens. A lower ranked probability score (RPS) is better, " +
        "and a gap above 0 favours the forecast. Ranges are 95% bootstrap intervals. Base rates " +
        "are the shares of home wins, draws and away wins so far. No bookmaker is compared here.",
    ),
  );
}

function findDecided(draft: Draft, weeks: Outlook[], leader: Outlook): void {
  const own = weeks.filter(({ club }) => club === leader.club);
  const since = own[own.findLastIndex(({ title }) => title < NEARLY_SURE) + 1];
  if (!since || since.played === leader.played) return;
  draft.find(
    "Title race",
    counted(since.played, "match", "matches"),
    `In weekly simulations, ${leader.club} had a ${percentage(NEARLY_SURE)} chance of the title ` +
      `or better from ${longDate(since.date)} on, with ${since.played} played.`,
  );
}

function outlookPanel(rows: Outlook[]): Content {
  // A simulation cannot show that something is certain, or impossible.
  const chance = (share: number) =>
    share < 0.005 ? "<1%" : share >= 0.995 ? ">99%" : percentage(share);
  return panel(
    "The rest of the season",
    table("The rest of the season", rows, [
      ["Team", (row) => row.club, "text"],
      ["Points", (row) => fixed(row.expected_points)],
      ["Title", (row) => chance(row.title), "key"],
      ["Top 4", (row) => chance(row.top_four)],
      ["Down", (row) => chance(row.relegation)],
    ]),
    note(
      "Expected final points and chances, with each fixture that the data lacks simulated. " +
        `Format: ${rows[0].format}.`,
    ),
  );
}

function titleRace(draft: Draft, model: Forecaster, league: Competition): Content {
  const { sheets, standings: { length: clubs } } = league;
  const date = isoDate(dayNumber(dateOf(sheets.at(-1)!)) + 1);
  const isOver = sheets.length >= clubs * (clubs - 1);
  const simulations = isOver ? SIMULATIONS_FOR_A_CHART : undefined;
  const race = model.race({ league: sheets[0].competition ?? "league", date, simulations });
  const weeks = (race.objects() as Outlook[]).map((row) => ({
    ...row,
    club: draft.team(row.club),
  }));
  const title = draft.competitions.length > 1 ? `Title race: ${league.title}` : "Title race";
  const latest = weeks.filter((row) => row.date === weeks.at(-1)!.date);
  findDecided(draft, weeks, latest[0]);
  return [
    draft.chart(title, (options) => charts.titleRace(weeks, { ...options, title })),
    !isOver && outlookPanel(latest),
  ];
}

/** A league's top two, and otherwise the latest match played again. */
function scoreGrid(draft: Draft, model: Forecaster): Content {
  const { kind, standings, sheets } = draft.competitions[0];
  const [home, away] = kind === "league"
    ? standings.map(({ team }) => team)
    : [sheets.at(-1)!.home.id, sheets.at(-1)!.away.id];
  const { summary, ...rest } = model.match(home, away, { neutral: kind === "cup" });
  const names = arquero.table({ home: [draft.team(home)], away: [draft.team(away)] });
  const forecast = { ...rest, summary: summary.assign(names) };
  const title = `If ${draft.team(home)} ${kind === "cup" ? "met" : "hosted"} ` +
    `${draft.team(away)} next`;
  return draft.chart("Score grid", (options) => charts.scoreGrid(forecast, { ...options, title }));
}

function calibrationChart(draft: Draft, { calibration }: Backtest): Content {
  const bins = (calibration.objects() as { model: string }[])
    .flatMap(({ model, ...bin }) => model === "forecast" ? [bin] : []);
  const title = "Calibration of the match forecasts";
  return draft.chart(title, (options) => charts.calibration(bins, { ...options, title }));
}

export async function forecastsSection(draft: Draft): Promise<Content> {
  const [main] = draft.competitions;
  const sheets = main?.sheets ?? [];
  if (sheets.length < FEWEST_MATCHES) {
    return draft.leaveOut(
      "Forecasts",
      `A backtest needs ${FEWEST_MATCHES} played matches of one competition and season, and the ` +
        `data has ${sheets.length}. \`dugout forecast\` can learn from earlier results too.`,
    );
  }
  const notices: string[] = [];
  const model = await forecaster(draft.season.narrow({ competition: main.name }), {
    onNotice: (text) => notices.push(text),
  });
  const from = dateOf(sheets[Math.floor(WARM_UP * sheets.length)]);
  const backtest = await model.backtest({ from, playerRatings: false });
  const parts = grid(
    backtestPanel(draft, backtest, from),
    main.kind === "league" && draft.attempt("Title race", () => titleRace(draft, model, main)),
    calibrationChart(draft, backtest),
    draft.attempt("Score grid", () => scoreGrid(draft, model)),
  );
  return [
    note(
      "Each team's attack and defence are followed from match to match, by its goals and shots.",
      draft.competitions.length > 1 && ` The forecasts are of ${main.title}.`,
    ),
    notices.map(notice),
    parts,
  ];
}
