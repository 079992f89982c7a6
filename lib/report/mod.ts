/** A season's findings as one self-contained HTML page. */
import { NO_MATCHES } from "../charts/football/scope.ts";
import { Season } from "../football/season.ts";
import { values as currentValues } from "../football/values/open.ts";
import type { Values } from "../football/values/values.ts";
import { writeAtomic } from "../io/bytes/atomic.ts";
import { UsageError } from "../io/errors.ts";
import { parseOptions } from "../options/parse.ts";
import { creditSection, embeddedLogo } from "./football/credit.ts";
import { Draft, type Finding, type MissingPart } from "./football/draft.ts";
import type { Content } from "./html.ts";
import { reportOptions } from "./options.ts";
import type { Section } from "./document.ts";
import { pageOf } from "./page.ts";
import { chartsSection } from "./football/sections/charts.ts";
import { forecastsSection } from "./football/sections/forecasts.ts";
import { leadersSection } from "./football/sections/leaders.ts";
import { playersSection } from "./football/sections/players.ts";
import { problemsSection } from "./football/sections/problems.ts";
import { resultsSection } from "./football/sections/results.ts";
import { teamsSection } from "./football/sections/teams.ts";
import { valuesSection } from "./football/sections/values.ts";
import { listed } from "./words.ts";

export type { Finding, MissingPart };

/** What `report` takes. */
export interface ReportOptions {
  /** By default the competition and its years. */
  title?: string | number;
  /** A PNG, JPEG or SVG file to show with the credit, such as the data provider's logo. */
  logo?: string;
  /** By default light. */
  theme?: "light" | "dark";
  /** Told the title of each section as work on it begins. */
  onProgress?(section: string): void;
}

/** A finished report. */
export interface Report {
  /** The page's heading. */
  title: string;
  /** The whole page. */
  html: string;
  /** What the data shows, as the page opens with it. */
  findings: Finding[];
  /** The parts that could not be made, and why. The page says so too. */
  missing: MissingPart[];
  /** Writes the page to a file. */
  save(path: string): Promise<void>;
}

type Plan = [id: string, title: string, make: () => Content | Promise<Content>];

const MOST_IN_TITLE = 3;

function titleOf({ competitions }: Draft): string {
  const [only, another] = competitions.flatMap(({ sheets }) => sheets);
  if (only && !another) return `${only.home.name} v ${only.away.name}`;
  const titles = [...new Set(competitions.map(({ title }) => title))];
  if (titles.length > MOST_IN_TITLE) return `${titles[0]} and ${titles.length - 1} more`;
  return listed(titles) || "Football report";
}

function plansOf(draft: Draft, logo: string | undefined): Plan[] {
  // The players' cards show values if that section, which comes first, could load them.
  let values: Values | null = null;
  const hasTable = draft.competitions.some(({ kind }) => kind === "league");
  const ofPlayers: Plan[] = [
    ["teams", "Teams", () => teamsSection(draft)],
    ["leaders", "Leaders", () => leadersSection(draft)],
    ["charts", "Charts", () => chartsSection(draft)],
    ["values", "Action values", () => valuesSection(draft, values = currentValues(draft.season))],
    ["players", "Player search", () => playersSection(draft, values)],
  ];
  const unrated: Plan = ["players", "Players", () => draft.leaveOut("Players", NO_MATCHES)];
  return [
    ["results", hasTable ? "Table" : "Results", () => resultsSection(draft)],
    ...draft.data.rated.length > 0 ? ofPlayers : [unrated],
    ["forecasts", "Forecasts", () => forecastsSection(draft)],
    ["problems", "Data problems", () => problemsSection(draft)],
    ["credit", "Credit", () => creditSection(draft, logo)],
  ];
}

/**
 * The season as one HTML page that needs no network. A part that cannot be made says why, and is
 * listed in `missing`; the rest of the page is still there. The store is only read.
 *
 * ```ts
 * import { football, report } from "dugout";
 * const page = await report(await football.open({ sample: true }));
 * console.log(page.findings[0].text);
 * ```
 */
export async function report(season: Season, options: ReportOptions = {}): Promise<Report> {
  if (!(season instanceof Season)) {
    throw new UsageError("Expected a season from `await football.open()`.");
  }
  const given = parseOptions(reportOptions, options);
  const logo = given.logo === undefined ? undefined : await embeddedLogo(given.logo);
  const draft = new Draft(season, given.theme);
  const sections: Section[] = [];
  for (const [id, title, make] of plansOf(draft, logo)) {
    given.onProgress?.(title);
    const body = await Promise.try(make).catch((error) => draft.leaveOut(title, error));
    sections.push({ id, title, body });
  }
  const title = given.title?.trim() || titleOf(draft);
  const html = pageOf(draft, title, sections);
  const { findings, missing } = draft;
  const made = { title, html, findings, missing, save: (path: string) => writeAtomic(path, html) };
  // As a notebook cell's last value it reads as its findings, not as a megabyte of markup.
  const inspect = () => [`Report: ${title}`, ...findings.map(({ text }) => text)].join("\n");
  return Object.defineProperty(made, Symbol.for("Deno.customInspect"), { value: inspect });
}
