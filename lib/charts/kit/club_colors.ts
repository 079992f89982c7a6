/** The colours that sides are known by. They are chosen to read on a chart, and are not official. */
import { fold } from "../../io/bytes/text.ts";

// deno-fmt-ignore
const SHADES: Record<string, string> = {
  red: "#d3172c", claret: "#7c1d45", orange: "#ef7d14", gold: "#dfa400", green: "#0f8a4b",
  sky: "#58a6de", blue: "#1553b7", navy: "#16285a", purple: "#5f2c91", pink: "#e36fa4",
  black: "#25282d",
};

/** A first colour and one to change into. A side that plays in white has those of its trim. */
const SIDES: Record<string, string> = {
  "red gold": "Arsenal, Spain, Belgium, Galatasaray, Lens, Mallorca, Benevento",
  "red green": "Liverpool, Portugal, Morocco, Wales, Iran, Augsburg",
  "red black": "Manchester United, Man United, Man Utd, Bournemouth, Brentford, Southampton, " +
    "Stoke, Stoke City, Sunderland, Sheffield United, Nottingham Forest, Nott'm Forest, Milan, " +
    "Middlesbrough, Athletic, Athletic Bilbao, Ath Bilbao, Sevilla, Girona, Rayo Vallecano, " +
    "Bayer Leverkusen, Leverkusen, Eintracht Frankfurt, Freiburg, Stuttgart, Köln, Mainz 05, " +
    "Union Berlin, Rennes, Nice, Monaco, Ajax, PSV, Feyenoord, Benfica, Egypt, Denmark, Poland, " +
    "Switzerland, Tunisia, Peru, Austria, Turkey, Canada",
  "red navy": "Atlético Madrid, Ath Madrid, Bayern München, Bayern Munich, Bayern, RB Leipzig, " +
    "Lille, Osasuna, Bologna, Genoa, Cagliari, Crotone, Fortuna Düsseldorf, Croatia, Russia, " +
    "Serbia, South Korea, Korea Republic, Costa Rica, Panama, Chile, Norway, Czech Republic",
  "claret sky": "Aston Villa, Burnley, West Ham, West Ham United, Torino",
  "claret blue": "Barcelona, Levante, Eibar",
  "claret gold": "Roma",
  "orange black": "Hull, Hull City, Luton, Luton Town, Valencia, Netherlands",
  "gold black": "Watford, Wolves, Wolverhampton Wanderers, Borussia Dortmund, Dortmund",
  "gold green": "Norwich, Norwich City, Nantes, Brazil, Australia",
  "gold blue": "Leeds, Leeds United, Villarreal, Las Palmas, Cádiz, Chievo, Sweden, Colombia, " +
    "Ukraine, Ecuador",
  "green black": "Real Betis, Betis, Sassuolo, Wolfsburg, Werder Bremen, Celtic, Sporting CP, " +
    "Borussia Mönchengladbach, Saint-Étienne, Mexico, Nigeria, Senegal, Saudi Arabia, Cameroon",
  "sky navy": "Manchester City, Man City, Napoli, Lazio, SPAL, Celta Vigo, Celta, Málaga, " +
    "Marseille, Olympique Marseille, Argentina, Uruguay",
  "blue gold": "Chelsea, Everton, Leicester, Leicester City, Brighton, Brighton & Hove Albion, " +
    "Hellas Verona, Verona, Italy",
  "blue red": "Crystal Palace, Huddersfield, Huddersfield Town, Cardiff, Cardiff City, Ipswich, " +
    "Ipswich Town, Getafe, Espanyol, Sampdoria, Lyon, Olympique Lyonnais, Rangers, France, " +
    "Japan, Iceland",
  "blue black": "Inter, Internazionale, Atalanta, Real Sociedad, Deportivo Alavés, Alavés, " +
    "Deportivo La Coruña, Leganés, Schalke 04, Hoffenheim, Hertha BSC, Bochum, Porto",
  "navy sky": "Tottenham, Tottenham Hotspur, Scotland",
  "navy green": "West Bromwich Albion, West Brom",
  "navy red": "Paris Saint-Germain, PSG, Paris SG, England, United States, USA",
  "purple gold": "Real Madrid, Fiorentina, Real Valladolid, Toulouse",
  "black sky": "Newcastle, Newcastle United",
  "black red": "Fulham, Swansea, Swansea City, Germany",
  "black pink": "Juventus, Udinese",
};

const FILLER = /\b(fc|afc|cf|ac|as|ss|ssc|sc|cd|ud|rcd|vfb|vfl|club|de|and|women|wfc)\b|[^a-z\d]/g;

function key(name: string): string {
  return fold(name).replace(FILLER, "");
}

const KNOWN = new Map(
  Object.entries(SIDES).flatMap(([shades, names]) =>
    names.split(", ").map((name) => [key(name), shades.split(" ").map((shade) => SHADES[shade])])
  ),
);

/** A club's or a country's colours, its first one first. None if it is not listed. */
export function clubColors(name: string): string[] {
  return KNOWN.get(key(name)) ?? [];
}
