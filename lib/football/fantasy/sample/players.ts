/** The sample's invented clubs and players. */
import { normal, pick, type Random } from "../../../stats/random.ts";
import { CLUBS, ORIGINS } from "../../sample/names.ts";
import { type Club, type Player, POSITIONS } from "../data/model.ts";

const SQUAD = { GK: 2, DEF: 6, MID: 6, FWD: 4 };
const LOWEST_PRICE = { GK: 40, DEF: 40, MID: 45, FWD: 45 };
/** Attackers' prices spread much wider than defenders'. */
const PRICE_SPREAD = { GK: 7, DEF: 10, MID: 30, FWD: 35 };

export interface SampleClub extends Club {
  /** The logarithm of how many more goals it scores, and how many fewer it lets in. */
  strength: number;
}

export interface SamplePlayer extends Omit<Player, "startPrice"> {
  club: number;
  /** From 0 to 1, within his club. */
  skill: number;
  price: number;
  selected: number;
  /** How many more gameweeks he is injured for. */
  weeksOut: number;
}

export function sampleClubs(random: Random): SampleClub[] {
  return CLUBS.map(([name], index) => ({
    id: index + 1,
    code: index + 1,
    name,
    shortName: name.slice(0, 3).toUpperCase(),
    strength: normal(random, 0, 0.2),
  }));
}

export function samplePlayers(clubs: SampleClub[], random: Random): SamplePlayer[] {
  const taken = new Set<string>();
  const invent = (): [given: string, name: string] => {
    const { given, stems, endings } = pick(random, ORIGINS);
    const name = pick(random, stems) + pick(random, endings);
    return taken.has(name) ? invent() : [pick(random, given), name];
  };
  return clubs.flatMap((club) =>
    POSITIONS.flatMap((position) =>
      Array.from({ length: SQUAD[position] }, () => {
        const [[given, name], skill] = [invent(), random()];
        const premium = PRICE_SPREAD[position] * skill ** 2 * Math.exp(3 * club.strength);
        const element = taken.add(name).size;
        return {
          element,
          code: element,
          name,
          fullName: `${given} ${name}`,
          position,
          club: club.id,
          skill,
          price: LOWEST_PRICE[position] + 5 * Math.round(premium / 5),
          selected: Math.round(5000 * Math.exp(5 * skill + 4 * club.strength)),
          weeksOut: 0,
        };
      })
    )
  );
}
