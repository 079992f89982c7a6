import { sum } from "../../stats/arithmetic.ts";
import type { Sheet } from "../model/match.ts";
import type { SeasonMatch } from "../season_data.ts";

/** A team's line in a league table. */
export type Standing = Record<
  "position" | "team" | "played" | "won" | "drawn" | "lost" | "scored" | "conceded" | "points",
  number
>;

/** The sheets of those matches that have a result. */
export function playedSheets(matches: readonly SeasonMatch[]): Sheet[] {
  return matches.map(({ sheet }) => sheet).filter(({ status }) => status === "Played");
}

/** A team's matches in kick-off order, each with its goals for and against. */
export function teamResults(
  team: number,
  sheets: readonly Sheet[],
): { sheet: Sheet; scored: number; conceded: number }[] {
  return sheets.flatMap((sheet) => {
    const [own, other] = sheet.home.id === team
      ? [sheet.home, sheet.away]
      : [sheet.away, sheet.home];
    return own.id === team ? [{ sheet, scored: own.score, conceded: other.score }] : [];
  });
}

/** The league table of played matches, by points, goal difference and goals. */
export function standings(sheets: readonly Sheet[]): Standing[] {
  const lines = [...new Set(sheets.flatMap(({ home, away }) => [home.id, away.id]))].map((team) => {
    const results = teamResults(team, sheets);
    const [won, drawn, lost] = [1, 0, -1].map((sign) =>
      results.filter(({ scored, conceded }) => Math.sign(scored - conceded) === sign).length
    );
    const scored = sum(results.map((result) => result.scored));
    const conceded = sum(results.map((result) => result.conceded));
    const [played, points] = [results.length, 3 * won + drawn];
    return { team, played, won, drawn, lost, scored, conceded, points };
  });
  return lines.sort((a, b) =>
    b.points - a.points || b.scored - b.conceded - (a.scored - a.conceded) ||
    b.scored - a.scored || a.team - b.team
  ).map((line, i) => ({ position: i + 1, ...line }));
}
