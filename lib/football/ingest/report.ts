import { dateOf } from "../model/match.ts";
import type { Player } from "../model/roster.ts";
import { attribution } from "../providers/list.ts";
import type { StoredSummary, StoreReader } from "../store/reader.ts";
import type { Intake } from "./intake.ts";
import type { Links } from "./linking/links.ts";
import { storedModels } from "./refit.ts";

/** What one ingest did. A match or an event that was sent twice counts once. */
export interface IngestReport {
  /** The matches that were sent, and the events that they have. */
  matches: number;
  events: number;
  /** Records that were set aside; the `problems` table has them. */
  rejected: number;
  /** How many of the matches were new or different, and how many are rated. */
  changed: number;
  rated: number;
  /** Matches of the store that are kept, but not rated until the rest of them comes. */
  incomplete: { match_id: number; label: string | null; events: number; reason: string }[];
  /** Lesser faults in the matches that were sent. */
  warnings: string[];
  /** What the store holds now. */
  store: { matches: number; events: number; players: number };
}

const sumEvents = (matches: readonly { events: number }[]) =>
  matches.reduce((sum, match) => sum + match.events, 0);

function rosterWarnings(roster: ReadonlyMap<number, Player>, sent: StoredSummary[]): string[] {
  const missing = new Set<number>();
  for (const { appearances } of sent) {
    for (const { player } of appearances) if (!roster.has(player)) missing.add(player);
  }
  if (missing.size === 0) return [];
  const who = missing.size === 1 ? "1 player is" : `${missing.size} players are`;
  return [`${who} not in the roster (--players): rated all the same, and named by id`];
}

/** Tells of each match that was sent, and of which the store had or got another copy. */
function copyWarnings(store: StoreReader, links: Links, seen: ReadonlySet<number>): string[] {
  return [...links.spareMatches()].filter((ids) => ids.some((id) => seen.has(id))).flatMap(
    ([spare, id]) => {
      const kept = store.sheet(id);
      if (!kept) return [];
      const whose = `${attribution(kept).name}'s, ${id}`;
      return `${
        dateOf(kept)
      } ${kept.label}: match ${spare} is the same match, and does not count; ${whose}, does`;
    },
  );
}

function modelWarnings(store: StoreReader): string[] {
  const { clusters, ageCurve } = storedModels(store)!;
  return [
    ...clusters.fitted
      ? []
      : ["too few players have five matches to cluster, so plain means stand in"],
    ...ageCurve.coefficients
      ? []
      : ["too few birth dates for an age curve, so ratings do not change with the date"],
  ];
}

export function reportOf(
  store: StoreReader,
  { seen, changed }: Intake,
  links: Links,
  rejected: number,
  roster: ReadonlyMap<number, Player>,
  summaries: StoredSummary[],
): IngestReport {
  const sent = summaries.filter(({ id }) => seen.has(id));
  const rated = sent.filter(({ state }) => state === "rated");
  const orphans = store.orphans();
  const labelOf = (id: number) => store.sheet(id)?.label ?? null;
  const unfinished = [
    ...summaries.filter(({ state }) => state === "incomplete"),
    ...orphans.map((orphan) => ({ ...orphan, warnings: ["its match record has not arrived"] })),
  ];
  return {
    matches: sent.length,
    events: sumEvents(sent) + sumEvents(orphans.filter(({ id }) => seen.has(id))),
    rejected,
    changed: sent.filter(({ id }) => changed.has(id)).length,
    rated: rated.length,
    incomplete: unfinished.map(({ id, events, warnings }) => (
      { match_id: id, label: labelOf(id), events, reason: warnings[0] }
    )),
    warnings: [
      ...copyWarnings(store, links, seen),
      ...rosterWarnings(roster, sent),
      ...rated.length > 0 ? modelWarnings(store) : [],
      ...rated.flatMap((match) =>
        match.warnings.map((text) => `${dateOf(match)} ${labelOf(match.id)}: ${text}`)
      ),
    ],
    store: {
      matches: summaries.length,
      events: sumEvents(summaries) + sumEvents(orphans),
      players: roster.size,
    },
  };
}
