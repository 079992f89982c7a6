/** A season on one day: what has been played, what is left, and the rules of its table. */
import { UsageError } from "../../../io/errors.ts";
import { counted } from "../../../io/words.ts";
import { NameIndex } from "../../../names/name_index.ts";
import { CLUB_NAMES } from "../../club_names.ts";
import type { Tiebreak } from "../known_leagues.ts";
import { type Club, type Edition, type League, type Meeting, meetingsIn } from "../league.ts";
import { findFormat, type Format, type SeasonSettings } from "./format.ts";
import { clubsIn, pairKey, regularMatches } from "./stages.ts";

export interface Plan extends Format {
  league: League;
  day: number;
  clubs: Club[];
  /** The matches of the table, known or inferred. Only those before the day have their goals. */
  schedule: Meeting[];
  /** The same for those that are known of the round after a split. */
  afterSplit: Meeting[];
  promoted: number;
  relegated: number;
  tiebreak: Tiebreak;
  deductions: Map<Club, number>;
  /** The format, in a sentence. */
  words: string;
}

const TIES: Record<Tiebreak, string> = {
  goal_difference: "goal difference",
  head_to_head: "head-to-head, then goal difference",
  wins: "wins, then goal difference",
};

/** Each pair's meetings: the known ones first, then the rest, hosted by whoever has hosted fewer. */
function fillRounds(
  format: Format,
  day: number,
  neutral: boolean,
): Record<"schedule" | "beyond", Meeting[]> {
  const { groups, matches, rounds } = format;
  if (rounds === null) return { schedule: matches, beyond: [] };
  // A fixture that was put off stays in some files beside the match that took its place.
  const known = Map.groupBy(matches.toSorted((a, b) => +!a.goals - +!b.goals), pairKey);
  const [schedule, beyond]: Meeting[][] = [[], []];
  for (const { clubs } of groups) {
    clubs.forEach((a, i) =>
      clubs.slice(i + 1).forEach((b, j) => {
        const own = known.get(pairKey({ clubs: [a, b] })) ?? [];
        const meetings = own.slice(0, rounds);
        beyond.push(...own.slice(rounds));
        while (meetings.length < rounds) {
          const lead = 2 * meetings.filter(({ clubs }) => clubs[0] === a).length - meetings.length;
          meetings.push({ day, neutral, clubs: (lead || j % 2) > 0 ? [b, a] : [a, b] });
        }
        schedule.push(...meetings.sort((x, y) => +(x.clubs[0] === b) - +(y.clubs[0] === b)));
      })
    );
  }
  return { schedule, beyond };
}

/** As many as left after the season before, where that is known and none can have gone up. */
function usualRelegated(league: League, edition: Edition, clubs: readonly Club[]): number {
  if (league.known) return Math.min(league.known.relegated, clubs.length >> 2);
  const previous = league.editions[league.editions.indexOf(edition) - 1];
  const before = previous && league.tier === 0 ? clubsIn(regularMatches(meetingsIn(previous))) : [];
  const gone = before.filter((club) => !clubs.includes(club)).length;
  return before.length === clubs.length && gone > 0 && gone <= clubs.length / 4
    ? gone
    : Math.min(3, clubs.length >> 2);
}

function inWords(plan: Omit<Plan, "words">, unused: number): string {
  const { clubs, groups, rounds, basis, split, knockout, deductions } = plan;
  const times = ["", "once", "twice"][rounds ?? 0] ?? `${rounds} times`;
  const left = plan.schedule.filter(({ goals }) => !goals).length;
  return [
    counted(clubs.length, "side") + (groups.length > 1 ? ` in ${groups.length} groups` : ""),
    rounds === null ? "its fixture list" : rounds > 0 && `each pair meets ${times} (${basis})`,
    rounds !== 0 && `${left} of ${counted(plan.schedule.length, "match", "matches")} to play`,
    split && `then the top ${split} and the rest meet once more`,
    knockout && `a knock-out of ${knockout.sides} over ${counted(knockout.legs, "leg")}, ` +
      "in a standard bracket where its ties are not yet known",
    plan.promoted > 0 && `${plan.promoted} up`,
    !knockout || plan.relegated > 0 ? `${plan.relegated} down` : false,
    rounds !== 0 && `ties by ${TIES[plan.tiebreak]}`,
    ...[...deductions].map(([club, points]) => `${club.name} docked ${points}`),
    unused > 0 &&
    `${counted(unused, "play-off or extra match", "play-off or extra matches")} left out`,
  ].filter(Boolean).join("; ");
}

export function planSeason(
  league: League,
  edition: Edition,
  day: number,
  options: SeasonSettings,
  onNotice?: (message: string) => void,
): Plan {
  const format = findFormat(league, edition, options);
  const { groups, knockout, split } = format;
  const clubs = groups.flatMap((group) => group.clubs);
  const { schedule, beyond } = fillRounds(format, day, league.neutral || league.international);
  const unplayed = (match: Meeting) => match.day < day ? match : { ...match, goals: undefined };
  const names = new NameIndex(clubs, "club", { vocabulary: CLUB_NAMES, onNotice });
  const plan = {
    ...{ ...format, league, day, clubs },
    schedule: schedule.map(unplayed),
    afterSplit: split ? beyond.map(unplayed) : [],
    knockout: knockout && { ...knockout, matches: knockout.matches.map(unplayed) },
    promoted: options.promoted ?? league.known?.promoted ?? 0,
    relegated: options.relegated ?? (knockout ? 0 : usualRelegated(league, edition, clubs)),
    tiebreak: options.tiebreak ?? league.known?.tiebreak ?? "goal_difference",
    deductions: new Map(
      Object.entries(options.deductions ?? {}).map(([name, points]) => {
        if (/^[-−]?\d{1,3}$/.test(points)) {
          return [names.get(name), Number(points.replace(/\D/, ""))];
        }
        throw new UsageError(`deductions: expected whole points for ${name}, not "${points}".`);
      }),
    ),
  };
  for (const key of ["promoted", "relegated"] as const) {
    if (plan[key] < groups[0].clubs.length) continue;
    throw new UsageError(`${key}: expected fewer than the ${groups[0].clubs.length} clubs.`);
  }
  const used = new Set([...schedule, ...split ? beyond : [], ...knockout?.matches ?? []]);
  return { ...plan, words: inWords(plan, meetingsIn(edition).filter((m) => !used.has(m)).length) };
}
