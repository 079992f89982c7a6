import { dateOf } from "../../football/model/match.ts";
import type { SeasonData, SeasonMatch } from "../../football/season_data.ts";
import { matchesOf, type Subject, subjectOf } from "../../football/stats/subjects.ts";
import { counted } from "../../io/words.ts";
import type { ChartOptions } from "../kit/figure.ts";
import { shortNames } from "../../football/stats/short_names.ts";

export interface MatchOptions extends ChartOptions {
  /** One match, by its id, date or label, or by the opponents. By default every rated match. */
  match?: string | number;
}

/** Whose events a pitch chart shows, from which matches, and how to say both. */
interface Scope {
  subject: Subject;
  matches: SeasonMatch[];
  name: string;
  /** `38 matches`, or one match's label and date. */
  when: string;
}

export const NO_MATCHES = "No match is rated.";

/** A player or team as a chart's title calls them. */
export function nameOf(data: SeasonData, { kind, id }: Subject, asked?: string | number): string {
  if (kind === "team") return data.teams.get(id)?.shortName ?? data.teamName(id);
  const player = data.player(id);
  const label = shortNames([player], asked === undefined ? [] : [asked]).get(id)!;
  // A title has room for more than an initial or a lone surname.
  const isFull = label === player.shortName
    ? !label.includes(".")
    : label.startsWith(`${player.name.split(" ")[0]} `);
  return isFull ? label : player.name;
}

/** The subject that was asked for, or else the one of this kind and id, if there is any. */
export function subjectOr(
  data: SeasonData,
  asked: string | number | undefined,
  kind: Subject["kind"],
  id: number | undefined,
): Subject | undefined {
  if (asked !== undefined) return subjectOf(data, asked);
  return id === undefined ? undefined : { kind, id };
}

export function scopeOf(
  data: SeasonData,
  subject: Subject,
  asked: string | number | undefined,
  { match }: MatchOptions,
): Scope {
  const matches = matchesOf(data, subject, match);
  const when = matches.length === 1
    ? `${matches[0].sheet.label}, on ${dateOf(matches[0])}`
    : counted(matches.length, "match", "matches");
  return { subject, matches, name: nameOf(data, subject, asked), when };
}
