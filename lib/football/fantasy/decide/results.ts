/** What the decisions give. Money is in millions, and players are known by their elements. */
import type { Position } from "../data/model.ts";
import type { Chip } from "../rules/chips.ts";

/** A player whom a result names. */
export interface NamedPlayer {
  /** His number in the season. */
  element: number;
  /** As the game shows it. */
  name: string;
  /** His club. */
  team: string;
  /** Where the game lists him. */
  position: Position;
  /** What he costs to buy. */
  price: number;
  /** His expected points in each gameweek that was looked at. */
  points: number[];
}

/** Who plays in a gameweek. */
export interface TeamSheet {
  /** The eleven, then the bench. */
  squad: number[];
  /** From the keeper forwards. */
  eleven: number[];
  /** The keeper, then the others in the order in which they come on. */
  bench: number[];
  /** He counts twice. */
  captain: number;
  /** He counts twice if the captain does not play. */
  vice_captain: number;
}

/** One player for another. */
export interface Transfer {
  /** Who is sold. */
  out: number;
  /** Who is bought. */
  in: number;
  /** What the sale brings. */
  sold_for: number;
  /** What the purchase costs. */
  bought_for: number;
}

/** A gameweek of a plan or of a replay. */
export interface PlannedWeek extends TeamSheet {
  /** The game's number for it. */
  gameweek: number;
  /** The chip that is played, if any. */
  chip: Chip | null;
  /** Those that are still to be had before `transfers`. Null where they are unlimited. */
  free_transfers: number | null;
  /** A team's first squad has none. */
  transfers: Transfer[];
  /** The points that the week's transfers cost. */
  hit: number;
  /** The money that is left. */
  bank: number;
  /** Before the hit, as the game shows them: expected in a plan, and real in a replay. */
  points: number;
}

/** What every result says of its origin. */
export interface Origin {
  /** Whether the data is the made-up sample. */
  synthetic: boolean;
  /** What was assumed, matched inexactly or left out. */
  notes: string[];
}

/** What `squad` gives. */
export interface BestSquad extends TeamSheet, Origin {
  /** The gameweeks whose points were added up. None for a file that names none. */
  gameweeks: number[];
  /** The eleven's expected points, with the captain's twice. */
  points: number;
  /** Of the whole squad. */
  cost: number;
  /** Those of `squad`, in its order. */
  players: NamedPlayer[];
  /** Whether the time limit ended the search, so that a better squad may exist. */
  stopped: boolean;
}

/** A chip that could be played within a plan, against keeping it. */
export interface ChipAdvice {
  /** Which one. */
  chip: Chip;
  /** When the plan plays it, or null if it does not. */
  gameweek: number | null;
  /** The week that `gain` is for. */
  best_gameweek: number;
  /** The points that it adds then. */
  gain: number;
  /** The points that it is expected to add if it is kept for after the plan. */
  worth_kept: number;
}

/** The best plan that begins with another squad. */
export interface NextBest {
  /** Its first week. */
  first_week: PlannedWeek;
  /** The points by which it falls short, weighted as the search weighs them. */
  cost: number;
}

/** What `plan` gives. */
export interface Plan extends Origin {
  /** As `2025-26`. */
  season: string;
  /** Act on the first, and plan again before the next. */
  gameweeks: PlannedWeek[];
  /** Expected over all weeks, after hits. */
  points: number;
  /** The same with no transfer and no chip. Null for a team that has no squad yet. */
  points_unchanged: number | null;
  /** Why, in sentences. */
  reasons: string[];
  /** Null if there is none, or the time ran out. */
  next_best: NextBest | null;
  /** Each chip that could be played. */
  chips: ChipAdvice[];
  /** Everyone whom the plan names. */
  players: NamedPlayer[];
  /** How many players were looked at. Fewer than `players_listed` means that they were pruned. */
  players_searched: number;
  /** How many are in the game. */
  players_listed: number;
  /** Whether the time limit ended a search, so that a better plan may exist. */
  stopped: boolean;
}

/** What `replay` gives. */
export interface Replay extends Origin {
  /** As `2023-24`. */
  season: string;
  /** The season's total, after hits. */
  points: number;
  /** What was done each week, and what it scored. */
  gameweeks: PlannedWeek[];
  /** The names of all who were picked, by element. */
  names: Record<number, string>;
  /** The gameweeks in which the time limit ended the search. */
  stopped: number[];
}

/** A player who counts more often for one side than for the other. */
export interface Differential {
  /** His number in the season. */
  element: number;
  /** As the game shows it. */
  name: string;
  /** The expected points that he gives you over the rival. Below 0 he helps the rival. */
  edge: number;
}

/** What `headToHead` gives. */
export interface HeadToHead extends Origin {
  /** Those that are played. */
  gameweeks: number[];
  /** The chance that you end ahead. */
  win: number;
  /** The chance of a tie. */
  draw: number;
  /** The chance that the rival ends ahead. */
  loss: number;
  /** Your expected points, with substitutes. */
  points: number;
  /** The rival's. */
  rival_points: number;
  /** The 10th percentile of your margin, with any lead. */
  margin_low: number;
  /** The 90th. */
  margin_high: number;
  /** Your captain in the first week. */
  captain: string;
  /** The rival's. */
  rival_captain: string;
  /** How many players both squads have. */
  shared: number;
  /** The largest first. */
  differentials: Differential[];
}
