/**
 * The model's settings, chosen on ten divisions' matches up to 2017/18. A lead is the log of the
 * ratio of the two sides' expected goals; a pace is the log of their geometric mean.
 */

/** How a figure wanders: the rate at which it fades to its usual value, and the variance it gains. */
export interface Drift {
  fade: number;
  variance: number;
}

/** How one kind of rating starts and moves. */
export interface TrackSettings {
  /** 1 if both sides' ratings add up, as for pace; -1 if the away side's counts against. */
  sign: 1 | -1;
  /** What a match has beside its sides: the home advantage, or a division's usual pace. */
  base: { mean: number; variance: number; daily: Drift };
  /** How far the second division lies below the first, and the doubt about a division's mean. */
  division: { gap: number; variance: number };
  /** The variance of a division's first clubs. */
  founder: number;
  /** A club that comes later, against the mean of a top division or of a lower one. */
  newcomer: { top: number; lower: number; variance: number };
  daily: Drift;
  summer: Drift;
  /** On promotion or relegation, beside the summer's. */
  move: Drift;
}

export const TRACKS = {
  /** Quick to follow goals and shots. */
  form: {
    sign: -1,
    base: { mean: 0.28, variance: 0.004, daily: { fade: 0, variance: 3e-6 } },
    division: { gap: 0.9, variance: 0.02 },
    founder: 0.15,
    newcomer: { top: -0.27, lower: -0.04, variance: 0.04 },
    daily: { fade: 1e-4, variance: 1e-4 },
    summer: { fade: 0.03, variance: 0.017 },
    move: { fade: 0.6, variance: 0.005 },
  },
  /** Slow, and of goals alone: some clubs outscore their shots for years. */
  record: {
    sign: -1,
    base: { mean: 0.28, variance: 0.004, daily: { fade: 0, variance: 3e-6 } },
    division: { gap: 0.72, variance: 0.02 },
    founder: 0.2,
    newcomer: { top: -0.27, lower: -0.015, variance: 0.04 },
    daily: { fade: 0, variance: 1.4e-5 },
    summer: { fade: 0.01, variance: 0.004 },
    move: { fade: 0.04, variance: 0.01 },
  },
  pace: {
    sign: 1,
    base: { mean: 0.22, variance: 0.01, daily: { fade: 0, variance: 1.7e-6 } },
    division: { gap: 0, variance: 0 },
    founder: 0.008,
    newcomer: { top: 0, lower: 0, variance: 0.006 },
    daily: { fade: 5e-4, variance: 1.3e-5 },
    summer: { fade: 0.1, variance: 0.0013 },
    move: { fade: 0.3, variance: 0 },
  },
  /** How far the market's lead has long lain above that of `form` and `record`. */
  reputation: {
    sign: -1,
    base: { mean: 0, variance: 0.003, daily: { fade: 0.002, variance: 1e-7 } },
    division: { gap: 0, variance: 0.02 },
    founder: 0.06,
    newcomer: { top: 0, lower: 0, variance: 0.033 },
    daily: { fade: 5e-4, variance: 6e-6 },
    summer: { fade: 0.2, variance: 0.0013 },
    move: { fade: 0.5, variance: 0.02 },
  },
  /** How far it lay above all three of late, as for an injury. */
  marketLead: {
    sign: -1,
    base: { mean: 0, variance: 0.003, daily: { fade: 0.004, variance: 1.4e-6 } },
    division: { gap: 0, variance: 0.08 },
    founder: 0.06,
    newcomer: { top: 0, lower: 0, variance: 0.033 },
    daily: { fade: 0.004, variance: 1.8e-4 },
    summer: { fade: 3.8, variance: 5e-4 },
    move: { fade: 0.9, variance: 0.02 },
  },
  /** The same for pace. */
  marketPace: {
    sign: 1,
    base: { mean: 0, variance: 0.005, daily: { fade: 0.009, variance: 1.9e-4 } },
    division: { gap: 0, variance: 0 },
    founder: 0.004,
    newcomer: { top: 0, lower: 0, variance: 0.002 },
    daily: { fade: 0.0015, variance: 1.4e-5 },
    summer: { fade: 0.1, variance: 5e-4 },
    move: { fade: 0, variance: 0 },
  },
} satisfies Record<string, TrackSettings>;

/** Each track's part in the lead. Shrunk ratings differ too little, so the first two exceed 1. */
export const SHARES = { form: 0.75, record: 0.4, reputation: 0.85 };

/** What a match's goals count for in each track, where 1 is as Poisson counts do. */
export const GOAL_WEIGHTS = { form: 2.4, record: 1, pace: 0.75 };
/** A margin is believed up to about this many goals beyond the expected. */
export const LARGEST_SURPRISE = 2.2;

/** A count shows a lead of `stretch` × the log of the sides' ratio, after `added` to both. */
export const COUNTS = {
  shots: { added: 1, stretch: 1.5, precision: 0.75 },
  onTarget: { added: 1, stretch: 1.9, precision: 0.45 },
  corners: { added: 1, stretch: 1.5, precision: 0.32 },
  xg: { added: 0.5, stretch: 1.6, precision: 1 },
};

/** The lead that a side loses in its counts by a red card, which says nothing of its next match. */
export const RED_CARD = 0.35;

/** A surprise in the counts also adds this much of itself for a while: it falls to 37% in so many days. */
export const STREAK = { gain: 0.03, days: 14 };

/** Shots show pace against the division's last `memory` matches, as sources count them differently. */
export const SHOT_PACE = { precision: 1.7, memory: 100, anyShot: 1 / 3 };

export const MARKET = {
  precision: { reputation: 6.5, lead: 290, pace: 600 },
  /** The part of the odds of some days before. Those at the close also price that day's elevens. */
  opening: 0.27,
  /** A price this far from the expected, as for a side of reserves, counts half. */
  outlier: 0.77,
  /** What the market makes of a club at home, or away, beyond its rating. */
  venue: { keep: 0.99, gain: 0.035 },
};

/** Dixon and Coles's correction to the four lowest scores. */
export const RHO = -0.1;
