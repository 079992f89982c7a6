/** The one feature function, which training and serving share. */
import { clamp } from "../../stats/arithmetic.ts";
import { ALL_OUT, BALLS_PER_OVER } from "../laws.ts";
import { WICKET_TYPES } from "./ball.ts";
import { HORIZON_SECONDS, SECONDS_PER_BALL } from "./clock.ts";
import { BOUNDARIES, NEW_BALL_OVERS, WICKETS } from "./ratings.ts";
import type { Batter, Bowler, MatchState, Spell } from "./state.ts";

/** A constant, as the number of balls that did follow would give away the end of an innings. */
const BALLS_AHEAD = HORIZON_SECONDS / SECONDS_PER_BALL;
/** The share of balls off which the batters change ends. */
const ROTATION = 0.17;
const MOST_SIXES = 3;
/** The balls over which a batter settles, and the overs over which a ball loses its shine. */
const FADE = { batter: 12, ball: 12 };
/** What the usual rates are worth against a short stretch of play. */
const PRIOR = { balls: 30, wickets: 6 };
/** Past these a side hits out: a third-innings lead in runs, and an early innings' length in overs. */
const DECLARING = { lead: 200, over: 110 };
/** The runs over which a chase comes within reach. */
const IN_REACH = 60;
/** The deliveries after which a Test is in its last day. */
const LAST_DAY = 2200;
const STUMPED = WICKET_TYPES.indexOf("stumped");
const USUAL = { dots: 0.75, boundaries: 0.06 };

/** What the features are read from: the match, and who will face and bowl the coming balls. */
interface Outlook {
  state: MatchState;
  /** The share of the coming balls that are left in this over. */
  share: number;
  /** Who faces the next ball, and his partner. */
  striker: Batter;
  partner: Batter;
  /** The batter at the other end from this over's, who faces the next over if nobody runs. */
  waiting: Batter;
  facing: Batter;
  otherBowler: Bowler;
}

function lookAhead(state: MatchState): Outlook {
  const left = Math.max(0, BALLS_PER_OVER - state.innings.legalBalls);
  const [facing, waiting] = state.ends;
  const [striker, partner] = left > 0 ? [facing, waiting] : [waiting, facing];
  const otherBowler = state.innings.otherBowler ?? state.bowler;
  const share = (left > 0 ? left : BALLS_AHEAD - BALLS_PER_OVER) / BALLS_AHEAD;
  return { state, share, striker, partner, facing, waiting, otherBowler };
}

/** A batter's figure, averaged over the coming balls. */
function batting({ share, facing, waiting }: Outlook, of: (batter: Batter) => number): number {
  return share * of(facing) + (1 - share) * of(waiting);
}

function bowling({ share, state, otherBowler }: Outlook, of: (bowler: Bowler) => number): number {
  return share * of(state.bowler) + (1 - share) * of(otherBowler);
}

/** The log of the wickets or boundaries that the ratings expect of the coming balls. */
function rated({ state, facing, waiting, otherBowler }: Outlook, k: number): number {
  const rates = [state.bowler, otherBowler].map((bowler) =>
    [facing, waiting].map(({ player }) => state.ratings.rate(k, player, bowler.player))
  );
  const bowled = Math.min(state.innings.legalBalls, BALLS_PER_OVER);
  // `stayed` is the chance that the batters are at the ends where they stand now.
  let [expected, stayed] = [0, 1];
  for (let ball = 0; ball < BALLS_AHEAD; ball++) {
    const end = Math.floor((bowled + ball) / BALLS_PER_OVER) % 2;
    const rate = stayed * rates[end][end] + (1 - stayed) * rates[end][1 - end];
    expected += Math.min(1, BALLS_AHEAD - ball) * rate;
    stayed += ROTATION * (1 - 2 * stayed);
  }
  return Math.log(expected);
}

function rate(count: number, balls: number, usual: number): number {
  return (count + PRIOR.balls * usual) / (balls + PRIOR.balls);
}

/** How many more wickets fell than the records foretold, which tells of pitch and weather. */
function surprise({ wickets, expected }: Spell): number {
  return Math.log((wickets + PRIOR.wickets) / (expected + PRIOR.wickets));
}

function unsettled({ balls }: Batter): number {
  return Math.exp(-balls / FADE.batter);
}

/** Spinners are told by their share of stumpings. */
function spin(view: Outlook): number {
  return Math.log(bowling(view, ({ shares }) => shares[STUMPED]));
}

function shine({ latest }: MatchState): number {
  return Math.exp(-(latest.over % NEW_BALL_OVERS) / FADE.ball);
}

function beyond(value: number, limit: number): number {
  return clamp(value / limit - 1, 0, 1);
}

type Features = Record<string, (view: Outlook) => number>;

/** For whether a wicket falls. */
const RISK: Features = {
  rated_wickets: (view) => rated(view, WICKETS),
  rated_boundaries: (view) => rated(view, BOUNDARIES),
  batters_hazard: (view) => Math.log(batting(view, ({ hazard }) => hazard)),
  pair_hazard: ({ striker, partner }) => Math.log(striker.hazard + partner.hazard),
  striker_hazard: ({ striker }) => Math.log(striker.hazard),
  batters_scoring: (view) => batting(view, ({ scoring }) => scoring),
  batters_unsettled: (view) => batting(view, unsettled),
  batters_balls: (view) => batting(view, ({ balls }) => Math.log1p(balls)),
  batters_runs: (view) => batting(view, ({ runs }) => runs),
  batters_tempo: (view) => batting(view, ({ runs, balls, scoring }) => rate(runs, balls, scoring)),
  batters_sixes: (view) => batting(view, ({ sixes }) => Math.min(sixes, MOST_SIXES)),
  bowlers_hazard: (view) => Math.log(bowling(view, ({ hazard }) => hazard)),
  bowlers_economy: (view) => bowling(view, ({ scoring }) => scoring),
  bowlers_experience: (view) =>
    bowling(view, ({ experience, balls }) => Math.log1p(experience + balls)),
  bowlers_balls: (view) => bowling(view, ({ balls }) => Math.log1p(balls)),
  bowlers_spell: (view) => bowling(view, ({ spellBalls }) => Math.log1p(spellBalls)),
  bowlers_first_over: (view) =>
    bowling(view, ({ spellBalls }) => Number(spellBalls < BALLS_PER_OVER)),
  partnership_balls: ({ state }) => Math.log1p(state.innings.partnership.balls),
  wickets_down: ({ state }) => state.innings.total.wickets,
  over: ({ state }) => state.latest.over,
  new_ball: ({ state }) => shine(state),
  spin,
  spin_new_ball: (view) => spin(view) * shine(view.state),
  spin_wear: (view) => spin(view) * view.state.total.balls / LAST_DAY,
  home: ({ state }) => state.innings.homeShare,
  second_innings: ({ state }) => Number(state.latest.innings === 2),
  third_innings: ({ state }) => Number(state.latest.innings === 3),
  fourth_innings: ({ state }) => Number(state.latest.innings === 4),
  long_innings: ({ state: { latest } }) =>
    latest.innings <= 2 ? beyond(latest.over, DECLARING.over) : 0,
  setting_target: ({ state }) =>
    state.latest.innings === 3 ? beyond(state.lead, DECLARING.lead) : 0,
  nearing_target: ({ state }) =>
    state.latest.innings === 4 ? Math.exp(Math.min(0, state.lead) / IN_REACH) : 0,
  last_day: ({ state }) => beyond(state.total.balls, LAST_DAY),
  last_pair: ({ state }) => Number(state.innings.total.wickets === ALL_OUT - 1),
  pace: ({ state }) => state.innings.pace,
  lead: ({ state }) => state.lead,
  match_balls: ({ state }) => state.total.balls,
  match_surprise: ({ state }) => surprise(state.total),
  innings_surprise: ({ state }) => surprise(state.innings.total),
  match_scoring: ({ state: { total, usual } }) => rate(total.runs, total.balls, usual.scoring),
  hour_surprise: ({ state }) => surprise(state.innings.hour),
  hour_scoring: ({ state: { innings: { hour }, usual } }) =>
    rate(hour.runs, hour.balls, usual.scoring),
  hour_dots: ({ state: { innings: { hour } } }) => rate(hour.dots, hour.balls, USUAL.dots),
  hour_boundaries: ({ state: { innings: { hour } } }) =>
    rate(hour.boundaries, hour.balls, USUAL.boundaries),
};

/** For which type it is. */
const MANNER: Features = Object.fromEntries(
  WICKET_TYPES.flatMap((type, k): [string, Features[string]][] =>
    type === "other" || type === "run_out" ? [] : [
      [`batters_${type}`, (view) => Math.log(batting(view, ({ shares }) => shares[k]))],
      [`bowlers_${type}`, (view) => Math.log(bowling(view, ({ shares }) => shares[k]))],
    ]
  ),
);

const ALL = { ...RISK, ...MANNER };
const READERS = Object.values(ALL);
/** In the order of a row, and of a saved model's coefficients for the types of wicket. */
export const FEATURE_NAMES: readonly string[] = Object.keys(ALL);
/** Those that bear on whether a wicket falls. */
export const RISK_FEATURES: readonly string[] = Object.keys(RISK);

/** The features after the latest ball. A row is plain numbers, as training holds so many. */
export function wicketFeatures(state: MatchState): number[] {
  const view = lookAhead(state);
  return READERS.map((read) => read(view));
}

/** Picks the features with these names out of a row. */
export function selectFeatures(names: readonly string[]): (row: number[]) => number[] {
  const columns = names.map((name) => FEATURE_NAMES.indexOf(name));
  return (row) => columns.map((column) => row[column]);
}
