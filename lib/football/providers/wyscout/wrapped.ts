/** A match as Wyscout's API answers it: `{events, match, teams, players}`, in version 2 or 3. */
import { z } from "zod";
import { describeIssues, parseJson } from "../../../io/bytes/json.ts";
import { readText } from "../../../io/bytes/text.ts";
import { DugoutError } from "../../../io/errors.ts";
import { pause } from "../../../io/waiting.ts";
import type { Events } from "../../model/events.ts";
import { inPlayOrder } from "../../model/assemble.ts";
import type { Sheet } from "../../model/match.ts";
import type { Player, Team } from "../../model/roster.ts";
import { deriveSheet, teamsIn } from "../derived_sheet.ts";
import { Faults, setAside } from "../faults.ts";
import type { Feed, FeedItem } from "../item.ts";
import type { SourceFile } from "../provider.ts";
import { eventRecord, toEvents } from "./events.ts";
import { playerJson, teamJson } from "./roster.ts";
import { matchRecord, toSheet } from "./sheet.ts";
import { UnknownTags } from "./stream.ts";
import * as v3 from "./v3/events.ts";

/** The API writes an empty object as `[]`. */
const byTeam = <T extends z.ZodType>(entry: T) =>
  z.union([z.record(z.string(), entry), z.array(entry)]).nullish()
    .transform((all) => Object.values(all ?? {}) as z.output<T>[]);

const wrapper = z.object({
  events: z.array(z.unknown()),
  match: z.unknown().optional(),
  teams: byTeam(z.looseObject({ team: z.unknown().optional() }).nullable()),
  players: byTeam(z.array(z.looseObject({ player: z.unknown().optional() }).nullable())),
});

/** Parsing sorts keys that are numbers, so only the text knows which team is listed first. */
const FIRST_TEAM = /"teams"\s*:\s*\{\s*"(\d+)"/;

interface Read {
  matches: Map<number, Events>;
  /** Those whom the events name. */
  players: Player[];
  teams: Team[];
  warnings: FeedItem[];
}

function valid<T>(
  schema: Pick<z.ZodType<T>, "safeParse">,
  values: readonly unknown[],
  what: string,
  faults: Faults,
): T[] {
  return values.flatMap((value, i) => {
    const { data, error } = schema.safeParse(value);
    if (!error) return [data];
    faults.add("rejected", `${what} ${i + 1} is not valid: ${describeIssues(error)}`, value);
    return [];
  });
}

const asNumber = (value: unknown): unknown =>
  typeof value === "string" && /^\d+(\.\d+)?$/.test(value) ? Number(value) : value;

/** The API has codes where the public data has their names, and writes some places as text. */
function asPublic(value: unknown): unknown {
  const event = value as Record<string, unknown> | null;
  if (!event || typeof asNumber(event.eventName) !== "number") return value;
  const positions = Array.isArray(event.positions)
    ? event.positions.map((at) => ({ x: asNumber(at?.x), y: asNumber(at?.y) }))
    : event.positions;
  const [eventId, subEventId] = [event.eventName, event.subEventName].map(asNumber);
  return { eventId, subEventId, ...event, positions };
}

function byMatch<T extends { id: number; matchId: number }>(
  records: readonly T[],
  convert: (records: T[]) => Events,
  faults: Faults,
): Map<number, Events> {
  const groups = [...Map.groupBy(records, ({ matchId }) => matchId)];
  return new Map(
    groups.map(([match, all]) => [match, convert(faults.unique(all, ({ id }) => id))]),
  );
}

function readVersion2(values: readonly unknown[], faults: Faults): Read {
  const tags = new Set<number>();
  const records = valid(eventRecord, values.map(asPublic), "event", faults);
  const matches = byMatch(records, (all) => inPlayOrder([toEvents(all, tags)]), faults);
  const warnings = [...new UnknownTags(faults.source).warningsOf([...tags])];
  return { matches, players: [], teams: [], warnings };
}

function readVersion3(values: readonly unknown[], faults: Faults): Read {
  const records = valid(v3.eventRecord, values, "event", faults);
  const matches = byMatch(records, (all) => v3.toEvents(all, faults), faults);
  return { matches, ...v3.namedIn(records), warnings: [] };
}

function sheetFromEvents(id: number, events: Events, teams: Team[], first: number): Sheet | null {
  const ids = teamsIn(events).sort((a, b) => Number(b === first) - Number(a === first));
  if (ids.length < 2) return null;
  const [home, away] = ids.map((id) => ({ id, name: teams.find((team) => team.id === id)?.name }));
  const sign = home.id === first ? "is listed first" : "acts first";
  const assumed = [`the side that ${sign} is taken to be at home`];
  return deriveSheet({ id, provider: "wyscout", assumed, home, away }, events);
}

async function readWrapped(file: SourceFile): Promise<FeedItem[]> {
  const text = await readText(file);
  const value = parseJson(text, file.name);
  const { data, error } = wrapper.safeParse(Array.isArray(value) ? { events: value } : value);
  if (error) throw new DugoutError(`${file.name}: not a Wyscout match: ${describeIssues(error)}`);
  const faults = new Faults(file.name);
  const isVersion3 = data.events.some((event) => (event as { type?: unknown } | null)?.type);
  const read = (isVersion3 ? readVersion3 : readVersion2)(data.events, faults);
  if (read.matches.size === 0) faults.add("warning", "it holds no valid event");
  const teams = valid(
    teamJson,
    data.teams.flatMap((it) => it ? [it.team ?? it] : []),
    "team",
    faults,
  );
  const entries = data.players.flat().flatMap((it) => it ? [it.player ?? it] : []);
  const [record] = valid(matchRecord, data.match ? [data.match] : [], "match record", faults);
  const items: FeedItem[] = [
    { kind: "players", players: valid(playerJson, entries, "player", faults), partial: true },
    { kind: "players", players: read.players, partial: true },
    { kind: "teams", teams },
  ];
  const first = Number(FIRST_TEAM.exec(text)?.[1]);
  for (const [match, events] of read.matches) {
    const sheet = record?.wyId === match
      ? toSheet(record)
      : sheetFromEvents(match, events, [...teams, ...read.teams], first);
    if (sheet) items.push({ kind: "sheet", sheet });
    else faults.add("warning", `match ${match} has no record, and events of one team only`);
    items.push({ kind: "events", match, events });
  }
  return [...items, ...read.warnings, ...faults.items()];
}

/** One file at a time. */
export async function* wrappedFeed(files: readonly SourceFile[]): Feed {
  for (const file of files) {
    // Reading a file never waits, and Ctrl-C is only heard while something does.
    await pause(0);
    yield await readWrapped(file).catch((error) => setAside(file, error));
  }
}
