/** The game's rules as data, by season. Money is in tenths of a million, as in the API. */
import { z } from "zod";
import { describeIssues } from "../../../io/bytes/json.ts";
import { DugoutError } from "../../../io/errors.ts";
import { type Position, POSITIONS } from "../data/model.ts";
import { CHIPS, type ChipWindow, isChip } from "./chips.ts";

export interface Rules {
  budget: number;
  /** The most players from one club. */
  clubLimit: number;
  starters: number;
  /** How many a squad has, and the fewest and most who start. */
  positions: Record<Position, { squad: number; fewest: number; most: number }>;
  /** The points that a transfer costs beyond the free ones. */
  hit: number;
  mostFreeTransfers: number;
  /** Whether free transfers outlast a Wildcard or Free Hit. If not, the next week has one. */
  chipsKeepTransfers: boolean;
  /** The share of a rise in price that a seller does not get. */
  sellOnFee: number;
  chips: ChipWindow[];
  /** Gameweeks with unlimited transfers for all, beside a team's first. */
  unlimited: number[];
  /** Gameweeks in which everyone has the most free transfers. */
  toppedUp: number[];
  lastGameweek: number;
}

const LAST_GAMEWEEK = 38;
const CLASSIC: Rules = {
  budget: 1000,
  clubLimit: 3,
  starters: 11,
  positions: {
    GK: { squad: 2, fewest: 1, most: 1 },
    DEF: { squad: 5, fewest: 3, most: 5 },
    MID: { squad: 5, fewest: 2, most: 5 },
    FWD: { squad: 3, fewest: 1, most: 3 },
  },
  hit: 4,
  mostFreeTransfers: 2,
  chipsKeepTransfers: false,
  sellOnFee: 0.5,
  chips: oneSet(20),
  unlimited: [],
  toppedUp: [],
  lastGameweek: LAST_GAMEWEEK,
};

/** A Wildcard to gameweek `half`, another after it, and one of each other chip. */
function oneSet(half: number, second = half + 1, last = LAST_GAMEWEEK): ChipWindow[] {
  return [
    { chip: "wildcard", from: 2, to: half },
    { chip: "wildcard", from: second, to: last },
    { chip: "freehit", from: 2, to: last },
    { chip: "bboost", from: 1, to: last },
    { chip: "3xc", from: 1, to: last },
  ];
}

const TWO_SETS: ChipWindow[] = CHIPS.flatMap((chip) => [
  { chip, from: chip === "bboost" || chip === "3xc" ? 1 : 2, to: 19 },
  { chip, from: 20, to: LAST_GAMEWEEK },
]);

/** What changed for good, from the season that began in each year. */
const CHANGES: [year: number, Partial<Rules>][] = [
  [2024, { mostFreeTransfers: 5, chipsKeepTransfers: true, chips: oneSet(19) }],
  [2025, { chips: TWO_SETS }],
];

/** What held for one season alone. */
const ONE_OFFS: Record<number, Partial<Rules>> = {
  // The season's last nine weeks, after its suspension, are numbered 39 to 47.
  2019: { unlimited: [39], chips: oneSet(20, 21, 47), lastGameweek: 47 },
  2020: { chips: oneSet(16) },
  2021: { chips: [...oneSet(20), { chip: "freehit", from: 20, to: 38, surprise: true }] },
  // The World Cup.
  2022: { unlimited: [17], chips: oneSet(16, 18) },
  // The Africa Cup of Nations.
  2025: { toppedUp: [16] },
};

const count = z.int().min(0);
const gameRules = z.object({
  squad_total_spend: count.nullish(),
  squad_team_limit: count.nullish(),
  squad_squadplay: count.nullish(),
  max_extra_free_transfers: count.nullish(),
  transfers_sell_on_fee: z.number().min(0).max(1).nullish(),
});
const apiSettings = z.object({
  game_settings: gameRules.nullish(),
  game_config: z.object({ rules: gameRules.nullish() }).nullish(),
  element_types: z.array(
    z.object({ id: count, squad_select: count, squad_min_play: count, squad_max_play: count })
      .partial(),
  ).nullish(),
  chips: z.array(z.object({ name: z.string(), start_event: count, stop_event: count })).nullish(),
});

/**
 * The rules of a season such as `2023-24`. `settings` is `bootstrap-static`, or a part of it, and
 * what it says comes first. A season that is yet to come has the rules of the latest.
 */
export function seasonRules(season: string, settings: unknown = {}): Rules {
  const year = parseInt(season);
  const lasting = CHANGES.filter(([from]) => !(year < from)).map(([, change]) => change);
  const known: Rules = Object.assign({}, CLASSIC, ...lasting, ONE_OFFS[year]);
  const { data, error } = apiSettings.safeParse(settings ?? {});
  if (error) throw new DugoutError(`The game's settings for ${season}: ${describeIssues(error)}.`);
  const said = { ...data.game_settings, ...data.game_config?.rules };
  const positions = POSITIONS.map((position, i) => {
    const [type, usual] = [
      data.element_types?.find(({ id }) => id === i + 1),
      known.positions[position],
    ];
    return [position, {
      squad: type?.squad_select ?? usual.squad,
      fewest: type?.squad_min_play ?? usual.fewest,
      most: type?.squad_max_play ?? usual.most,
    }];
  });
  const chips = (data.chips ?? []).flatMap(({ name, start_event: from, stop_event: to }) =>
    isChip(name) ? [{ chip: name, from, to }] : []
  );
  return {
    ...known,
    budget: said.squad_total_spend ?? known.budget,
    clubLimit: said.squad_team_limit ?? known.clubLimit,
    starters: said.squad_squadplay ?? known.starters,
    mostFreeTransfers: 1 + (said.max_extra_free_transfers ?? known.mostFreeTransfers - 1),
    sellOnFee: said.transfers_sell_on_fee ?? known.sellOnFee,
    positions: Object.fromEntries(positions),
    chips: chips.length > 0 ? chips : known.chips,
  };
}

export function squadSize({ positions }: Rules): number {
  return POSITIONS.reduce((size, position) => size + positions[position].squad, 0);
}
