/** What the scores alone show. */
import type { Sheet } from "../../../football/model/match.ts";
import { counted } from "../../../io/words.ts";
import { teamResults } from "../../../football/stats/standings.ts";
import type { Competition } from "../competitions.ts";
import type { Draft } from "../draft.ts";
import { best, fixed, listed, longDate, percentage } from "../../words.ts";

const MOST_COMPETITIONS = 5;
/** Anything less is an ordinary weekend. */
const NOTABLE = { run: 3, margin: 3, matchesForShares: 30 };

export function scoreOf({ home, away, duration }: Sheet): string {
  const score = `${home.score}–${away.score}`;
  if (duration === "Penalties" && home.shootOutScore !== null && away.shootOutScore !== null) {
    return `${score} (${home.shootOutScore}–${away.shootOutScore} pens)`;
  }
  return duration === "ExtraTime" ? `${score} (aet)` : score;
}

function described(draft: Draft, sheet: Sheet): string {
  return `${draft.team(sheet.home.id)} ${scoreOf(sheet)} ${draft.team(sheet.away.id)} ` +
    `on ${longDate(sheet.kickoff)}`;
}

function findLeader(draft: Draft, { standings }: Competition, topic: string): void {
  const leaders = best(standings, (row) => row.points);
  if (leaders.length === 0) return;
  const [{ points, played }, next] = [leaders[0], standings[leaders.length]];
  const names = listed(leaders.map((row) => draft.team(row.team)));
  const text = leaders.length > 1
    ? `${names} are level at the top on ${counted(points, "point")}.`
    : `${names} top the table with ${counted(points, "point")} from ` +
      `${counted(played, "match", "matches")}, ${points - next.points} ahead of ` +
      `${draft.team(next.team)}.`;
  draft.find(topic, counted(points, "point"), text);
}

function findRecord(draft: Draft, { standings: [club] }: Competition, topic: string): void {
  draft.find(
    topic,
    `${club.won}–${club.drawn}–${club.lost}`,
    `${draft.team(club.team)} won ${club.won}, drew ${club.drawn} and lost ${club.lost} of ` +
      `${club.played} matches, scoring ${club.scored} and conceding ${club.conceded}.`,
  );
}

/** Nothing in the data says that a cup's last match was its final. */
function findLatest(draft: Draft, { sheets }: Competition, topic: string): void {
  const last = sheets.at(-1)!;
  if (sheets.at(-2)?.kickoff === last.kickoff) return;
  const which = sheets.length === 1 ? "one match" : `latest of ${sheets.length} matches`;
  const score = `${last.home.score}–${last.away.score}`;
  draft.find(topic, score, `The ${which} ended ${described(draft, last)}.`);
}

const HEADLINES = {
  league: ["Top of the table", findLeader],
  club: ["Record", findRecord],
  cup: ["Latest result", findLatest],
  matches: ["Latest result", findLatest],
} as const;

function longestRun(team: number, sheets: readonly Sheet[]): Sheet[] {
  const runs: Sheet[][] = [[]];
  for (const { sheet, scored, conceded } of teamResults(team, sheets)) {
    if (scored > conceded) runs.at(-1)!.push(sheet);
    else runs.push([]);
  }
  return runs.sort((a, b) => b.length - a.length)[0];
}

function findRun(draft: Draft): void {
  const runs = draft.competitions.flatMap(({ standings, sheets }) =>
    standings.map(({ team }) => ({ team, wins: longestRun(team, sheets) }))
  );
  const longest = best(runs, ({ wins }) => wins.length);
  const wins = longest[0]?.wins ?? [];
  if (wins.length < NOTABLE.run) return;
  const names = [...new Set(longest.map(({ team }) => draft.team(team)))];
  const when = longest.length === 1
    ? `, from ${longDate(wins[0].kickoff)} to ${longDate(wins.at(-1)!.kickoff)}`
    : "";
  draft.find(
    "Longest winning run",
    `${wins.length} wins`,
    `${listed(names)} ${names.length > 1 ? "each " : ""}won ${wins.length} in a row${when}.`,
  );
}

function findWidestWin(draft: Draft): void {
  const sheets = draft.competitions.flatMap(({ sheets }) => sheets);
  const margin = ({ home, away }: Sheet) => Math.abs(home.score - away.score);
  const widest = best(sheets, margin);
  if (sheets.length < 2 || widest.length === 0 || margin(widest[0]) < NOTABLE.margin) return;
  draft.find(
    "Widest margin",
    `${margin(widest[0])} goals`,
    `No win was wider than ${listed(widest.map((sheet) => described(draft, sheet)))}.`,
  );
}

/** Only in leagues: in a cup the home side may be so in name alone. */
function findHomeAdvantage(draft: Draft): void {
  const sheets = draft.competitions.flatMap(({ kind, sheets }) => kind === "league" ? sheets : []);
  if (sheets.length < NOTABLE.matchesForShares) return;
  const [home, away] = [1, -1].map((sign) =>
    sheets.filter(({ home, away }) => Math.sign(home.score - away.score) === sign).length
  ).map((wins) => percentage(wins / sheets.length));
  const goals = sheets.reduce((sum, { home, away }) => sum + home.score + away.score, 0);
  draft.find(
    "Home wins",
    home,
    `The home side won ${home} of ${
      fixed(sheets.length)
    } league matches and the visitors ${away}. ` +
      `A match had ${fixed(goals / sheets.length, 2)} goals on average.`,
  );
}

export function findInResults(draft: Draft): void {
  const { competitions } = draft;
  for (const competition of competitions.slice(0, MOST_COMPETITIONS)) {
    const [topic, find] = HEADLINES[competition.kind];
    find(draft, competition, competitions.length > 1 ? competition.title : topic);
  }
  findRun(draft);
  findWidestWin(draft);
  findHomeAdvantage(draft);
}
