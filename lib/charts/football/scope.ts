/** What a football chart is drawn from: its season and options, its subject and their matches. */
import type { z } from "zod";
import { dateOf } from "../../football/model/match.ts";
import { dataOf, Season } from "../../football/season.ts";
import type { SeasonData, SeasonMatch } from "../../football/season_data.ts";
import { topTeam } from "../../football/stats/leaders.ts";
import { shortNames } from "../../football/stats/short_names.ts";
import { matchesOf, matchNamed, type Subject, subjectOf } from "../../football/stats/subjects.ts";
import { UsageError } from "../../io/errors.ts";
import { counted } from "../../io/words.ts";
import { parseOptions } from "../../options/parse.ts";
import type { chartOptions } from "../kit/options.ts";
import { creditOf } from "./credit.ts";
import type { MatchOptions } from "./options.ts";

export const NO_MATCHES = "No match is rated.";

/** A chart's options, with the data's credit. In a mixed store, that says what is drawn. */
export function withCredit<Schema extends typeof chartOptions>(
  data: SeasonData,
  schema: Schema,
  given: unknown,
): z.output<Schema> {
  const options = parseOptions(schema, given);
  const names = data.competitions.map(({ competition, season }) => `${competition} ${season}`);
  const shown = data === data.whole ? "All competitions" : names.join(", ");
  const credit = `${data.whole.competitions.length > 1 ? `${shown}. ` : ""}${creditOf(data)}`;
  return options.plot?.caption === undefined ? { credit, ...options } : options;
}

/** The data of a season, which a notebook may have given something else for. */
export function seasonData(season: Season): SeasonData {
  if (season instanceof Season) return dataOf(season);
  throw new UsageError("This chart is drawn from a season, as `await football.open()` gives.");
}

/** The data and the options of a chart of a season. */
export function seasonChart<Schema extends typeof chartOptions>(
  season: Season,
  schema: Schema,
  given: unknown,
): { data: SeasonData; options: z.output<Schema> } {
  const data = seasonData(season);
  return { data, options: withCredit(data, schema, given) };
}

/** A player as a title calls them: it has room for more than an initial or a lone surname. */
export function playerTitle(data: SeasonData, id: number, asked: string | number = id): string {
  const player = data.player(id);
  const label = shortNames([player], [asked]).get(id)!;
  return label.startsWith(`${player.name.split(" ")[0]} `) ? label : data.shortName(id);
}

/** Whose events a pitch chart shows, from which matches, and how to say both. */
interface Scope {
  subject: Subject;
  matches: SeasonMatch[];
  name: string;
  /** `38 matches`, or one match's label and date. */
  when: string;
  /** The team, or the player's in the last of the matches, for its colours. */
  sides: string[];
}

/** The subject of a chart that was given none, if anyone has played. */
export function leader(kind: Subject["kind"], id: number | undefined): Subject | undefined {
  return id === undefined ? undefined : { kind, id };
}

/** The scope of a subject, or of the player or team with this name or id. */
export function pitchScope(
  data: SeasonData,
  asked: Subject | string | number,
  { match, from, to }: MatchOptions,
): Scope {
  const subject = typeof asked === "object" ? asked : subjectOf(data, asked);
  const matches = matchesOf(data, subject, match)
    .filter((one) => dateOf(one) >= (from ?? "") && (!to || dateOf(one) <= to));
  const period = `${from ? ` from ${from}` : ""}${to ? ` to ${to}` : ""}`;
  const when = matches.length === 1
    ? `${matches[0].sheet.label}, on ${dateOf(matches[0])}`
    : counted(matches.length, "match", "matches") + period;
  const name = subject.kind === "team"
    ? data.shortTeamName(subject.id)
    : playerTitle(data, subject.id, typeof asked === "object" ? undefined : asked);
  const team = subject.kind === "team"
    ? subject.id
    : matches.at(-1)?.appearances.find(({ player }) => player === subject.id)?.team;
  const sides = team === undefined ? [] : [data.shortTeamName(team)];
  return { subject, matches, name, when, sides };
}

/** A match by its id or label, or one of a team's: by default its latest, and the top team's. */
export function chosenMatch(
  data: SeasonData,
  team: string | number | undefined,
  match: string | number | undefined,
): SeasonMatch | undefined {
  const alone = team === undefined ? match : match === undefined ? team : undefined;
  const named = alone === undefined ? undefined : matchNamed(data, alone);
  if (named) return named;
  const id = team === undefined ? topTeam(data) : data.teamNames.get(team).id;
  return id === undefined ? undefined : matchesOf(data, { kind: "team", id }, match).at(-1);
}
