/** The leagues that football-data.co.uk has codes for, with the formats that they have had of late. */
import { nameKey } from "../../names/vocabulary.ts";

export const TIEBREAKS = ["goal_difference", "head_to_head", "wins"] as const;
export type Tiebreak = typeof TIEBREAKS[number];

export interface KnownLeague {
  code: string;
  country: string;
  tier: number;
  /** How often each pair meets. Null where play-offs of the league's own design follow. */
  rounds: number | null;
  split?: number;
  /** Places that go up or down without a play-off. */
  promoted: number;
  relegated: number;
  tiebreak: Tiebreak;
}

type Entry = [code: string, names: string, rules: Partial<KnownLeague>];

const HEAD_TO_HEAD = { tiebreak: "head_to_head" } as const;

/** Each country's, from the top down. A bare name is here only if no other country's file uses it. */
const COUNTRIES: Record<string, Entry[]> = {
  England: [
    ["E0", "English Premier League", {}],
    ["E1", "English Championship", {}],
    ["E2", "English League One", { relegated: 4 }],
    ["E3", "English League Two", { promoted: 3, relegated: 2 }],
    ["EC", "", { promoted: 1, relegated: 4 }],
  ],
  Scotland: [
    ["SC0", "Scottish Premiership", { rounds: 3, split: 6, relegated: 1 }],
    ["SC1", "", { rounds: 4, promoted: 1, relegated: 1 }],
    ["SC2", "", { rounds: 4, promoted: 1, relegated: 1 }],
    ["SC3", "", { rounds: 4, promoted: 1, relegated: 0 }],
  ],
  Germany: [
    ["D1", "Deutsche Bundesliga", { relegated: 2 }],
    ["D2", "Deutsche 2. Bundesliga", { relegated: 2 }],
  ],
  Spain: [
    ["SP1", "La Liga|Spain Primera División", HEAD_TO_HEAD],
    ["SP2", "", { ...HEAD_TO_HEAD, relegated: 4 }],
  ],
  Italy: [["I1", "Italian Serie A", HEAD_TO_HEAD], ["I2", "Italian Serie B", HEAD_TO_HEAD]],
  France: [["F1", "French Ligue 1", { relegated: 2 }], ["F2", "French Ligue 2", { relegated: 2 }]],
  Netherlands: [["N1", "", { relegated: 2 }]],
  Portugal: [["P1", "", { ...HEAD_TO_HEAD, relegated: 2 }]],
  Turkey: [["T1", "", HEAD_TO_HEAD]],
  Belgium: [["B1", "", { rounds: null, tiebreak: "wins", relegated: 2 }]],
  Greece: [["G1", "", { ...HEAD_TO_HEAD, rounds: null, relegated: 2 }]],
};

const BY_NAME = new Map(
  Object.entries(COUNTRIES).flatMap(([country, entries]) =>
    entries.flatMap(([code, names, rules], tier) => {
      const usual = { rounds: 2, promoted: tier > 0 ? 2 : 0, relegated: 3 };
      const league: KnownLeague = {
        code,
        country,
        tier,
        tiebreak: TIEBREAKS[0],
        ...usual,
        ...rules,
      };
      return [code, ...names.split("|")].filter(Boolean).map((name) => [nameKey(name), league]);
    })
  ),
);

export const LEAGUE_CODES: readonly string[] = Object.values(COUNTRIES).flat().map(([code]) =>
  code
);

/** The league that goes by this code or name. */
export function knownLeague(name: string): KnownLeague | undefined {
  return BY_NAME.get(nameKey(name));
}
