/** WhoScored's match centre: its JSON, alone or in a saved page. */
import { resolve } from "node:path";
import { DugoutError } from "../../../io/errors.ts";
import { cleanText } from "../../../io/words.ts";
import { nameKey } from "../../../names/vocabulary.ts";
import type { Role } from "../../model/roster.ts";
import { isPage } from "./formats.ts";
import { child, children, isNode, type Node, number, text, toNumber } from "./nodes.ts";
import {
  checkEvents,
  checkHeader,
  fixtureId,
  type OptaMatch,
  type RawEvent,
  type Report,
  sourceId,
  toUtc,
} from "./records.ts";
import { parseWhoScored } from "./whoscored_json.ts";

/** What the match's own JSON does not say. */
interface Context {
  id?: string | null;
  country?: string | null;
  competition?: string | null;
  season?: string | null;
}

const SCRIPT_HEAD = 4096;
/** As soccerdata names its folders: `ENG-Premier League_2223/1640674.json`. */
const CACHE_FOLDER = /(?:^|\/)([A-Z]{2,4})-([^/]+)_(\d{4})(?:\.zip)?\/[^/]+$/;
const COUNTRIES: Partial<Record<string, string>> = {
  ENG: "England",
  ESP: "Spain",
  FRA: "France",
  GER: "Germany",
  INT: "International",
  ITA: "Italy",
};

/** `2223` is 2022/23 and `2022` a year. `2021` could be either, and is a year for a tournament. */
function seasonName(code: string, country: string): string {
  const [from, to] = [code.slice(0, 2), code.slice(2)];
  const spans = (+from + 1) % 100 === +to && !(code === "2021" && country === "INT");
  return spans ? `20${from}/${to}` : code;
}

function pathContext(name: string): Context {
  const path = resolve(name).replaceAll("\\", "/");
  const base = path.split("/").at(-1)!;
  // Any other number in a name may be a date or a count, which two matches could share.
  const id = /^(?:match[_-]?)?(\d{5,7})\./i.exec(base)?.[1] ?? /(?<!\d)\d{7}(?!\d)/.exec(base)?.[0];
  const [, code, competition, season] = CACHE_FOLDER.exec(path) ?? [];
  if (!code) return { id };
  return { id, country: COUNTRIES[code] ?? code, competition, season: seasonName(season, code) };
}

function pageContext(page: string): Context {
  const crumbs = /id="breadcrumb-nav"[^]{0,1000}/.exec(page)?.[0] ?? "";
  const [, competition, season] = />([^<>]{1,200}) - (\d{4}(?:\/\d{4})?)\s*<\/a>/.exec(crumbs) ??
    [];
  return {
    id: /\bmatchId["']?\s*[:=]\s*(\d+)/.exec(page)?.[1],
    country: /<\/span>([^<>]+)<\/span>/.exec(crumbs)?.[1],
    competition: competition &&
      cleanText(competition.replaceAll("&#39;", "'").replaceAll("&amp;", "&")),
    season: season?.replace(/\/\d\d/, "/"),
  };
}

/** The object after `matchCentreData`, which is JSON although the script around it is not. */
function embeddedJson(page: string): string {
  const found = /matchCentreData["']?\s*[:=]\s*(?=\{)/.exec(page);
  if (!found) throw new DugoutError("the page has no match data; save it after the match");
  const start = found.index + found[0].length;
  let [depth, quoted] = [0, false];
  for (let at = start; at < page.length; at++) {
    const character = page[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) at += character === "\\" ? 1 : 0;
    else if (character === "{") depth++;
    else if (character === "}" && --depth === 0) return page.slice(start, at + 1);
  }
  return page.slice(start);
}

/** Types, periods and outcomes are `{value, displayName}`, and only the value can be trusted. */
const coded = (field: unknown) => (field as Node | null | undefined)?.value;

function rawEvent(event: Node): RawEvent {
  const [qualifiers, values]: [number[], unknown[]] = [[], []];
  for (const qualifier of Array.isArray(event.qualifiers) ? event.qualifiers : []) {
    qualifiers.push(toNumber(coded(qualifier?.type)));
    values.push(qualifier?.value);
  }
  return {
    id: event.id,
    number: event.eventId,
    type: coded(event.type),
    period: coded(event.period),
    minute: event.minute,
    second: event.second,
    team: event.teamId,
    player: event.playerId,
    outcome: coded(event.outcomeType),
    x: event.x,
    y: event.y,
    qualifiers,
    values,
  };
}

/** `GK`, `DC`, `DMR`, `AMC`, `FWL`, or `Sub`, which is no role. */
function role(position: string | null): Role | null {
  if (position === null || position === "Sub") return null;
  if (position === "GK") return "GK";
  return position.startsWith("FW") ? "FW" : position.includes("M") ? "MD" : "DF";
}

/** Ratings are kept by the minute, and the last is the one that the site shows. */
function finalRating(player: Node): unknown {
  return Object.values(child(player, "stats", "ratings")).at(-1);
}

function side(match: Node, which: "home" | "away"): Node {
  const team = child(match, which);
  const goals = (name: string) => {
    const both = /(\d+)\D+(\d+)/.exec(text(match, name) ?? "");
    return both && Number(both[which === "home" ? 1 : 2]);
  };
  return {
    id: sourceId(team.teamId),
    name: text(team, "name"),
    score: goals("score") ?? goals("etScore") ?? goals("ftScore"),
    shootOutScore: goals("pkScore"),
    people: children(team, "players").map((player) => ({
      id: sourceId(player.playerId),
      name: text(player, "name"),
      role: role(text(player, "position")),
      starter: player.isFirstEleven === true,
      age: number(player, "age"),
      height: number(player, "height"),
      weight: number(player, "weight"),
      rating: finalRating(player),
    })),
  };
}

function readMatch(outer: Node, context: Context, report: Report): OptaMatch {
  const match = isNode(outer.matchCentreData) ? outer.matchCentreData : outer;
  // Some tools save the page's own facts beside the data.
  const competition = text(outer, "league") ?? context.competition ?? null;
  const country = text(outer, "region") ?? context.country ?? "";
  const season = text(outer, "season")?.replace(/\/\d\d(?=\d\d)/, "/") ?? context.season ?? null;
  const [home, away] = [side(match, "home"), side(match, "away")];
  const kickoff = toUtc(text(match, "startTime") ?? text(match, "startDate"));
  const header = checkHeader({
    id: sourceId(outer.matchId ?? context.id) ?? fixtureId(kickoff, home, away),
    kickoff,
    competition: competition && nameKey(`${country} ${competition}`),
    competitionName: competition,
    season: season && `season ${season}`,
    seasonName: season,
    international: country === COUNTRIES.INT && !/club/i.test(competition ?? ""),
    status: /^(abd|aband|susp)/i.test(text(match, "elapsed") ?? "") ? "Suspended" : "Played",
    extraTime: /\d/.test(text(match, "etScore") ?? "") && number(match, "maxPeriod") !== 5,
    venue: text(match, "venueName"),
    gameweek: null,
    home,
    away,
  });
  const dictionary = child(match, "playerIdNameDictionary");
  const names = new Map(
    Object.keys(dictionary).flatMap((id) => {
      const name = text(dictionary, id);
      return name === null ? [] : [[Number(id), name] as const];
    }),
  );
  const events = checkEvents(Array.isArray(match.events) ? match.events : [], rawEvent, report);
  return { ...header, names, events };
}

/** The matches in the file `name`: one, or a list of them. */
export function readWhoScored(content: string, name: string, report: Report): OptaMatch[] {
  // A script names the data with no quotes, as `matchCentreData: {` or `var matchCentreData = {`.
  const bare = !isPage(content) && !/\bmatchCentreData\s*[:=]/.test(content.slice(0, SCRIPT_HEAD));
  const value = parseWhoScored(bare ? content : embeddedJson(content), name);
  const context = pathContext(name);
  if (!bare) {
    const told = Object.entries(pageContext(content)).filter(([, value]) => value);
    Object.assign(context, Object.fromEntries(told));
  }
  const matches = [value].flat().filter(isNode);
  return matches.map((match) =>
    readMatch(match, matches.length > 1 ? { ...context, id: null } : context, report)
  );
}
