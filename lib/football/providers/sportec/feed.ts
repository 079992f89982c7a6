import { descendants, readXml } from "../../../io/bytes/xml.ts";
import { DugoutError } from "../../../io/errors.ts";
import { pause } from "../../../io/waiting.ts";
import { counted } from "../../../io/words.ts";
import { minuteOf } from "../../model/clock.ts";
import { Period } from "../../model/vocabulary.ts";
import { deriveSheet, type KnownSide } from "../derived_sheet.ts";
import { Faults, setAside } from "../faults.ts";
import { filesWithHead } from "../heads.ts";
import type { Feed, FeedItem } from "../item.ts";
import type { ReadOptions, SourceFile } from "../provider.ts";
import { toEvents } from "./events.ts";
import { type Information, ownId, readInformation, type Squad } from "./information.ts";
import { type Entry, timeline } from "./timeline.ts";

interface Counts {
  deleted: number;
}

function knownSide({ team, score, players, starters }: Squad, entries: Entry[]): KnownSide {
  const substitutions = entries
    .filter(({ names, values }) => names[0] === "Substitution" && values.Team === team.sourceId)
    .map(({ period, seconds, values: { PlayerIn, PlayerOut } }) => ({
      minute: minuteOf(period, seconds),
      on: PlayerIn ? ownId(PlayerIn) : null,
      off: PlayerOut ? ownId(PlayerOut) : null,
    }));
  return {
    ...team,
    // The result may include a shoot-out's goals, and ours never does.
    score: entries.at(-1)!.period === Period.shootOut ? null : score,
    lineUp: starters.length > 0 ? { starters, substitutions } : undefined,
    squad: players.map(({ id }) => id),
    roles: new Map(players.map(({ id, role }) => [id, role])),
  };
}

async function readMatch(
  file: SourceFile,
  information: Information,
  counts: Counts,
): Promise<FeedItem[]> {
  const faults = new Faults(file.name);
  const all = descendants(await readXml(file), "Event");
  // The operator took these back, and they have neither type nor player.
  const kept = all.filter(({ children }) => children[0]?.name !== "Delete");
  counts.deleted += all.length - kept.length;
  const entries = timeline(kept, faults);
  if (entries.length === 0) {
    throw new DugoutError(`${file.name}: no <KickOff> has a GameSection, so no event has a period`);
  }
  const { match, squads } = information;
  const events = toEvents(entries, information, faults);
  const [home, away] = squads.map((squad) => knownSide(squad, entries));
  return [
    { kind: "teams", teams: squads.map(({ team }) => team) },
    { kind: "players", players: squads.flatMap(({ players }) => players), partial: true },
    { kind: "sheet", sheet: deriveSheet({ ...match, home, away }, events) },
    { kind: "events", match: match.id, events, snapshot: true },
    ...faults.items(),
  ];
}

/** A match's files: one of each kind, or several versions, of which the last stands. */
async function readPair(files: readonly SourceFile[], counts: Counts): Promise<FeedItem[]> {
  const information = await filesWithHead(files, (head) => head.includes("<MatchInformation"));
  const [about, eventFiles] = [information.at(-1), files.filter((it) => !information.includes(it))];
  let reading = about ?? files[0];
  try {
    if (!about || eventFiles.length === 0) {
      const other = about ? "events" : "match information";
      throw new DugoutError(
        `${reading.name}: a Sportec match also needs its file of ${other}; give both, or their folder`,
      );
    }
    const known = readInformation(await readXml(about), about.name);
    const items: FeedItem[] = [];
    for (const file of eventFiles) items.push(...await readMatch(reading = file, known, counts));
    return items;
  } catch (error) {
    return setAside(reading, error);
  }
}

/** One match at a time. */
export async function* matchFeed(
  matches: readonly SourceFile[][],
  { onNotice }: ReadOptions,
): Feed {
  const counts = { deleted: 0 };
  for (const files of matches) {
    // Reading a file never waits, and Ctrl-C is only heard while something does.
    await pause(0);
    yield await readPair(files, counts);
  }
  if (counts.deleted === 0) return;
  onNotice(`Left out ${counted(counts.deleted, "event")} that Sportec marks as deleted.`);
}
