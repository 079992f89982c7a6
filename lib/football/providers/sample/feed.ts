import { type SampleLeague, sampleLeague } from "../../sample/mod.ts";
import type { FeedItem } from "../item.ts";
import { parsePlayers, parseTeams } from "../wyscout/roster.ts";
import { WyscoutDecoder } from "../wyscout/decoder.ts";

const SOURCE = "the sample league";

export function sampleRoster(league: SampleLeague = sampleLeague()): FeedItem[] {
  return [
    { kind: "players", players: parsePlayers(league.playersCsv, SOURCE) },
    { kind: "teams", teams: parseTeams(league.teamsCsv, SOURCE) },
  ];
}

/** The sample league, through the same validation as real data. */
export async function* sampleFeed(
  league: SampleLeague = sampleLeague(),
): AsyncGenerator<FeedItem[]> {
  yield sampleRoster(league);
  const decoder = new WyscoutDecoder();
  for (const { record, events } of league.matches()) {
    for (const value of [record, ...events]) {
      const fault = decoder.add(value);
      if (fault) throw new Error(`${SOURCE} made a record that is ${fault}`);
    }
    yield decoder.take();
  }
}
