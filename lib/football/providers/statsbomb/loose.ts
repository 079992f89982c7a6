/** Finds the match of each file that lies outside the repository's layout. */
import { createHash } from "node:crypto";
import type { Input } from "../../../io/bytes/inputs.ts";
import type { ReadOptions } from "../provider.ts";
import type { Layout } from "./layout.ts";
import { readList } from "./read.ts";
import { eventRecord, lineupRecord, type MatchRecord } from "./records.ts";
import { sidesIn } from "./sheet.ts";

/** Ids made from a file's content start here, far above StatsBomb's own. */
const MADE_IDS = { first: 9_000_000_000, count: 1_000_000_000 };

/** Enough of a match's events to tell it from others. */
interface Outline {
  teams: string;
  starters: number[];
  madeId: number;
}

/** The id in a name such as `15986.json` or `events_15986.json`. A year or a date is none. */
function idInName({ base }: Input, listed: readonly MatchRecord[]): number | undefined {
  const numbers = base.match(/\d+/g) ?? [];
  const isListed = (text: string) => listed.some(({ match_id }) => match_id === Number(text));
  const id = numbers.find(isListed) ?? numbers.find((it) => /^(?!(19|20)\d\d$)\d{4,7}$/.test(it));
  return id === undefined ? undefined : Number(id);
}

/** Faults in the file are reported when its match is read. */
async function outline(input: Input): Promise<Outline> {
  const records = await readList(input, eventRecord, "event", []) ?? [];
  const first = records.reduce((a, b) => b.index < a.index ? b : a, records[0]);
  const hash = createHash("sha256").update(first?.id ?? input.base).digest().readUInt32BE();
  const elevens = records.filter(({ type }) => type.name === "Starting XI");
  return {
    teams: sidesIn(records).map(({ id }) => id).join(),
    starters: elevens.flatMap(({ tactics }) => tactics?.lineup.map((it) => it.player.id) ?? []),
    madeId: MADE_IDS.first + hash % MADE_IDS.count,
  };
}

/**
 * Adds the loose events and line-ups to `layout`. Events go by the id in their name, else by the one
 * listed match between their teams. A line-up goes by its name, else by the starters that it has.
 */
export async function placeLooseFiles(
  layout: Layout,
  listed: readonly MatchRecord[],
  { onNotice }: ReadOptions,
): Promise<void> {
  const outlines = new Map<Input, Outline>();
  const outlined = async (input: Input) =>
    outlines.get(input) ?? outlines.set(input, await outline(input)).get(input)!;
  for (const input of layout.loose.events) {
    let id = idInName(input, listed);
    if (id === undefined) {
      const { teams, madeId } = await outlined(input);
      const [only, other] = listed.filter(({ home_team, away_team }) =>
        `${home_team.home_team_id},${away_team.away_team_id}` === teams
      );
      id = only && !other ? only.match_id : madeId;
      onNotice(
        `${input.name} has no match id in its name, so ` +
          (id === madeId ? `it is given ${id}.` : `it is taken for match ${id}, by its teams.`),
      );
    }
    const earlier = layout.events.get(id);
    if (earlier) onNotice(`Skipped ${earlier.name}: ${input.name} is match ${id} too.`);
    layout.events.set(id, input);
  }
  const unplaced: Input[] = [];
  for (const input of layout.loose.lineups) {
    const id = idInName(input, listed);
    if (id !== undefined && layout.events.has(id)) layout.lineups.set(id, input);
    else unplaced.push(input);
  }
  for (const input of unplaced) {
    const lineups = await readList(input, lineupRecord, "line-up", []) ?? [];
    const squads = new Set(lineups.flatMap(({ lineup }) => lineup.map((it) => it.player_id)));
    const fitting: number[] = [];
    for (const [id, events] of layout.events) {
      if (layout.lineups.has(id) || fitting.length > 1) continue;
      const { starters } = await outlined(events);
      if (starters.length > 0 && starters.every((player) => squads.has(player))) fitting.push(id);
    }
    if (fitting.length === 1) layout.lineups.set(fitting[0], input);
    else onNotice(`Skipped ${input.name}: it is the line-up of no one match among the sources.`);
  }
}
