/** Stats Perform's MA3 (events) and MA1 (line-ups), as JSON or XML. */
import type { Sheet } from "../../model/match.ts";
import { attributes, child, children, type Node, number, text, toNumber } from "./nodes.ts";
import {
  checkEvents,
  checkHeader,
  type OptaMatch,
  type RawEvent,
  type Report,
  type SourceId,
  sourceId,
  toRole,
  toUtc,
} from "./records.ts";

const UNFINISHED: Partial<Record<string, Sheet["status"]>> = {
  Abandoned: "Suspended",
  Suspended: "Suspended",
  Postponed: "Postponed",
  Cancelled: "Cancelled",
};

function rawEvent(node: Node): RawEvent {
  const event = attributes(node);
  const qualifiers = children(node, "qualifier").map(attributes);
  return {
    id: event.id,
    number: event.eventId,
    type: event.typeId,
    period: event.periodId,
    minute: event.timeMin,
    second: event.timeSec,
    team: event.contestantId,
    player: event.playerId,
    outcome: event.outcome,
    x: event.x,
    y: event.y,
    qualifiers: qualifiers.map(({ qualifierId }) => toNumber(qualifierId)),
    values: qualifiers.map(({ value }) => value),
  };
}

function person(player: Node): Node {
  const parts = [
    text(player, "shortFirstName") ?? text(player, "firstName"),
    text(player, "shortLastName") ?? text(player, "lastName"),
  ];
  const position = text(player, "position");
  return {
    id: sourceId(text(player, "playerId")),
    name: text(player, "knownName") ?? (parts.filter(Boolean).join(" ") || null),
    shortName: text(player, "matchName"),
    role: toRole(position) ?? toRole(text(player, "subPosition")),
    starter: position !== null && position !== "Substitute",
  };
}

function side(info: Node, live: Node, which: "home" | "away"): Node {
  const team = children(info, "contestant").find((it) => text(it, "position") === which) ?? {};
  const id = text(team, "id");
  const goals = (when: string) => number(child(live, "matchDetails", "scores", when), which);
  const lineUp = children(live, "lineUp").find((it) => text(it, "contestantId") === id) ?? {};
  return {
    id: sourceId(id),
    name: text(team, "name"),
    score: goals("et") ?? goals("total") ?? goals("ft"),
    shootOutScore: goals("pen"),
    people: children(lineUp, "player").map(person),
  };
}

function readMatch(match: Node, report: Report): OptaMatch {
  const [info, live] = [child(match, "matchInfo"), child(match, "liveData")];
  const [competition, season, venue] = ["competition", "tournamentCalendar", "venue"]
    .map((name) => child(info, name));
  const details = child(live, "matchDetails");
  const header = checkHeader({
    id: sourceId(text(info, "id")),
    kickoff: toUtc(`${text(info, "date")?.slice(0, 10)}T${text(info, "time") ?? "00:00:00Z"}`),
    competition: sourceId(text(competition, "id")),
    competitionName: text(competition, "name"),
    season: sourceId(text(season, "id")),
    seasonName: text(season, "name") ?? text(season, "@value"),
    status: UNFINISHED[text(details, "matchStatus") ?? ""] ?? "Played",
    extraTime: children(details, "period").some((period) => number(period, "id") === 3),
    venue: text(venue, "longName") ?? text(venue, "shortName") ?? text(venue, "@value"),
    gameweek: number(info, "week"),
    home: side(info, live, "home"),
    away: side(info, live, "away"),
  });
  if (!live.event && !live.events) return header;
  const records = children(live, "event");
  const names = new Map<SourceId, string>();
  for (const record of records) {
    const id = sourceId(attributes(record).playerId);
    const name = id === null || names.has(id) ? null : text(record, "playerName");
    if (name) names.set(id!, name);
  }
  return { ...header, names, events: checkEvents(records, rawEvent, report) };
}

/** The matches in a document. MA1 may list many. */
export function readStatsPerform(document: Node, report: Report): OptaMatch[] {
  if (document.matchInfo) return [readMatch(document, report)];
  const listed = document.matchEvents ? children(document, "matchEvents") : [
    ...children(document, "match"),
    ...children(child(document, "matches"), "match"),
  ];
  return listed.map((match) => readMatch(match, report));
}
