/** A page for each team, which shows when a link leads to it. */
import { byKickoff, dateOf } from "../../../football/model/match.ts";
import { teamResults } from "../../../football/stats/standings.ts";
import { currentValuation } from "../../../football/values/current.ts";
import type { PlayerValue } from "../../../football/values/players.ts";
import { totals } from "../../../football/values/records.ts";
import { sum } from "../../../stats/arithmetic.ts";
import { type Content, grid, h, note, panel } from "../../html.ts";
import { abbreviated, table } from "../../table.ts";
import { fixed } from "../../words.ts";
import type { Competition } from "../competitions.ts";
import type { Draft } from "../draft.ts";
import { outcomeBadge, teamLink } from "./results.ts";

/** What each player did in each rated match, by the match's id. */
type Outings = Map<number, PlayerValue[]>;

const LATEST_RESULTS = 60;

function expectedGoals(outings: Outings, match: number, team: number): number[] | undefined {
  const all = outings.get(match);
  const side = (own: boolean) =>
    sum(all!.filter((one) => one.team === team === own).map(({ xg }) => xg));
  return all && [side(true), side(false)];
}

function recordCards(team: number, competition: Competition, outings: Outings): Content {
  const row = competition.standings.find((one) => one.team === team);
  if (!row) return null;
  const xg = teamResults(team, competition.sheets)
    .map(({ sheet }) => expectedGoals(outings, sheet.id, team)).filter((one) => one !== undefined);
  const [made, allowed] = [0, 1].map((side) => fixed(sum(xg.map((both) => both[side])), 1));
  const cards = [
    ...competition.kind === "league" ? [["Place", row.position], ["Points", row.points]] : [],
    ["Won, drawn, lost", `${row.won}–${row.drawn}–${row.lost}`],
    ["Goals for, against", `${row.scored}–${row.conceded}`],
    ["xG for, against", xg.length > 0 ? `${made}–${allowed}` : fixed(null)],
  ];
  return [
    note(competition.title),
    h(
      "ul",
      { class: "findings record" },
      cards.map(([label, figure]) => h("li", {}, h("b", {}, figure), h("small", {}, label))),
    ),
  ];
}

function squadPanel(draft: Draft, team: number, outings: Outings): Content {
  const own = [...outings.values()].flat().filter((one) => one.team === team);
  const rows = totals(own, ["player"], ["minutes", "xg", "vaep"]).sort((a, b) =>
    b.minutes - a.minutes
  );
  const goals = (id: number) => draft.data.sides(id).find((side) => side.team === team)?.goals;
  return rows.length > 0 && panel(
    "Squad",
    table("Squad", rows, [
      ["Player", ({ player }) => draft.player(player), "text"],
      [abbreviated("Min", "Minutes"), ({ minutes }) => fixed(minutes)],
      ["Goals", ({ player }) => fixed(goals(player))],
      ["xG", ({ xg }) => fixed(xg, 1)],
      ["VAEP", ({ vaep }) => fixed(vaep, 1), "key"],
    ]),
  );
}

function resultsPanel(draft: Draft, team: number, outings: Outings): Content {
  const sheets = draft.competitions.flatMap(({ sheets }) => sheets).sort(byKickoff);
  const all = teamResults(team, sheets);
  const title = all.length > LATEST_RESULTS ? `The latest ${LATEST_RESULTS} results` : "Results";
  return panel(
    title,
    table("Results", all.slice(-LATEST_RESULTS).reverse(), [
      ["Date", ({ sheet }) => dateOf(sheet), "rank"],
      [
        "Against",
        (
          { sheet: { home, away } },
        ) => [
          teamLink(draft, home.id === team ? away.id : home.id),
          home.id === team ? "" : " (a)",
        ],
        "text",
      ],
      [
        "xG",
        ({ sheet }) => expectedGoals(outings, sheet.id, team)?.map((xg) => fixed(xg, 1)).join("–"),
        "extra",
      ],
      ["Score", (result) => [`${result.scored}–${result.conceded}`, outcomeBadge(result)], "key"],
    ]),
  );
}

export function teamsSection(draft: Draft): Content {
  const { data, competitions } = draft;
  const outings: Outings = new Map(
    currentValuation(data).outings(data.rated)
      .map((own, m) => [data.rated[m].id, own.map(({ value }) => value)]),
  );
  const sides = competitions.flatMap(({ sheets }) =>
    sheets.flatMap(({ home, away }) => [home.id, away.id])
  );
  const teams = [...new Set(sides)].sort((a, b) =>
    draft.team(a).localeCompare(draft.team(b), "en")
  );
  const pages = teams.map((team) =>
    h(
      "article",
      { id: `team-${team}` },
      h("a", { href: "#teams" }, "← All teams"),
      h("h3", {}, draft.team(team)),
      competitions.map((competition) => recordCards(team, competition, outings)),
      grid(squadPanel(draft, team, outings), resultsPanel(draft, team, outings)),
    )
  );
  return [
    h("ul", { class: "teams" }, teams.map((team) => h("li", {}, teamLink(draft, team)))),
    pages,
  ];
}
