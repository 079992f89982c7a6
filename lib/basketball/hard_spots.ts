import type { ColumnTable } from "arquero";
import { tableOf } from "../io/tables/build.ts";
import { dayNumber, isoDate } from "../io/tables/dates.ts";
import { parseOptions } from "../options/parse.ts";
import { travelEdge } from "./effect.ts";
import type { Estimate } from "./fixed_effects.ts";
import { isRegular } from "./game.ts";
import { findTeam, type League } from "./league.ts";
import { type HardSpotOptions, hardSpotOptions } from "./options.ts";
import { gamesAhead, playedBy, within } from "./selection.ts";
import { sidesOf, type TeamGame, TRAVEL_COLUMNS } from "./team_games.ts";
import { restEdge, winChance, WinModel } from "./win_model.ts";

interface Spot extends TeamGame {
  chance: number;
  /** The chance that the team would have if both sides were rested. */
  level: number;
  /** The chance that travel would take from it besides. */
  travelCost: Estimate | null;
}

function spotOf(row: TeamGame, model: WinModel, travel: Estimate | null): Spot {
  const sign = row.side === "home" ? 1 : -1;
  const margin = model.margin(row.game);
  const level = winChance(sign * (margin - restEdge(row.game)));
  const chance = winChance(sign * margin);
  if (!travel) return { ...row, chance, level, travelCost: null };
  const [low, value, high] = [travel.low, travel.value, travel.high]
    .map((points) => chance - winChance(sign * (margin + points))).sort((a, b) => a - b);
  return { ...row, chance, level, travelCost: { value, low, high } };
}

function byHardship(a: Spot, b: Spot): number {
  const handicap = ({ chance, level }: Spot): number => Math.sign(level - chance);
  return handicap(b) - handicap(a) || a.chance - b.chance;
}

/**
 * The coming team-games, hardest first: back-to-backs against a rested opponent, then games on
 * level terms, then the rest, each from the lowest chance of winning up. `travel_cost`, with its
 * 95% interval, is fitted to the earlier games, and is no part of `win_chance`.
 */
export function hardSpots(league: League, given?: HardSpotOptions): ColumnTable {
  const options = parseOptions(hardSpotOptions, given);
  const { from, top } = options;
  const team = options.team === undefined ? null : findTeam(league, options.team);
  const eve = from && isoDate(dayNumber(from) - 1);
  const known = playedBy(league, eve);
  const [model, travel] = [new WinModel(known), travelEdge(known.filter(isRegular))];
  const spots = gamesAhead(league, eve).filter(within(options))
    .filter(({ stage }) => stage !== "preseason")
    .flatMap(sidesOf).map((row) => spotOf(row, model, travel(row.game)));
  const own = spots.filter((spot) => team === null || spot.team === team);
  return tableOf(own.sort(byHardship).slice(0, top), {
    date: ({ game }) => game.date,
    team: (spot) => spot.team,
    opponent: (spot) => spot.opponent,
    venue: (spot) => spot.venue,
    rest_days: ({ rest }) => rest.days,
    opponent_rest_days: ({ opponentRest }) => opponentRest.days,
    three_in_four: ({ rest }) => rest.threeInFour,
    win_chance: ({ chance }) => chance,
    rest_cost: ({ chance, level }) => level - chance,
    ...TRAVEL_COLUMNS,
    travel_cost: ({ travelCost }) => travelCost?.value ?? null,
    travel_cost_low: ({ travelCost }) => travelCost?.low ?? null,
    travel_cost_high: ({ travelCost }) => travelCost?.high ?? null,
  });
}
