import type { Input } from "../../../io/bytes/inputs.ts";
import { readText } from "../../../io/bytes/text.ts";
import type { Feed, FeedItem } from "../item.ts";
import type { Reading, ReadOptions, SourceFile } from "../provider.ts";
import { rosterKind } from "./names.ts";
import { parsePlayers, parseTeams } from "./roster.ts";
import { NotAStreamError, readStream } from "./stream.ts";

const DOWNLOAD_NAME = /^(?:matches|events)_(.+)\.json$/;

/** A list of players or of teams, as CSV or JSON. */
export async function readRoster(
  kind: "players" | "teams",
  input: Input,
  { dateOrder }: ReadOptions,
): Promise<FeedItem> {
  const text = await readText(input);
  return kind === "players"
    ? { kind, players: parsePlayers(text, input.name, dateOrder) }
    : { kind, teams: parseTeams(text, input.name) };
}

const competitionKey = (name: string) => name.toLowerCase().replace(/[\s_-]+/g, " ");

/** The competition in a name such as `events_England.json`. */
function namedCompetition({ base }: Input): string | undefined {
  const name = DOWNLOAD_NAME.exec(base)?.[1];
  return name && competitionKey(name);
}

/** A file that was only found, in a folder or an archive, may be something else and is passed over. */
async function* fileFeed(file: SourceFile, options: ReadOptions): Feed {
  try {
    yield* readStream(file.chunks(), file.name);
  } catch (error) {
    if (file.named || !(error instanceof NotAStreamError)) throw error;
    options.onNotice(`Skipped ${file.name}: it holds no match record or event.`);
  }
}

/** Sorts files into roster and streams. Match lists go before events. */
export async function readFiles(
  files: readonly SourceFile[],
  options: ReadOptions,
): Promise<Reading> {
  const names = [...new Set(files.flatMap((file) => namedCompetition(file) ?? []))];
  const wanted = options.competitions?.map(competitionKey) ?? [];
  const chosen = files.filter((file) =>
    wanted.length === 0 || wanted.includes(namedCompetition(file) ?? wanted[0])
  );
  const listsMatches = ({ base }: Input) => Number(base.startsWith("matches"));
  const [roster, streams]: [FeedItem[], SourceFile[]] = [[], []];
  for (const file of chosen.sort((a, b) => listsMatches(b) - listsMatches(a))) {
    const kind = rosterKind(file);
    if (kind) roster.push(await readRoster(kind, file, options));
    else streams.push(file);
  }
  const competitions = { names, has: (name: string) => names.includes(competitionKey(name)) };
  return { roster, feeds: streams.map((file) => fileFeed(file, options)), competitions, streams };
}
