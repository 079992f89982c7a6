/** The two elevens of a request, for every model of the winning chance. */
import { z } from "zod";
import { ratingOn } from "../../football/ratings/estimates.ts";
import type { Player } from "../../football/model/roster.ts";
import type { SeasonData } from "../../football/season_data.ts";
import { RETIRED_BELOW, TEAM_SIZE, teamFaults } from "../../football/ratings/winning_chance.ts";
import { dayNumber } from "../../io/tables/dates.ts";
import { boolean, date, text } from "../../options/fields.ts";
import { plainKey } from "../keys.ts";
import { RequestError } from "../kind.ts";
import { findPlayer } from "./players.ts";

const SIDES = ["team1", "team2"] as const;
const PLACES = Array.from({ length: TEAM_SIZE }, (_, i) => `player${i + 1}`);
const INVALID_TEAM = "Invalid Team";

// A missing or a twelfth player passes here, since that is an Invalid Team and no Invalid Request.
const team = z.looseObject({
  name: z.union([z.string(), z.number()], { error: "expected text" }).nullish(),
  ...Object.fromEntries(PLACES.map((place) => [place, text.nullish()])),
}).describe("Any name, and player1 to player11 by name or id.");

/** A request with two elevens and a date. A model extends it with its own keys. */
export const elevensRequest = z.object({
  date,
  team1: team,
  team2: team,
  explain: boolean.nullish(),
});

type ElevensRequest = z.infer<typeof elevensRequest>;

interface Eleven {
  /** As the request gave it, or else `team1` or `team2`. */
  name: string;
  players: Player[];
}

function namesIn(team: Record<string, unknown>, side: string): string[] {
  const filled = (key: string) => team[key] !== undefined && team[key] !== null && team[key] !== "";
  const missing = PLACES.filter((place) => !filled(place) || String(team[place]).trim() === "");
  const extra = Object.keys(team)
    .filter((key) => /^player\d{1,9}$/.test(plainKey(key)) && !PLACES.includes(key) && filled(key));
  if (missing.length + extra.length === 0) return PLACES.map((place) => String(team[place]));
  const faults = [
    ...missing.length > 0 ? [`lacks ${missing.join(", ")}`] : [],
    ...extra.length > 0 ? [`also has ${extra.slice(0, TEAM_SIZE).join(", ")}`] : [],
  ];
  throw new RequestError(
    INVALID_TEAM,
    `${side} needs ${TEAM_SIZE} players, player1 to player${TEAM_SIZE}, but ${
      faults.join(" and ")
    }`,
  );
}

function checkRules(players: Player[], side: string): void {
  const faults = teamFaults(players);
  if (faults.length === 0) return;
  const roleless = players.filter(({ role }) => role === null).map(({ name }) => name);
  const note = roleless.length > 0 ? `; no role is known for ${roleless.join(", ")}` : "";
  throw new RequestError(INVALID_TEAM, `${side} ${faults.join(", and ")}${note}`);
}

/** The two elevens. Both are checked for their size, then for their names, then for their roles. */
export function resolveElevens(data: SeasonData, request: ElevensRequest): [Eleven, Eleven] {
  const names = SIDES.map((side) => namesIn(request[side], side));
  const [first, second] = SIDES.map((side, i) => ({
    name: String(request[side].name ?? side),
    players: names[i].map((name, at) => findPlayer(data, name, `${side}.${PLACES[at]}`)),
  }));
  checkRules(first.players, SIDES[0]);
  checkRules(second.players, SIDES[1]);
  return [first, second];
}

/** Refuses elevens with anyone who would rate too low on `date`, and lists them all. */
export function refuseRetired(data: SeasonData, elevens: readonly Eleven[], date: string): void {
  const retired = [...new Set(elevens.flatMap(({ players }) => players))]
    .map((player) => ({ name: player.name, rating: ratingOn(data, player, dayNumber(date)) }))
    .filter(({ rating }) => rating < RETIRED_BELOW);
  if (retired.length === 0) return;
  // Rounded down, so that 0.1996 does not show as the limit itself.
  const ratings = retired.map(({ name, rating }) => `${name} (${Math.floor(rating * 1e3) / 1e3})`);
  throw new RequestError(
    "Player Retired",
    `the expected rating on ${date} is below ${RETIRED_BELOW} for ${ratings.join(", ")}`,
    { players: retired.map(({ name }) => name) },
  );
}
