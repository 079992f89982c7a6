/** Finds a match by its date and label, or says what is off. */
import { cleanText } from "../../football/providers/wyscout/fields.ts";
import { dateOf, type TeamSheet } from "../../football/model/match.ts";
import type { SeasonData, SeasonMatch } from "../../football/season_data.ts";
import { fold } from "../../io/bytes/text.ts";
import { RequestError } from "../kind.ts";

const INVALID_MATCH = "Invalid Match";
const MOST_LISTED = 10;
const SCORE = /(\d+) ?[-:]+ ?(\d+)(?: ?\( ?[ep] ?\))?$/;

/** Only letters and digits, so that dashes, commas and spaces make no difference. */
function letters(text: string): string {
  return fold(text).replaceAll("&", "and").replace(/[^\p{L}\p{N}]/gu, "");
}

function readLabel(label: string): { teams: string; score: string | null } {
  const text = fold(cleanText(label));
  const score = SCORE.exec(text);
  return {
    teams: letters(text.slice(0, score?.index)),
    score: score && `${Number(score[1])}-${Number(score[2])}`,
  };
}

/** The ways to write that `first` plays `second`, by the labels' names or the teams file's. */
function pairings(data: SeasonData, first: TeamSheet, second: TeamSheet): string[] {
  const [a, b] = [first, second].map(({ id, name }) => [name, data.teamName(id)].map(letters));
  return a.flatMap((one) => b.map((other) => one + other));
}

function listed(matches: readonly SeasonMatch[]): string {
  const shown = matches.slice(0, MOST_LISTED).map((m) => `"${m.sheet.label}" on ${dateOf(m)}`);
  return shown.join(", ") + (matches.length > MOST_LISTED ? ", and more" : "");
}

/** The nearest things that the store does have. */
function hint(data: SeasonData, date: string, meetings: SeasonMatch[]): string {
  const { matches } = data;
  const thatDay = (match: SeasonMatch) => dateOf(match) === date;
  if (meetings.some(thatDay)) return `did you mean ${listed(meetings.filter(thatDay))}?`;
  if (meetings.length > 0) return `these teams met in ${listed(meetings)}`;
  if (matches.some(thatDay)) return `that day has ${listed(matches.filter(thatDay))}`;
  if (matches.length === 0) return "the store has no matches yet";
  return `the store has none that day, and runs from ${dateOf(matches[0])} to ${
    dateOf(matches.at(-1)!)
  }`;
}

/** The match, provided that it was played and is whole: otherwise its scorers would mislead. */
export function findMatch(data: SeasonData, date: string, label: string): SeasonMatch {
  const asked = readLabel(label);
  const fitting = data.matches.filter(({ sheet }) => {
    if (dateOf(sheet) !== date) return false;
    const own = readLabel(sheet.label);
    return [own.teams, ...pairings(data, sheet.home, sheet.away)].includes(asked.teams) &&
      [own.score, `${sheet.home.score}-${sheet.away.score}`].includes(asked.score);
  });
  const match = fitting.find(({ state }) => state === "rated") ?? fitting[0];
  if (match?.state === "rated") return match;
  if (match) {
    const cause = match.state === "not_played"
      ? `was ${match.sheet.status.toLowerCase()}, so it has no result`
      : `is incomplete in the store: ${match.warnings[0]}`;
    throw new RequestError(INVALID_MATCH, `${listed([match])} ${cause}`);
  }
  const meetings = data.matches.filter(({ sheet: { home, away } }) =>
    [...pairings(data, home, away), ...pairings(data, away, home)].includes(asked.teams)
  );
  const reason = `no match "${label}" on ${date}; ${hint(data, date, meetings)}`;
  throw new RequestError(INVALID_MATCH, reason);
}
