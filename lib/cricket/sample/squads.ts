/** The sample's made-up countries and players. */
import { normal, pick, type Random, seededRandom, shuffled } from "../../stats/random.ts";

/** Skills are on a log scale, 0 being a usual specialist. */
export interface SamplePlayer {
  id: string;
  name: string;
  batting: number;
  bowling: number;
  /** Where he is in his own cycle of form, in radians. */
  phase: number;
}

export interface Country {
  name: string;
  city: string;
  /** In batting order: eight batters, then seven bowlers. */
  squad: SamplePlayer[];
}

const COUNTRIES = [
  ["Avaloria", "Port Avel", 0.22],
  ["Brendmark", "Brendholm", 0.15],
  ["Caldonia", "Calder Bay", 0.08],
  ["Drummond Isles", "Drumhaven", 0.03],
  ["Estravia", "Estra", -0.03],
  ["Farrowland", "Farrowgate", -0.08],
  ["Galdera", "San Galdo", -0.15],
  ["Hesperia", "Hesper", -0.25],
] as const;
const STEMS = "Ash Bram Cor Dun Elm Fen Gar Hol Ives Kes Lang Mar Nor Pem Ros".split(" ");
const ENDINGS = "wick by dale ford leigh mere stow thorne".split(" ");
const INITIALS = "ABCDEGHJKLMNPRSTV";
const BATTERS = 8;
const PICKED = { batters: 6, bowlers: 5 };
const SEED = 1877;

/** The eight countries, strongest first. */
export function sampleCountries(): Country[] {
  const random = seededRandom(SEED);
  const surnames = shuffled(random, STEMS.flatMap((stem) => ENDINGS.map((end) => stem + end)));
  return COUNTRIES.map(([name, city, strength]) => ({
    name,
    city,
    squad: STEMS.map((_, place) => ({
      id: Math.floor(random() * 2 ** 32).toString(16).padStart(8, "0"),
      name: `${pick(random, INITIALS)} ${surnames.pop()}`,
      batting: strength + normal(random, place < BATTERS ? 0.1 : -0.22 * (place - 7), 0.18),
      bowling: strength + normal(random, 0, 0.15),
      phase: 2 * Math.PI * random(),
    })),
  }));
}

/** An eleven in batting order, whose last five bowl. The better a player, the more he plays. */
export function pickEleven(random: Random, { squad }: Country): SamplePlayer[] {
  const best = (players: SamplePlayer[], skill: "batting" | "bowling", count: number) =>
    players.map((player) => ({ player, merit: normal(random, player[skill], 0.2) }))
      .sort((a, b) => b.merit - a.merit).slice(0, count).map(({ player }) => player);
  const picked = [
    ...best(squad.slice(0, BATTERS), "batting", PICKED.batters),
    ...best(squad.slice(BATTERS), "bowling", PICKED.bowlers),
  ];
  return squad.filter((player) => picked.includes(player));
}
