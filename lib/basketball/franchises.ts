import { columnKey } from "../io/tables/csv.ts";
import { NameIndex, type NameOptions } from "../names/name_index.ts";
import { Vocabulary } from "../names/vocabulary.ts";

/** The games that a team has in a full regular season. */
export const LONGEST_SEASON = 82;

const FIRST_ID = 1610612737;
/** In the order of the NBA's team ids: place, nickname, codes, then any other full names. */
const FRANCHISES = [
  "Atlanta|Hawks|ATL STL MLH TRI|St. Louis Hawks|Milwaukee Hawks|Tri-Cities Blackhawks",
  "Boston|Celtics|BOS",
  "Cleveland|Cavaliers|CLE Cavs",
  "New Orleans|Pelicans|NOP NOH NOK NO|New Orleans Hornets|New Orleans/Oklahoma City Hornets",
  "Chicago|Bulls|CHI",
  "Dallas|Mavericks|DAL Mavs",
  "Denver|Nuggets|DEN",
  "Golden State|Warriors|GSW GS GOS SFW PHW|San Francisco Warriors|Philadelphia Warriors",
  "Houston|Rockets|HOU SDR|San Diego Rockets",
  "Los Angeles|Clippers|LAC SDC BUF|LA Clippers|San Diego Clippers|Buffalo Braves",
  "Los Angeles|Lakers|LAL MNL|LA Lakers|Minneapolis Lakers",
  "Miami|Heat|MIA",
  "Milwaukee|Bucks|MIL",
  "Minnesota|Timberwolves|MIN Wolves",
  "Brooklyn|Nets|BKN BRK NJN NJ NYN|New Jersey Nets|New York Nets",
  "New York|Knicks|NYK NY",
  "Orlando|Magic|ORL",
  "Indiana|Pacers|IND",
  "Philadelphia|76ers|PHI PHL SYR Sixers|Syracuse Nationals",
  "Phoenix|Suns|PHX PHO",
  "Portland|Trail Blazers|POR Blazers",
  "Sacramento|Kings|SAC KCK KCO CIN ROC|Kansas City Kings|Kansas City-Omaha Kings|" +
  "Cincinnati Royals|Rochester Royals",
  "San Antonio|Spurs|SAS SA SAN",
  "Oklahoma City|Thunder|OKC SEA Seattle SuperSonics Sonics|Seattle SuperSonics",
  "Toronto|Raptors|TOR",
  "Utah|Jazz|UTA UTH NOJ|New Orleans Jazz",
  "Memphis|Grizzlies|MEM VAN|Vancouver Grizzlies",
  "Washington|Wizards|WAS WSH WSB CAP BAL CHZ CHP Bullets|Washington Bullets|Capital Bullets|" +
  "Baltimore Bullets|Chicago Zephyrs|Chicago Packers",
  "Detroit|Pistons|DET FTW|Fort Wayne Pistons|Ft. Wayne Zollner Pistons",
  "Charlotte|Hornets|CHA CHO CHH Bobcats|Charlotte Bobcats",
].map((line, index) => {
  const [place, nickname, codes, ...others] = line.split("|");
  const name = `${place} ${nickname}`;
  const short = [nickname, ...codes.split(" "), ...place === "Los Angeles" ? [] : [place]];
  return { id: String(FIRST_ID + index), name, known: [name, ...others, ...short].join("|") };
});

const NBA = new Vocabulary({ known: FRANCHISES.map(({ known }) => known) });
/** Files repeat a few names many thousand times. */
const SEEN = new Map<string, { key: string; name?: string }>();
const PELICANS = "New Orleans Pelicans";
/** While the Hornets were in New Orleans. */
const HORNETS_AWAY = { from: "2002-07-01", to: "2013-06-30" };
/** The 2019-20 season ended at one site in Orlando, in October. */
const BUBBLE = { from: "2020-07-01", to: "2020-10-31" };

function hornetsAway(date: string): boolean {
  return date >= HORNETS_AWAY.from && date <= HORNETS_AWAY.to;
}

/** Today's name of the NBA franchise that had this id, name, nickname or code on `date`. */
export function franchiseOf(text: string, date: string): string | undefined {
  if (!SEEN.has(text)) {
    const key = columnKey(text);
    const place = NBA.read(key).known?.entry ?? Number(key) - FIRST_ID;
    SEEN.set(text, { key, name: FRANCHISES[place]?.name });
  }
  const { key, name } = SEEN.get(text)!;
  return key === "hornets" && hornetsAway(date) ? PELICANS : name;
}

/** Whether this is today's name of an NBA franchise. */
export function isFranchise(team: string): boolean {
  return FRANCHISES.some(({ name }) => name === team);
}

/** Finds one of `teams` by a name that is typed on `date`. */
export function teamIndex(
  teams: readonly string[],
  date: string,
  options: NameOptions,
): NameIndex<{ name: string }> {
  const moved = hornetsAway(date) && teams.includes(PELICANS);
  const aliases = { ...moved && { Hornets: PELICANS }, ...options.aliases };
  const items = teams.map((name) => ({
    name,
    id: FRANCHISES.find((own) => own.name === name)?.id,
  }));
  return new NameIndex(items, "team", { ...options, aliases, vocabulary: NBA });
}

/** Whether an NBA game on this date was played in the bubble. */
export function inBubble(date: string): boolean {
  return date >= BUBBLE.from && date <= BUBBLE.to;
}
