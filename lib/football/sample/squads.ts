import { DAY_MS } from "../../io/tables/dates.ts";
import { normal, pick, type Random, shuffled } from "../../stats/random.ts";
import { jitter } from "./chance.ts";
import { FIRST_ID } from "./ids.ts";
import { CLUBS, ORIGINS } from "./names.ts";

export type Role = "GK" | "DF" | "MD" | "FW";

/** A player of the sample, with what no data file tells. */
export interface SamplePlayer {
  id: number;
  name: string;
  teamId: number;
  role: Role;
  country: string;
  birthDate: string;
  foot: string;
  height: number;
  weight: number;
  /** Talent at the peak of the career; 0 is the league's average. */
  skill: number;
  /** Whether the player is in the club's first-choice eleven. */
  regular: boolean;
  /** Whether `players.csv` has the player. */
  listed: boolean;
}

/** A place in a formation. `x` runs from the team's own goal, `y` from its left touchline. */
export interface Slot {
  role: Role;
  x: number;
  y: number;
}

export interface Club {
  id: number;
  label: string;
  name: string;
  venue: string;
  formation: Slot[];
  /** Within each role, the best come first. */
  squad: SamplePlayer[];
}

const SQUAD: readonly [Role, number][] = [["GK", 3], ["DF", 7], ["MD", 8], ["FW", 4]];
const MEAN_HEIGHT = { GK: 190, DF: 185, MD: 178, FW: 182 };
const MID_SEASON = Date.UTC(2024, 0, 1);
const YEAR = 365.25 * DAY_MS;
const PEAK_AGE = 28;
const DECLINE_PER_YEAR_SQUARED = 0.02;
const CLUB_SPREAD = 0.45;
const PLAYER_SPREAD = 0.6;

function line(role: Role, ...places: [number, number][]): Slot[] {
  return places.map(([x, y]) => ({ role, x, y }));
}

const KEEPER = line("GK", [7, 50]);
const BACK_FOUR = line("DF", [30, 36], [30, 64], [42, 18], [42, 82]);
const FORMATIONS: readonly Slot[][] = [
  [
    ...KEEPER,
    ...BACK_FOUR,
    ...line("MD", [52, 60], [47, 40], [63, 19], [63, 81]),
    ...line("FW", [70, 56], [66, 42]),
  ],
  [
    ...KEEPER,
    ...BACK_FOUR,
    ...line("MD", [57, 36], [44, 50], [55, 64]),
    ...line("FW", [70, 50], [66, 21], [66, 79]),
  ],
  [
    ...KEEPER,
    ...line("DF", [28, 50], [32, 26], [32, 74]),
    ...line("MD", [61, 50], [48, 38], [48, 62], [56, 16], [56, 84]),
    ...line("FW", [69, 40], [69, 60]),
  ],
];

/** How well a player plays at `time`: skill, less what youth or age takes away. */
export function abilityAt(player: SamplePlayer, time: number): number {
  const age = (time - Date.parse(player.birthDate)) / YEAR;
  return player.skill - DECLINE_PER_YEAR_SQUARED * (age - PEAK_AGE) ** 2;
}

/** Draws a name whose surname is not yet in `taken`, and adds it. */
function drawName(random: Random, taken: Set<string>): { name: string; country: string } {
  const { country, given, stems, endings } = random() < 0.2 ? ORIGINS[0] : pick(random, ORIGINS);
  const surname = pick(random, stems) + pick(random, endings);
  if (taken.has(surname)) return drawName(random, taken);
  taken.add(surname);
  return { name: `${pick(random, given)} ${surname}`, country };
}

function drawBody(random: Random, role: Role): Pick<SamplePlayer, "foot" | "height" | "weight"> {
  const height = Math.round(normal(random, MEAN_HEIGHT[role], 5));
  const weight = Math.round(normal(random, height - 105, 3));
  return { foot: random() < 0.25 ? "left" : "right", height, weight };
}

function drawClub(random: Random, index: number, taken: Set<string>): Club {
  const [label, suffix, venue] = CLUBS[index];
  const id = FIRST_ID.team + index;
  const formation = FORMATIONS[index % FORMATIONS.length];
  const strength = normal(random, 0, CLUB_SPREAD);
  const squad = SQUAD.flatMap(([role, count]) => {
    const places = formation.filter((slot) => slot.role === role).length;
    return Array.from({ length: count }, (): SamplePlayer => ({
      id: 0,
      ...drawName(random, taken),
      teamId: id,
      role,
      birthDate: new Date(MID_SEASON - (27.5 + jitter(random, 4) + (random() - 0.5) * 14) * YEAR)
        .toISOString().slice(0, 10),
      ...drawBody(random, role),
      skill: normal(random, strength, PLAYER_SPREAD),
      regular: false,
      listed: true,
    }))
      .sort((a, b) => abilityAt(b, MID_SEASON) - abilityAt(a, MID_SEASON))
      .map((player, rank) => ({ ...player, regular: rank < places }));
  });
  // Shuffled, so that an id says nothing of skill.
  shuffled(random, squad).forEach((player, i) => player.id = FIRST_ID.player + index * 100 + i);
  return { id, label, name: `${label} ${suffix}`, venue, formation, squad };
}

/** Gives the roster the gaps and the clash of names that real ones have. */
function addOddities([first, second]: Club[]): void {
  const reserves = second.squad.filter((player) => !player.regular);
  reserves.find((player) => player.role === "MD")!.listed = false;
  Object.assign(reserves.at(-1)!, { height: 0, weight: 0, foot: "" });
  const [elder, namesake] = [first.squad[4], second.squad[4]];
  const [given, surname] = elder.name.split(" ");
  const otherGiven = ORIGINS.find(({ country }) => country === elder.country)!.given
    .find((name) => name !== given);
  Object.assign(namesake, { name: `${otherGiven} ${surname}`, country: elder.country });
}

export function drawClubs(random: Random, count: number): Club[] {
  const taken = new Set<string>();
  const clubs = Array.from({ length: count }, (_, index) => drawClub(random, index, taken));
  addOddities(clubs);
  return clubs;
}
