/** Finds a match by its date and label, or says what is off. */
import { dateOf } from "../../football/model/match.ts";
import type { SeasonData, SeasonMatch } from "../../football/season_data.ts";
import { labelledMatches } from "../../football/stats/match_labels.ts";
import { cleanText } from "../../io/words.ts";
import { RequestError } from "../kind.ts";

const INVALID_MATCH = "Invalid Match";
const MOST_LISTED = 10;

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
  const { exact, meetings } = labelledMatches(data, cleanText(label));
  const fitting = exact.filter((match) => dateOf(match) === date);
  const match = fitting.find(({ state }) => state === "rated") ?? fitting[0];
  if (match?.state === "rated") return match;
  if (match) {
    const cause = match.state === "not_played"
      ? `was ${match.sheet.status.toLowerCase()}, so it has no result`
      : `is incomplete in the store: ${match.warnings[0]}`;
    throw new RequestError(INVALID_MATCH, `${listed([match])} ${cause}`);
  }
  const reason = `no match "${label}" on ${date}; ${hint(data, date, meetings)}`;
  throw new RequestError(INVALID_MATCH, reason);
}
