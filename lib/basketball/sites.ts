/** Where the NBA's games are played. A place is its city, which is near enough for a flight. */
import { inBubble } from "./franchises.ts";
import type { Game, Place } from "./game.ts";

const ZONES: Record<string, string> = {
  E: "America/New_York",
  C: "America/Chicago",
  M: "America/Denver",
  P: "America/Los_Angeles",
};

function place(text: string): Place {
  const [latitude, longitude, zone] = text.split(" ");
  return { latitude: Number(latitude), longitude: Number(longitude), zone: ZONES[zone] ?? zone };
}

const HOMES = new Map(
  Object.entries({
    "Atlanta Hawks": "33.76 -84.40 E",
    "Boston Celtics": "42.37 -71.06 E",
    "Brooklyn Nets": "40.68 -73.98 E",
    "Charlotte Hornets": "35.23 -80.84 E",
    "Chicago Bulls": "41.88 -87.67 C",
    "Cleveland Cavaliers": "41.50 -81.69 E",
    "Dallas Mavericks": "32.79 -96.81 C",
    "Denver Nuggets": "39.75 -105.01 M",
    "Detroit Pistons": "42.34 -83.06 E",
    "Golden State Warriors": "37.77 -122.39 P",
    "Houston Rockets": "29.75 -95.36 C",
    "Indiana Pacers": "39.76 -86.16 America/Indiana/Indianapolis",
    "Los Angeles Clippers": "34.04 -118.27 P",
    "Los Angeles Lakers": "34.04 -118.27 P",
    "Memphis Grizzlies": "35.14 -90.05 C",
    "Miami Heat": "25.78 -80.19 E",
    "Milwaukee Bucks": "43.05 -87.92 C",
    "Minnesota Timberwolves": "44.98 -93.28 C",
    "New Orleans Pelicans": "29.95 -90.08 C",
    "New York Knicks": "40.75 -73.99 E",
    "Oklahoma City Thunder": "35.46 -97.52 C",
    "Orlando Magic": "28.54 -81.38 E",
    "Philadelphia 76ers": "39.90 -75.17 E",
    "Phoenix Suns": "33.45 -112.07 America/Phoenix",
    "Portland Trail Blazers": "45.53 -122.67 P",
    "Sacramento Kings": "38.58 -121.50 P",
    "San Antonio Spurs": "29.43 -98.44 C",
    "Toronto Raptors": "43.64 -79.38 E",
    "Utah Jazz": "40.77 -111.90 M",
    "Washington Wizards": "38.90 -77.02 E",
  }).map(([team, text]) => [team, place(text)]),
);

/** The moves before this day, up to the Kings' to Sacramento, are not listed. */
const KNOWN_FROM = "1985-07-01";
const FORMER_HOMES = [
  { team: "Memphis Grizzlies", from: KNOWN_FROM, to: "2001-07-01", at: place("49.28 -123.11 P") },
  {
    team: "Oklahoma City Thunder",
    from: KNOWN_FROM,
    to: "2008-07-01",
    at: place("47.62 -122.35 P"),
  },
  // Oklahoma City after Hurricane Katrina, and Tampa in the pandemic.
  {
    team: "New Orleans Pelicans",
    from: "2005-07-01",
    to: "2007-07-01",
    at: place("35.46 -97.52 C"),
  },
  { team: "Toronto Raptors", from: "2020-11-01", to: "2021-07-01", at: place("27.94 -82.45 E") },
];

const LAS_VEGAS = place("36.10 -115.18 P");
const NEUTRAL_GROUNDS: [RegExp, Place][] = [
  [/mexico city|cdmx|ciudad de m/i, place("19.50 -99.18 America/Mexico_City")],
  [/paris|accor/i, place("48.84 2.38 Europe/Paris")],
  [/london|\bo2\b/i, place("51.50 0.00 Europe/London")],
  [/berlin|uber arena/i, place("52.51 13.44 Europe/Berlin")],
  [/las vegas|t-mobile arena/i, LAS_VEGAS],
];

/** The last rounds of the NBA Cup, in Las Vegas, which few files mark. */
const CUP_GAMES: Record<string, { teams: RegExp; isFinal?: true }> = {
  "2023-12-07": { teams: /Bucks|Pacers|Lakers|Pelicans/ },
  "2023-12-09": { teams: /Lakers|Pacers/, isFinal: true },
  "2024-12-14": { teams: /Bucks|Hawks|Thunder|Rockets/ },
  "2024-12-17": { teams: /Bucks|Thunder/, isFinal: true },
  "2025-12-13": { teams: /Knicks|Magic|Spurs|Thunder/ },
  "2025-12-16": { teams: /Knicks|Spurs/, isFinal: true },
};

/** What is known of an NBA game at a neutral place, if its date or its `ground` tells of one. */
export function neutralGame(
  date: string,
  teams: string[],
  ground = "",
): Pick<Partial<Game>, "site" | "stage"> | undefined {
  if (inBubble(date)) return { site: HOMES.get("Orlando Magic") };
  const cup = CUP_GAMES[date];
  if (cup && teams.every((team) => cup.teams.test(team))) {
    return { site: LAS_VEGAS, ...cup.isFinal && { stage: "cup_final" } };
  }
  const site = NEUTRAL_GROUNDS.find(([name]) => name.test(ground))?.[1];
  return site && { site };
}

/** Where an NBA franchise had its home on a date. */
export function homeSite(team: string, date: string): Place | undefined {
  if (date < KNOWN_FROM) return undefined;
  const former = FORMER_HOMES.find((own) => own.team === team && date >= own.from && date < own.to);
  return former?.at ?? HOMES.get(team);
}
