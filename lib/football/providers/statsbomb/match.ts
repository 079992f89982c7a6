import type { Input } from "../../../io/bytes/inputs.ts";
import type { Sheet } from "../../model/match.ts";
import type { Problem } from "../../store/reader.ts";
import type { FeedItem } from "../item.ts";
import { ELEVEN } from "../line_ups.ts";
import type { Edition } from "./choose.ts";
import { inOrder, type Report, toEvents } from "./events.ts";
import type { Layout } from "./layout.ts";
import { problem, readList } from "./read.ts";
import { eventRecord, lineupRecord, type MatchRecord, ownId } from "./records.ts";
import { kickOffTime, loneSheet, type Sources, toSheet } from "./sheet.ts";
import { type Named, namedIn } from "./squads.ts";

/** A match record, with its season and the name of the file that lists it. */
export interface Listed {
  match: MatchRecord;
  edition: Edition;
  source: string;
}

/** What one match's files gave. `squad` has StatsBomb's ids of all who are listed or named. */
interface MatchRead {
  items: FeedItem[];
  named: Map<number, Named>;
  squad: number[];
}

export function problemItems(problems: readonly Problem[]): FeedItem[] {
  return problems.map((problem) => ({ kind: "problem", problem }));
}

function checkSides(sheet: Sheet, { records }: Sources, report: Report): void {
  for (const { name, players } of [sheet.home, sheet.away]) {
    const starters = players.filter(({ starter }) => starter).length;
    if (starters !== ELEVEN) report("warning", `${name} starts with ${starters} players`);
  }
  const strays = records.filter(({ team }) =>
    ownId(team.id) !== sheet.home.id && ownId(team.id) !== sheet.away.id
  );
  for (const [team, all] of Map.groupBy(strays, ({ team }) => team.id)) {
    const where = `first at event ${all[0].index}, ${all.length} in all`;
    report("warning", `team ${team} is not in this match, but has events (${where})`, all[0]);
  }
}

/** What is missing from a listed match, short of its events. */
function listingFaults({ match }: Listed, lineups: Input | undefined): string[] {
  return [
    ...lineups ? [] : [`lineups/${match.match_id}.json is missing; players come from the events`],
    ...match.kick_off && !kickOffTime(match)
      ? [`its kick-off, ${match.kick_off}, is no time of day; midnight stands in`]
      : [],
  ];
}

/**
 * Reads StatsBomb's match `id`. One with no events gives no sheet: that would be a sheet without
 * line-ups, and would replace a whole one that the store may have.
 */
export async function readMatch(id: number, layout: Layout, listed?: Listed): Promise<MatchRead> {
  const problems: Problem[] = [];
  const [eventsFile, lineupsFile] = [layout.events.get(id), layout.lineups.get(id)];
  const warnOfListing = (fault: string) =>
    problems.push(problem("warning", listed!.source, `match ${id}: ${fault}`, listed!.match));
  const nothing = () => ({ items: problemItems(problems), named: new Map(), squad: [] });
  if (!eventsFile) {
    warnOfListing(`events/${id}.json is missing, so the match is left out`);
    return nothing();
  }
  const report: Report = (kind, reason, record) =>
    void problems.push(problem(kind, eventsFile.name, reason, record));
  const read = await readList(eventsFile, eventRecord, "event", problems);
  if (read?.length === 0) report("warning", "it holds no valid event, so the match is left out");
  if (!read?.length) return nothing();

  const records = inOrder(read, report);
  const events = toEvents(id, records, report);
  const faults = problems.length;
  const lineups = (lineupsFile && await readList(lineupsFile, lineupRecord, "line-up", problems)) ??
    [];
  // A line-up that is missing or set aside is one problem, not one for each of its players.
  const listsAll = lineupsFile !== undefined && problems.length === faults;
  const squad = lineups.flatMap(({ lineup }) => lineup.map(({ player_id }) => player_id));
  const named = namedIn(records);
  for (const [player, { name }] of listsAll ? named : []) {
    if (squad.includes(player)) continue;
    report("warning", `${name ?? "a player"} (${player}) is not in the line-up; events are kept`);
  }

  const items: FeedItem[] = [];
  const sources = { lineups, records, events };
  // The repository's lists have all its matches, so one that they leave out is in doubt.
  const alone = layout.seasons.length === 0 || layout.loose.events.includes(eventsFile);
  const sheet = !listed && alone && loneSheet(sources, id);
  if (sheet) {
    checkSides(sheet, sources, report);
    items.push({ kind: "sheet", sheet });
  } else if (!listed) {
    const cause = alone
      ? "its events are of one team only"
      : "no file under matches/ has a valid record of it";
    report("warning", `${cause}; not rated`);
  } else if (listed.match.home_score == null || listed.match.away_score == null) {
    warnOfListing("it has no score; its events are kept, but not rated");
  } else {
    const sheet = toSheet(sources, listed.match, listed.edition);
    checkSides(sheet, sources, report);
    listingFaults(listed, lineupsFile).forEach(warnOfListing);
    items.push({ kind: "sheet", sheet });
  }
  // The problems come last, so that a rejected event counts against this match and no other.
  items.push({ kind: "events", match: ownId(id), events });
  return {
    items: items.concat(problemItems(problems)),
    named,
    squad: [...squad, ...named.keys()],
  };
}
