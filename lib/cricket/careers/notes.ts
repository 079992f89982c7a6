/** What a reader of a career should know. */
import type { Appearance, BowlingInnings } from "../figures.ts";
import { BALLS_PER_SET } from "../laws.ts";
import type { Format } from "../match.ts";
import { isCountry, WITHHELD_TEAM } from "../names/sides.ts";
import type { CricketData } from "../open.ts";
import type { Player } from "./roster.ts";

/** The year of Afghanistan's first international in each format. */
const WITHHELD_SINCE: Partial<Record<Format, string>> = { odi: "2009", t20: "2010", test: "2018" };

export const WITHHELD_NOTE =
  `Cricsheet withholds ${WITHHELD_TEAM}'s matches, so totals can fall short of the official ones.`;
export const HUNDRED_NOTE = "In the Hundred, overs and run rates are per five balls.";

/** Whether he played internationals at a time when he may have met Afghanistan too. */
function mayLackMatches(data: CricketData, player: Player, matches: Appearance[]): boolean {
  if (data.synthetic || player.listed) return false;
  const exposed = matches.some(({ format, date, gender, teamType, opponent }) =>
    date >= (WITHHELD_SINCE[format!] ?? "9999") && gender !== "female" &&
    (teamType ? teamType === "international" : isCountry(opponent))
  );
  return exposed && !matches.some(({ team, opponent }) => [team, opponent].includes(WITHHELD_TEAM));
}

/** `matches` and `bowling` are those of his that count. */
export function careerNotes(
  data: CricketData,
  player: Player,
  matches: Appearance[],
  bowling: BowlingInnings[],
): string[] {
  const mixes = (key: "teamType" | "gender"): boolean =>
    new Set(matches.flatMap((match) => match[key] ?? [])).size > 1;
  const inSets = bowling.filter(({ ballsPerOver }) => ballsPerOver === BALLS_PER_SET).length;
  return [
    player.matches.length === 0 && "He is in a squad list, but the data has none of his matches.",
    mixes("teamType") &&
    "Internationals and club matches are counted together; choose a team type.",
    mixes("gender") && "Men's and women's matches are counted together; choose a gender.",
    player.disputed > 0 &&
    `The sources differ on the runs of ${player.disputed} innings; a list's figure is used.`,
    mayLackMatches(data, player, matches) && WITHHELD_NOTE,
    inSets > 0 &&
    (inSets === bowling.length
      ? HUNDRED_NOTE
      : "The Hundred is counted with other matches, so overs and economy are per six balls."),
  ].filter((note) => typeof note === "string");
}
