import type { DateOrder } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import { type Input, listInputs } from "../../io/bytes/inputs.ts";
import { readText } from "../../io/bytes/text.ts";
import type { Feed, FeedItem } from "./item.ts";
import { splitLayout } from "./statsbomb/layout.ts";
import { parsePlayers, parseTeams } from "./wyscout/roster.ts";
import { NotAStreamError, wyscoutStream } from "./wyscout/stream.ts";

export interface FileOptions {
  /** Read only these: Wyscout's named as in `events_England.json`, StatsBomb's by id or name. */
  competitions?: readonly string[];
  /** Of StatsBomb's data, read only these seasons, by id or name. */
  seasons?: readonly string[];
  /** Settles birth dates such as 03/04/1990 where the roster itself does not. */
  dateOrder?: DateOrder;
  onNotice?(message: string): void;
}

/** A file in Wyscout's format. One that was not `named`, but found, may turn out to be none. */
export interface Stream {
  input: Input;
  named: boolean;
}

/** What some files hold: the roster, which is read at once, and the feeds of their matches. */
export interface Opened {
  roster: FeedItem[];
  feeds: Feed[];
  /** The files behind those of the feeds that read Wyscout's format. */
  streams: Stream[];
}

const STREAM_NAME = /(\.(nd)?json|\.jsonl|\.txt|\.log|^[^.]*)$/;
const DOWNLOAD_NAME = /^(?:matches|events)_(.+)\.json$/;

function rosterKind(input: Input): "players" | "teams" | undefined {
  const name = /^(players|teams)\b.*\.(csv|tsv|txt|json)$/.exec(input.base.replaceAll("_", " "));
  return name?.[1] as "players" | "teams" | undefined;
}

export async function readRoster(
  kind: "players" | "teams",
  input: Input,
  options: FileOptions,
): Promise<FeedItem> {
  const text = await readText(input);
  return kind === "players"
    ? { kind, players: parsePlayers(text, input.name, options.dateOrder) }
    : { kind, teams: parseTeams(text, input.name) };
}

const competitionKey = (name: string) => name.toLowerCase().replace(/[\s_-]+/g, " ");

function competitionOf(input: Input): string | undefined {
  const name = DOWNLOAD_NAME.exec(input.base)?.[1];
  return name && competitionKey(name);
}

/** Leaves out Wyscout's other competitions. `elsewhere` are those that StatsBomb's files hold. */
function inCompetitions(
  inputs: Input[],
  names: readonly string[],
  elsewhere?: { has(name: string): boolean; names: string[] },
): Input[] {
  const wanted = names.map(competitionKey);
  const present = new Set(inputs.flatMap((input) => competitionOf(input) ?? []));
  const missing = names.find((name, i) => !present.has(wanted[i]) && !elsewhere?.has(name));
  if (missing !== undefined) {
    const found = [...present, ...elsewhere?.names ?? []].join(", ") ||
      "none, as they have no file such as events_England.json or matches/11/26.json";
    throw new DugoutError(`No competition "${missing}" in the sources. They hold: ${found}.`);
  }
  return inputs.filter((input) => wanted.includes(competitionOf(input) ?? wanted[0]));
}

/** A file that was only found, in a folder or an archive, may be something else and is passed over. */
async function* fileFeed(input: Input, named: boolean, options: FileOptions): Feed {
  try {
    yield* wyscoutStream(input.chunks(), input.name);
  } catch (error) {
    if (named || !(error instanceof NotAStreamError)) throw error;
    options.onNotice?.(`Skipped ${input.name}: it holds no match record or event.`);
  }
}

/** Sorts files, folders and archives into roster and streams. Match lists go before events. */
export async function openFiles(paths: readonly string[], options: FileOptions): Promise<Opened> {
  const alone = new Set<Input>();
  let inputs: Input[] = [];
  for (const path of paths) {
    const found = await listInputs([path]);
    if (found.length === 0) throw new DugoutError(`${path}: there are no files in it`);
    if (found.length === 1) alone.add(found[0]);
    inputs = inputs.concat(found);
  }
  const { layout, others } = await splitLayout(inputs);
  if (!layout && options.seasons?.length) {
    throw new DugoutError("--season chooses among StatsBomb's files, and the sources hold none.");
  }
  const statsbomb = layout &&
    await (await import("./statsbomb/feed.ts")).openStatsbomb(layout, options);
  inputs = options.competitions?.length
    ? inCompetitions(others, options.competitions, statsbomb?.competitions)
    : others;

  const opened: Opened = { roster: [], feeds: statsbomb ? [statsbomb.feed] : [], streams: [] };
  const listsMatches = (input: Input) => Number(input.base.startsWith("matches"));
  for (const input of inputs.sort((a, b) => listsMatches(b) - listsMatches(a))) {
    const kind = rosterKind(input);
    if (kind) opened.roster.push(await readRoster(kind, input, options));
    else if (alone.has(input) || STREAM_NAME.test(input.base)) {
      opened.feeds.push(fileFeed(input, alone.has(input), options));
      opened.streams.push({ input, named: alone.has(input) });
    } else options.onNotice?.(`Skipped ${input.name}: it is neither a stream nor a roster.`);
  }
  return opened;
}
