/** One name for each ground. Many share a name, so only a name and a town together tell one. */
import { groupNames } from "../../names/across_sources.ts";
import { areSame } from "../../names/likeness.ts";
import { aliasFor, type NameOptions } from "../../names/name_index.ts";
import { nameKey, type Spelling, Vocabulary } from "../../names/vocabulary.ts";

/** Where a match was played, as its source has it. */
export interface Venue {
  /** The ground, and perhaps its district, town or island after commas. */
  venue: string | null;
  city: string | null;
}

/** Today's name first. */
const RENAMED = `Arun Jaitley Stadium|Feroz Shah Kotla, Boland Park|Boland Bank Park,
  Narendra Modi Stadium|Sardar Patel Stadium|Sardar Patel (Gujarat) Stadium,
  Punjab Cricket Association IS Bindra Stadium|Punjab Cricket Association Stadium,
  Maharashtra Cricket Association Stadium|Subrata Roy Sahara Stadium, AMI Stadium|Jade Stadium,
  Holkar Cricket Stadium|Maharani Usharaje Trust Cricket Ground, Seddon Park|Westpac Park,
  Vidarbha Cricket Association Ground|Vidarbha C.A. Ground, P Sara Oval|P Saravanamuttu Stadium,
  Sheikh Zayed Stadium|Zayed Cricket Stadium, The Wanderers Stadium|New Wanderers Stadium,
  Dubai International Cricket Stadium|Dubai Sports City Cricket Stadium, The Village|Malahide,
  Zahur Ahmed Chowdhury Stadium|Zohur Ahmed Chowdhury Stadium|Chittagong Divisional Stadium,
  Mangaung Oval|Chevrolet Park|OUTsurance Oval|Goodyear Park, Diamond Oval|De Beers Diamond Oval,
  Senwes Park|Sedgars Park|North West Cricket Stadium, Castle Avenue|Clontarf Cricket Club Ground,
  Daren Sammy National Cricket Stadium|Darren Sammy National Cricket Stadium|Beausejour Stadium,
  Western Australia Cricket Association Ground|WACA Ground, ICC Academy|ICC Global Cricket Academy,
  John Davies Oval|Davies Park|Queenstown Events Centre, Cazaly's Stadium|Bundaberg Rum Stadium,
  Khan Shaheb Osman Ali Stadium|Narayanganj Osmani Stadium, Riverway Stadium|Tony Ireland Stadium`;
const TOWNS = new Vocabulary({
  known: `Bengaluru|Bangalore, Chattogram|Chittagong, Chennai|Madras, Dharamsala|Dharmasala,
    Gqeberha|Port Elizabeth, Kolkata|Calcutta, Mumbai|Bombay, Pune|Poona`.split(/,\s+/),
});

/** Reads a venue's name up to its first comma. */
class GroundWords extends Vocabulary {
  override read(venue: string): Spelling {
    return super.read(venue.split(",")[0]);
  }
}
const GROUNDS = new GroundWords({
  filler: "the cricket ground stadium national international association",
  known: RENAMED.split(/,\s+/),
});

/** A venue taken apart. Places are keys, the same for a town's old and new name. */
interface Site extends Venue {
  /** The ground's name, then its places. */
  address: string;
  spelling: Spelling;
  town: string | undefined;
  places: string[];
}

function readSite({ venue, city }: Venue, options: NameOptions): Site {
  const [ground, ...parts] = venue!.split(",");
  const name = aliasFor(venue!, options) ?? aliasFor(ground, options) ?? ground;
  const written = city ? [city, ...parts] : parts;
  const places = written.map((place) => TOWNS.read(place)).map(({ key, known }) =>
    known ? `#${known.entry}` : key
  );
  const address = [name, ...written].join();
  return { venue, city, address, spelling: GROUNDS.read(name), town: places[0], places };
}

/** One's town is among the other's places. A country that both name is not enough. */
function inOneTown(a: Site, b: Site): boolean {
  return a.places.includes(b.town!) || b.places.includes(a.town!);
}

function areApart(a: Site, b: Site, sites: Site[]): boolean {
  const numbers = ({ spelling }: Site): string => spelling.key.replace(/\D/g, "");
  if (!areSame(a.spelling, b.spelling) || numbers(a) !== numbers(b)) return true;
  // Statsguru calls a ground by its town alone, and its "Perth" is not Perth Stadium.
  const bare = ({ town, spelling }: Site) => !town && !spelling.known && !spelling.filler.length;
  if (bare(a) || bare(b)) return a.spelling.key !== b.spelling.key;
  if (!a.town || !b.town) return false;
  // Any venue "in Mirpur, Dhaka" shows that Mirpur and Dhaka are one town.
  return !sites.some((other) => inOneTown(a, other) && inOneTown(b, other));
}

/** Gives each venue's ground. Grounds that would have one name have their towns after it. */
export function groundNames(venues: Venue[], options: NameOptions): (at: Venue) => string | null {
  const key = ({ venue, city }: Venue): string => `${venue}\n${city}`;
  const sites = [...Map.groupBy(venues.filter(({ venue }) => venue), key).values()]
    .sort((a, b) => b.length - a.length).map(([at]) => readSite(at, options));
  const byAddress = new Map(sites.toReversed().map((site) => [site.address, site]));
  const apart = (a: string, b: string) => areApart(byAddress.get(a)!, byAddress.get(b)!, sites);
  const first = groupNames(sites.map(({ address }) => address), { vocabulary: GROUNDS, apart });
  const grounds = Map.groupBy(sites, ({ address }) => first.get(address)!);
  const namesakes = Map.groupBy(grounds.keys(), (address) => GROUNDS.read(address).key);
  const names = new Map([...grounds].flatMap(([address, own]) => {
    const [name, town] = address.split(",");
    const shared = town && namesakes.get(nameKey(name))!.length > 1;
    // A comma may be part of the name, which shows only where there is no other spelling.
    const whole = own.length === 1 && own[0].venue!.startsWith(name) ? withoutCity(own[0]) : name;
    return own.map((site) => [key(site), shared ? `${name}, ${town.trim()}` : whole]);
  }));
  return (at) => names.get(key(at)) ?? null;
}

/** Cricsheet has both "Lord's" and "Lord's, London". */
export function withoutCity({ venue, city }: Venue): string | null {
  return venue?.endsWith(`, ${city}`) ? venue.slice(0, -`, ${city}`.length) : venue;
}
