/** One match of any wrapper as the items of a feed. */
import { counted } from "../../../io/words.ts";
import { isWhole } from "../../model/assemble.ts";
import { neutralId } from "../../model/ids.ts";
import type { Sheet } from "../../model/match.ts";
import { isNamed, type Player, unknownPlayer } from "../../model/roster.ts";
import { Period } from "../../model/vocabulary.ts";
import type { FeedItem } from "../item.ts";
import { ELEVEN } from "../line_ups.ts";
import { OptaType } from "./codes.ts";
import { toEvents, type ToId } from "./events.ts";
import type { Family } from "./formats.ts";
import { lineUp } from "./line_ups.ts";
import type { OptaMatch, Report, Side, SourceId } from "./records.ts";
import { toSheet } from "./sheet.ts";
import { type Moment, timeline } from "./timeline.ts";

/** Stats Perform's ids are text, and so never meet Opta's numbers. */
const ID_RANGES: Record<Family, number> = { whoscored: 2, opta: 3, statsperform: 3 };
const PERIOD_NAMES = ["", "first half", "second half", "first half of extra time", "extra time"];

function idMaker(family: Family): ToId {
  const made = new Map<SourceId, number>();
  return (id) => made.get(id) ?? made.set(id, neutralId(ID_RANGES[family], id)).get(id)!;
}

const asText = (id: SourceId) => typeof id === "string" ? { sourceId: id } : {};

/** Everyone whom the match lists or names. */
function players(match: OptaMatch, toId: ToId): Player[] {
  const sides = [match.home, match.away];
  const people = new Map(sides.flatMap(({ people }) => people).map((one) => [one.id, one]));
  const ids = new Set(sides.flatMap((side) => lineUp(match, side)).map(({ player }) => player));
  for (const { player } of match.events ?? []) if (player !== null) ids.add(player);
  return [...ids].map((id) => {
    const { name, shortName, role = null, height = null, weight = null, age } = people.get(id) ??
      {};
    const [blank, told] = [unknownPlayer(toId(id)), match.names?.get(id)];
    // A name such as "D. Kinsombi" is also kept as the short one, and so gives way to a fuller.
    const short = shortName ?? (name ? null : told) ?? null;
    const known = {
      name: name ?? short ?? blank.name,
      shortName: short,
      role,
      height,
      weight,
      ...age && { ageWhenSaved: age },
    };
    return { ...blank, ...asText(id), ...known };
  });
}

/** A match's events with what its feed of line-ups adds. */
export function withLineUps(match: OptaMatch, lineUps: OptaMatch | undefined): OptaMatch {
  if (!lineUps) return match;
  const fill = <T extends object>(own: T, other: T): T => ({
    ...other,
    ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== null)),
  });
  const side = (own: Side): Side => {
    const other = [lineUps.home, lineUps.away].find(({ id }) => id === own.id) ?? own;
    return { ...fill(own, other), people: other.people.length > 0 ? other.people : own.people };
  };
  return {
    ...fill(match, lineUps),
    status: match.status === "Played" ? lineUps.status : match.status,
    home: side(match.home),
    away: side(match.away),
  };
}

function checkLineUps({ home, away }: Sheet, roster: readonly Player[], report: Report): void {
  for (const { name, players } of [home, away]) {
    const starters = players.filter(({ starter }) => starter).length;
    if (starters !== ELEVEN) report("warning", `${name} starts with ${starters} players`);
  }
  const nameless = roster.filter((player) => !isNamed(player)).length;
  if (nameless === 0) return;
  report(
    "warning",
    `it has no name for ${counted(nameless, "player")}; they go by their ids until a file of ` +
      "line-ups (F7 or MA1) or another match names them",
  );
}

/** A match that is cut in its last minutes passes for whole by the clock, but lacks its whistle. */
function checkWhistles(moments: readonly Moment[], report: Report): void {
  const ended = new Set(
    moments.filter(({ event }) => event.type === OptaType.periodEnd).map(({ period }) => period),
  );
  const last = Math.min(moments.at(-1)!.period, Period.secondExtra);
  for (let period = 1; period <= last; period++) {
    const played = period <= Period.secondHalf || moments.some((one) => one.period === period);
    if (!played || ended.has(period)) continue;
    report("warning", `its events stop before the end of the ${PERIOD_NAMES[period]}`);
  }
}

/** The roster of a match, and if it has events, its sheet and those. */
export function matchItems(family: Family, match: OptaMatch, report: Report): FeedItem[] {
  const toId = idMaker(family);
  const sides = [match.home, match.away];
  const own = (match.events ?? []).filter((event) => {
    if (event.team === match.home.id || event.team === match.away.id) return true;
    report(
      "rejected",
      `event ${event.id} is of team ${event.team}, which is not in this match`,
      event,
    );
  });
  const roster = players({ ...match, events: own }, toId);
  const teams = sides.flatMap(({ id, name }) =>
    name ? [{ id: toId(id), ...asText(id), name }] : []
  );
  const items: FeedItem[] = [
    { kind: "teams", teams },
    { kind: "players", players: roster, partial: true },
  ];
  const moments = timeline(own);
  if (moments.length === 0) {
    const what = match.events ? "no event of play" : "line-ups, but no events";
    report("warning", `match ${match.id} has ${what} here; only its players' names are kept`);
    return items;
  }
  const sheet = toSheet(family, match, moments, toId);
  const events = toEvents(match, moments, toId);
  checkLineUps(sheet, roster, report);
  if (isWhole(events, sheet.duration)) checkWhistles(moments, report);
  return [...items, { kind: "sheet", sheet }, {
    kind: "events",
    match: sheet.id,
    events,
    snapshot: true,
  }];
}
