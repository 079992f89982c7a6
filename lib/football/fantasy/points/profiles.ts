/** A player at a deadline, as the models see him. */
import { DAY_MS } from "../../../io/tables/dates.ts";
import { sum } from "../../../stats/arithmetic.ts";
import { type FantasySeason, type Listing, type Player, POSITIONS } from "../data/model.ts";
import { type Form, SOLD_AS_OUT } from "./form.ts";
import { type Standing, standings } from "./market.ts";
import type { Rates } from "./rates.ts";

const USUAL_LONG_MINUTES = { GK: 90, DEF: 88, MID: 82, FWD: 81 };
/** A rise of this much in `Standing.bought` means that one who was out is probably back. */
const BOUGHT_AS_BACK = 0.5;

interface Known {
  player: Player;
  listing: Listing;
  form: Form;
  standing: Standing;
}

interface Situation extends Known {
  /** The others of his club and position. */
  rivals: Known[];
  club: { code: number; matches: number; restDays: number };
  /** How many gameweeks have gone. */
  week: number;
}

function rivalsMinutes({ rivals }: Situation, counts: (rival: Known) => boolean): number {
  return sum(rivals.filter(counts).map(({ form }) => form.recentMinutes.value || 0));
}

/** The features that need this week's transfers. */
const TRADE = {
  sold: ({ standing }) => standing.sold,
  bought: ({ standing }) => standing.bought,
  netBought: ({ standing }) => standing.bought - standing.sold,
  soldOverClub: ({ standing }) => standing.sold - standing.clubSold,
  soldRise: ({ standing, form }) => standing.sold - form.sold,
  boughtRise: ({ standing, form }) => standing.bought - form.bought,
  rivalsBack: ({ standing, rivals }) =>
    Number.isNaN(standing.sold) ? NaN : sum(
      rivals.filter((rival) =>
        rival.form.missed > 0 && rival.standing.bought > rival.form.bought + BOUGHT_AS_BACK
      )
        .map(({ form }) => form.fitMinutes.value || 0),
    ),
  rivalsOut: (own) =>
    Number.isNaN(own.standing.sold) ? NaN : rivalsMinutes(
      own,
      ({ standing, form }) => standing.sold - standing.clubSold > SOLD_AS_OUT || form.banned,
    ),
} satisfies Record<string, (situation: Situation) => number>;

const FEATURES = {
  ...TRADE,
  ownership: ({ standing }) => standing.ownership,
  ownersShare: ({ standing }) => standing.ownersShare,
  soldBefore: ({ form }) => form.sold,
  position: ({ player }) => POSITIONS.indexOf(player.position),
  price: ({ listing }) => listing.price,
  priceRank: ({ standing }) => standing.priceRank,
  lastMinutes: ({ form }) => form.last[0],
  secondLastMinutes: ({ form }) => form.last[1],
  thirdLastMinutes: ({ form }) => form.last[2],
  recentMinutes: ({ form }) => form.recentMinutes.value,
  usualMinutes: ({ form }) => form.usualMinutes.value,
  recentlyPlayed: ({ form }) => form.recentlyPlayed.value,
  lasted: ({ form }) => form.lasted.towards(0.5),
  longMinutes: ({ form, player }) => form.longMinutes.towards(USUAL_LONG_MINUTES[player.position]),
  lastSeasonMinutes: ({ form }) => form.lastSeasonMinutes,
  recentPoints: ({ form }) => form.recentPoints.value,
  lastPoints: ({ form }) => form.lastPoints,
  fitMinutes: ({ form }) => form.fitMinutes.value,
  soldSincePlaying: ({ form }) => form.soldSincePlaying,
  netBoughtBefore: ({ form }) => form.bought - form.sold,
  cutShort: ({ form }) => form.last[0] - form.longMinutes.value,
  missed: ({ form }) => form.missed,
  sinceLong: ({ form }) => form.sinceLong,
  matchesSeen: ({ form }) => form.matches,
  banned: ({ form }) => +form.banned,
  moved: ({ form, club }) => Number.isNaN(form.club) ? NaN : +(form.club !== club.code),
  rivalsMinutes: (own) => rivalsMinutes(own, () => true),
  week: ({ week }) => week,
  matches: ({ club }) => club.matches,
  restDays: ({ club }) => club.restDays,
} satisfies Record<string, (situation: Situation) => number>;

const MEASURES = Object.values(FEATURES);
export const FEATURE_COUNT = MEASURES.length;
const TRADE_FEATURES = Object.keys(TRADE).length;

/** The place of each feature in `Profile.features`. */
export const AT = Object.fromEntries(
  Object.keys(FEATURES).map((name, place) => [name, place]),
) as Record<keyof typeof FEATURES, number>;

/** All that is known of a player at a deadline. */
export interface Profile {
  player: Player;
  listing: Listing;
  /** What bears on whether he plays. NaN is not known. */
  features: Float32Array;
  rates: Rates;
}

/** Rows that share one buffer, as a buffer each is slow to make and to collect. */
export function emptyRows(count: number, width: number): Float32Array[] {
  const cells = new Float32Array(count * width);
  return Array.from({ length: count }, (_, row) => cells.subarray(row * width, (row + 1) * width));
}

/** The features as they would be if this week's transfers were not known. */
export function withoutTrade(features: Float32Array): Float32Array {
  return features.slice().fill(NaN, 0, TRADE_FEATURES);
}

/** Everyone who is listed in the season's gameweek at `week`, counting from 0. */
export function profilesAt(
  season: FantasySeason,
  week: number,
  formFor: (player: Player) => Form,
): Profile[] {
  const { listings, fixtures, deadline } = season.gameweeks[week];
  const market = standings([...listings.values()], season.players);
  const known = [...listings.values()].sort((a, b) => a.element - b.element).map((listing) => {
    const player = season.players.get(listing.element)!;
    return { player, listing, form: formFor(player), standing: market.get(listing.element)! };
  });
  const earlier = season.gameweeks[week - 1]?.fixtures ?? [];
  return [...Map.groupBy(known, ({ listing }) => listing.club)].flatMap(([id, squad]) => {
    const [own, last] = [fixtures, earlier].map((some) =>
      some.filter(({ home, away }) => home === id || away === id)
    );
    const club = {
      code: season.clubs.get(id)?.code ?? NaN,
      matches: own.length,
      restDays: ((own[0]?.kickOff ?? deadline) - (last.at(-1)?.kickOff ?? NaN)) / DAY_MS,
    };
    const lines = Map.groupBy(squad, ({ player }) => player.position);
    const rows = emptyRows(squad.length, FEATURE_COUNT);
    return squad.map((one, index) => {
      const { player, listing, form, standing } = one;
      const rivals = lines.get(player.position)!.filter((other) => other !== one);
      const situation = { player, listing, form, standing, rivals, club, week };
      const features = rows[index];
      for (let i = 0; i < features.length; i++) features[i] = MEASURES[i](situation);
      return {
        player,
        listing,
        // A club with no match is sold for that reason, which says nothing of fitness.
        features: own.length > 0 ? features : withoutTrade(features),
        rates: form.record.rates(player.position),
      };
    });
  });
}
