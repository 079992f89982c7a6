/** The league table, or what stands for it in a cup or for one club. */
import { dateOf, type Sheet } from "../../../football/model/match.ts";
import { type Standing, teamResults } from "../../../football/stats/standings.ts";
import type { Competition } from "../competitions.ts";
import type { Draft } from "../draft.ts";
import { type Content, grid, h, note, panel } from "../../html.ts";
import { abbreviated, type Column, table } from "../../table.ts";
import { signed } from "../../words.ts";
import { findInResults, scoreOf } from "./results_findings.ts";

const FORM = 5;
const LAST_CUP_MATCHES = 16;
const LAST_CLUB_MATCHES = 60;
const OUTCOMES = ["L", "D", "W"];

export function outcomeBadge(
  { sheet, scored, conceded }: ReturnType<typeof teamResults>[number],
): Content {
  const outcome = OUTCOMES[1 + Math.sign(scored - conceded)];
  return h("span", { class: `form ${outcome}`, title: sheet.label }, outcome);
}

/** A team's name, which leads to its page. There are none until a match is rated. */
export function teamLink(draft: Draft, team: number): Content {
  const name = draft.team(team);
  return draft.data.rated.length > 0 ? h("a", { href: `#team-${team}` }, name) : name;
}

function standingsTable(draft: Draft, { title, kind, sheets, standings }: Competition): Content {
  const isCup = kind === "cup";
  const rows = isCup ? standings.toSorted((a, b) => b.played - a.played) : standings;
  const only = (shown: boolean, column: Column<Standing>) => shown ? [column] : [];
  return table(title, rows, [
    ...only(kind === "league", ["#", (row) => row.position, "rank"]),
    ["Team", (row) => teamLink(draft, row.team), "text"],
    [abbreviated("P", "Played"), (row) => row.played],
    [abbreviated("W", "Won"), (row) => row.won],
    [abbreviated("D", "Drawn"), (row) => row.drawn],
    [abbreviated("L", "Lost"), (row) => row.lost],
    [abbreviated("GF", "Goals for"), (row) => row.scored, "extra"],
    [abbreviated("GA", "Goals against"), (row) => row.conceded, "extra"],
    [abbreviated("GD", "Goal difference"), (row) => signed(row.scored - row.conceded)],
    ...only(!isCup, [abbreviated("Pts", "Points"), (row) => row.points, "key"]),
    ...only(!isCup, [
      "Latest",
      (row) => teamResults(row.team, sheets).slice(-FORM).map(outcomeBadge),
      "extra",
    ]),
  ]);
}

function resultsTable(draft: Draft, sheets: readonly Sheet[]): Content {
  return table("Results", sheets, [
    ["Date", dateOf, "rank"],
    ["Match", ({ home, away }) => `${draft.team(home.id)} v ${draft.team(away.id)}`, "text"],
    ["Score", scoreOf, "key"],
  ]);
}

function leagueBody(draft: Draft, league: Competition): Content {
  return [
    standingsTable(draft, league),
    note(
      "By points, goal difference and goals, from the matches in the data. Head-to-head rules and " +
        "deductions are not applied. The latest result is on the right.",
    ),
  ];
}

function cupBody(draft: Draft, cup: Competition): Content {
  const latest = cup.sheets.slice(-LAST_CUP_MATCHES).reverse();
  return [
    note(
      "These matches do not look like a league, so this is each team's record and no ranking: " +
        "most matches first, with a shoot-out counted as a draw.",
    ),
    grid(standingsTable(draft, cup), panel("Latest results", resultsTable(draft, latest))),
  ];
}

function clubBody(draft: Draft, club: Competition): Content {
  const sheets = club.sheets.slice(-LAST_CLUB_MATCHES);
  const half = Math.ceil(sheets.length / 2);
  return [
    note("The data has one club's matches only, so there is no league table."),
    standingsTable(draft, club),
    panel(
      sheets.length < club.sheets.length ? `The latest ${sheets.length} results` : "Results",
      grid([sheets.slice(0, half), sheets.slice(half)].map((own) => resultsTable(draft, own))),
    ),
  ];
}

const BODIES: Record<Competition["kind"], (draft: Draft, competition: Competition) => Content> = {
  league: leagueBody,
  cup: cupBody,
  club: clubBody,
  matches: (draft, { sheets }) => resultsTable(draft, sheets),
};

export function resultsSection(draft: Draft): Content {
  const { competitions } = draft;
  if (competitions.length === 0) return draft.leaveOut("Results", "No match has been played.");
  findInResults(draft);
  return competitions.map((competition) => {
    const body = BODIES[competition.kind](draft, competition);
    return competitions.length > 1 ? panel(competition.title, body) : body;
  });
}
