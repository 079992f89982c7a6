/** The parts of a season. `cup_final` is the NBA Cup's final, which the standings leave out. */
export const STAGES = ["preseason", "regular", "cup_final", "play_in", "playoffs"] as const;
export type Stage = typeof STAGES[number];

/** A place on the globe, in degrees, with the name of its time zone. */
export interface Place {
  latitude: number;
  longitude: number;
  zone: string;
}

/** One side's counts, by the NBA's names: shots made and attempted, rebounds and turnovers. */
export type TeamBox = Record<
  "fgm" | "fga" | "fg3m" | "ftm" | "fta" | "oreb" | "dreb" | "tov",
  number
>;

/** One game, whichever file it came from. */
export interface Game {
  /** The league's date, YYYY-MM-DD. */
  date: string;
  /** Such as 2018-19. */
  season: string;
  /** Null where no file tells. */
  stage: Stage | null;
  /** A team is its latest name. At a neutral site, `home` is only the side listed as such. */
  home: string;
  away: string;
  neutral: boolean;
  /** Where it is played, if that is known. */
  site?: Place;
  /** Null until the game is played. */
  homeWon: boolean | null;
  /** Null also where a file gives only the winner. */
  points: { home: number; away: number } | null;
  /** The box score, and the game's length with overtime, where a file has them. */
  box?: { home: TeamBox; away: TeamBox; minutes: number | null };
  /** The home side's share of three-pointers made less the visitor's, where a file has them. */
  threesEdge: number | null;
  /** FiveThirtyEight's chance of a home win: a yardstick, which no model reads. */
  yardstick: number | null;
}

/** The home side's lead at the end, where the points are known. */
export function marginOf({ points }: Game): number | null {
  return points && points.home - points.away;
}

/** Whether a game counts in the standings, as one whose stage no file tells does. */
export function isRegular({ stage }: Game): boolean {
  return (stage ?? "regular") === "regular";
}

/** The teams of a season, less the guests of its pre-season. */
export function teamsIn(games: readonly Game[], season: string): string[] {
  const own = games.filter((game) => game.season === season && game.stage !== "preseason");
  return [...new Set(own.flatMap(({ home, away }) => [home, away]))].sort();
}

/** Any team's record in these games, which have been played. */
export function records(games: Game[]): (team: string) => { wins: number; losses: number } {
  const won = Map.groupBy(games, ({ home, away, homeWon }) => homeWon ? home : away);
  const lost = Map.groupBy(games, ({ home, away, homeWon }) => homeWon ? away : home);
  return (team) => ({ wins: won.get(team)?.length ?? 0, losses: lost.get(team)?.length ?? 0 });
}

/** The label of the season that starts in `year`. */
export function seasonLabel(year: number): string {
  return `${year}-${String(year + 1).slice(-2)}`;
}

/** The label for 2018-19, 2018/2019, the NBA's 22018, or 2018 as the year in which it starts. */
export function parseSeason(text: string): string | null {
  const year = /^[1-6]?((?:19|20)\d\d)(?:\.0+|\s*[-–/_]\s*(\d\d|\d{4}))?$/.exec(text.trim());
  if (!year) return null;
  const label = seasonLabel(Number(year[1]));
  return !year[2] || label.endsWith(year[2].slice(-2)) ? label : null;
}
