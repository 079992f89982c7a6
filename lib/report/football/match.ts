/** One match as a picture to post, and as a page that adds every player's figures. */
import { extname } from "node:path";
import { creditOf } from "../../charts/football/credit.ts";
import type { MarkedPlayer } from "../../charts/football/match/best_players.ts";
import { type MatchFacts, matchFacts } from "../../charts/football/match/facts.ts";
import { matchPage } from "../../charts/football/match/page.ts";
import { chosenMatch, seasonData } from "../../charts/football/scope.ts";
import { framed, redraws, svgDocument } from "../../charts/kit/frame.ts";
import { Figure } from "../../charts/kit/image.ts";
import { UNDATED } from "../../football/model/match.ts";
import { attribution } from "../../football/providers/list.ts";
import type { Season } from "../../football/season.ts";
import { writeAtomic } from "../../io/bytes/atomic.ts";
import { DugoutError } from "../../io/errors.ts";
import { parseOptions } from "../../options/parse.ts";
import { htmlDocument } from "../document.ts";
import { type Content, grid, h, Markup, note, panel } from "../html.ts";
import { checkMatchReportFile, matchReportOptions } from "../options.ts";
import { themedStyle } from "../style.ts";
import { abbreviated, table } from "../table.ts";
import { fixed, longDate } from "../words.ts";

/** What `matchReport` takes. */
export interface MatchReportOptions {
  /** Which of a team's matches, by its id, date, label or opponents. */
  match?: string | number;
  /** A heading above the score. */
  title?: string | number;
  /** By default the competition, the date and the ground. */
  subtitle?: string | number;
  /** By default the data's source. */
  credit?: string | number;
  /** In pixels; by default 1,200. */
  width?: number;
  /** By default light. */
  theme?: "light" | "dark";
  /** The home side's colour and the away side's. By default their own. */
  colors?: string | number | readonly (string | number)[];
}

const WIDTH = { wide: 1200, narrow: 390 };
/** The picture has the score at its head, so the page's own heading is for screen readers alone. */
const STYLE = `
header, nav, #match > h2 { position: absolute; clip-path: inset(50%); height: 0; padding: 0; overflow: hidden; }
nav { display: none; }
#match { margin: 8px -15px 0; }
#match figure { max-width: none; border: 0; }
@media screen and (max-width: 760px) {
  #match .wide { display: none; }
  #match .narrow { display: block; max-width: 520px; margin: auto; }
}
@media print {
  #match { margin: 0; }
  #match .wide { display: block; }
  #match .narrow { display: none; }
}
`;

/** A match's picture, which shows itself in a notebook, and its page. */
export class MatchReport extends Figure {
  readonly #page: () => string;

  /** Use `matchReport()`. */
  constructor(
    picture: Figure,
    page: () => string,
    /** What the data's provider asks of whoever publishes it, beyond the credit. */
    readonly terms: readonly string[],
  ) {
    super(picture.svg, picture.title);
    redraws.set(this, redraws.get(picture)!);
    this.#page = page;
  }

  /** A page that needs no network and fits a phone. */
  get html(): string {
    return this.#page();
  }

  /** Writes the page, or the picture as PNG or SVG, by how `path` ends. */
  override async save(path: string): Promise<void> {
    checkMatchReportFile(path);
    await (/^\.html?$/i.test(extname(path)) ? writeAtomic(path, this.html) : super.save(path));
  }
}

function occasion({ game: { data, match } }: MatchFacts): string {
  const { competition, season } = data.competitions.find((one) => one.matches.includes(match))!;
  const { kickoff, venue, competitionName } = match.sheet;
  // A competition that the data does not name has only an id, which tells a reader nothing.
  const named = competitionName !== null || data.synthetic;
  return [named && `${competition} ${season}`, kickoff !== UNDATED && longDate(kickoff), venue]
    .filter(Boolean).join(" · ");
}

function playersTable(name: string, players: readonly MarkedPlayer[]): Content {
  return panel(
    name,
    table(name, players, [
      ["Player", (row) => row.short_name, "text"],
      [abbreviated("Min", "Minutes"), (row) => row.minutes],
      [abbreviated("G", "Goals"), (row) => row.goals],
      [abbreviated("A", "Assists"), (row) => row.assists],
      ["xG", (row) => fixed(row.xg, 2)],
      ["xA", (row) => fixed(row.xa, 2), "extra"],
      ["Passes", (row) => `${row.passes_completed}/${row.passes}`, "extra"],
      ["Mark", (row) => fixed(row.mark, 1), "key"],
    ]),
  );
}

function htmlPage(
  { game, sides }: MatchFacts,
  picture: Figure,
  narrow: string,
  theme: MatchReportOptions["theme"],
): string {
  const drawings = [["wide", picture.svg], ["narrow", narrow]]
    .map(([look, svg]) => h("div", { class: look }, new Markup(svg)));
  const players = [
    grid(sides.map(({ name, players }) => playersTable(name, players))),
    note("A mark, out of 10, is from the worth of a player's actions. Passes are in open play."),
  ];
  return htmlDocument({
    title: picture.title,
    synthetic: game.data.synthetic,
    lead: null,
    sections: [
      { id: "match", title: "The match", body: h("figure", {}, drawings) },
      { id: "players", title: "Players", body: players },
    ],
    style: themedStyle(theme) + STYLE,
    script: "",
  });
}

/**
 * One match on one page: score, key figures, xG race, momentum, shots, pass networks and best players.
 * Name it by its id or label, or name a team and give `options.match`. By default it is the latest.
 *
 * ```ts
 * import { football, matchReport } from "dugout";
 * const page = matchReport(await football.open({ sample: true }), undefined, { theme: "dark" });
 * console.log(page.title);
 * ```
 */
export function matchReport(
  season: Season,
  teamOrMatch?: string | number,
  given: MatchReportOptions = {},
): MatchReport {
  const [data, options] = [seasonData(season), parseOptions(matchReportOptions, given)];
  const match = chosenMatch(data, teamOrMatch, options.match);
  if (!match) throw new DugoutError("No match is rated, so there is none to report on.");
  const facts = matchFacts(data, match);
  const { home, away } = match.sheet;
  const usual = {
    title: `${home.name} ${home.score}–${away.score} ${away.name}`,
    subtitle: occasion(facts),
    credit: creditOf(data, [match]),
    width: WIDTH.wide,
    colors: ["club"],
  };
  const chosen = Object.fromEntries(Object.entries(options).filter(([, one]) => one !== undefined));
  const draw = (changes: object) =>
    matchPage(facts, { ...usual, ...chosen, ...changes }, options.title !== undefined);
  const picture = framed(draw);
  const { logoTerms } = attribution(match.sheet);
  const page = () =>
    htmlPage(facts, picture, svgDocument(draw({ width: WIDTH.narrow })), options.theme);
  return new MatchReport(picture, page, logoTerms ? [logoTerms] : []);
}
