/** What the game's flags, and the size of a side, do to the chances of playing. */
import { DAY_MS } from "../../../io/tables/dates.ts";
import { sum } from "../../../stats/arithmetic.ts";
import { logit, sigmoid } from "../../../stats/logistic.ts";
import { AT, type Profile, withoutTrade } from "./profiles.ts";
import type { Selection, SelectionModel } from "./selection.ts";

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const RETURN_DATE = /(?:expected back|until) (\d{1,2}) ([a-z]{3})/i;
/** A date in the news that lies further back than this is next year's. */
const STALE_MS = 60 * DAY_MS;
/** An absence with no date is taken to end with this chance each gameweek. */
const RECOVERY = 0.15;
/** A player who is just back from injury is picked less often than before. */
const RUSTY = 0.75;
/** How many of a side play an hour. */
const HOURS_PLAYED = { keepers: 1, outfield: 9.45 };
/** The most that a side's log-odds are moved to fill it, so that a reserve stays a reserve. */
const LARGEST_SHIFT = { keepers: 4, outfield: 1 };
const SEARCH_STEPS = 12;

/** When a match is, seen from the deadline. */
export interface Occasion {
  deadline: number;
  kickOff: number;
  /** Gameweeks after the deadline's own. */
  ahead: number;
}

/** A selection if he is available, and the chance that he is. */
interface Prospect extends Selection {
  available: number;
}

/** The day in `Expected back 17 May` or `Suspended until 03 Jan`, which has no year. */
export function returnDay(news: string, deadline: number): number | undefined {
  const [, day, name = ""] = RETURN_DATE.exec(news) ?? [];
  const [month, year] = [MONTHS.indexOf(name.toLowerCase()), new Date(deadline).getUTCFullYear()];
  if (month < 0) return;
  return [year - 1, year, year + 1].map((one) => Date.UTC(one, month, +day))
    .find((time) => time > deadline - STALE_MS);
}

function prospect(model: SelectionModel, profile: Profile, occasion: Occasion): Prospect {
  const { features, listing: { flag } } = profile;
  const { ahead, deadline, kickOff } = occasion;
  const own = model(features, ahead);
  if (!flag) return { ...own, available: 1 };
  if (flag.status === "u") return { ...own, available: 0 };
  // Sales are the model's only word of an injury. A flag tells that better, so must not count twice.
  const unsold = model(withoutTrade(features), ahead);
  const fit = unsold.plays > own.plays ? unsold : own;
  if (flag.chance === 1) return { ...own, plays: (own.plays + fit.plays) / 2, available: 1 };
  if (flag.chance > 0) {
    const plays = ahead === 0 ? Math.min(fit.plays, own.plays / flag.chance) : fit.plays;
    return { plays, lasts: own.lasts, available: 1 - (1 - flag.chance) / 3 ** ahead };
  }
  // The matches that he has missed say nothing of his place once he is back.
  const regular = features[AT.lasted] * Math.min(1, (features[AT.usualMinutes] || 0) / 30);
  const plays = Math.max(fit.plays, regular * (flag.status === "s" ? 1 : RUSTY));
  const back = returnDay(flag.news, deadline);
  const available = back === undefined ? 1 - (1 - RECOVERY) ** ahead : +(kickOff >= back);
  return { plays, lasts: fit.lasts, available: ahead === 0 ? 0 : available };
}

function shifted({ plays, lasts, available }: Prospect, shift: number): Selection {
  return { plays: available * sigmoid(logit(plays) + shift), lasts: sigmoid(logit(lasts) + shift) };
}

/** The shift in everybody's log-odds at which they fill their places. */
function fillingShift(prospects: Prospect[], group: keyof typeof HOURS_PLAYED): number {
  let [low, high] = [-LARGEST_SHIFT[group], LARGEST_SHIFT[group]];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const middle = (low + high) / 2;
    const hours = prospects.map((one) => shifted(one, middle)).map((one) => one.plays * one.lasts);
    if (sum(hours) > HOURS_PLAYED[group]) high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}

/**
 * Each of a squad's selection for one match. Somebody must play, so one who is out leaves his
 * minutes to the others. Those in `fixed` are the user's word, and are not moved.
 */
export function selectSquad(
  model: SelectionModel,
  squad: readonly Profile[],
  occasion: Occasion,
  fixed: (profile: Profile) => Selection | undefined,
): Map<Profile, Selection> {
  const groups = Map.groupBy(
    squad,
    ({ player }) => player.position === "GK" ? "keepers" : "outfield",
  );
  return new Map([...groups].flatMap(([group, profiles]) => {
    const prospects = profiles.map((profile): Prospect => {
      const given = fixed(profile);
      if (!given) return prospect(model, profile, occasion);
      return { plays: 1, lasts: given.lasts, available: given.plays };
    });
    const shift = fillingShift(prospects, group);
    return profiles.map((own, index) =>
      [own, fixed(own) ?? shifted(prospects[index], shift)] as const
    );
  }));
}
