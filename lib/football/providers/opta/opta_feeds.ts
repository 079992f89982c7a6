/** Opta's F24 (events) and F7 or F9 (line-ups), as XML or as its widgets' JSON. */
import type { Sheet } from "../../model/match.ts";
import { attributes, child, children, type Node, number, text, toNumber } from "./nodes.ts";
import {
  type BareEvents,
  checkEvents,
  checkHeader,
  fixtureId,
  type OptaMatch,
  type RawEvent,
  type Report,
  sourceId,
  toRole,
  toUtc,
} from "./records.ts";

const UNFINISHED: Partial<Record<string, Sheet["status"]>> = {
  Abandoned: "Suspended",
  Postponed: "Postponed",
  Void: "Cancelled",
};

function rawEvent(node: Node): RawEvent {
  const event = attributes(node);
  const qualifiers = children(node, "Q").map(attributes);
  return {
    id: event.id,
    number: event.event_id,
    type: event.type_id,
    period: event.period_id,
    minute: event.min,
    second: event.sec,
    team: event.team_id,
    player: event.player_id,
    outcome: event.outcome,
    x: event.x,
    y: event.y,
    qualifiers: qualifiers.map(({ qualifier_id }) => toNumber(qualifier_id)),
    values: qualifiers.map(({ value }) => value),
  };
}

const seasonName = (name: string | null) => name?.replace(/^Season /, "") ?? null;

function readEvents(game: Node, report: Report): OptaMatch | BareEvents {
  const events = checkEvents(children(game, "Event"), rawEvent, report);
  if (text(game, "id") === null || text(game, "home_team_id") === null) return { events };
  const side = (which: string) => ({
    id: sourceId(text(game, `${which}_team_id`)),
    name: text(game, `${which}_team_name`),
    score: number(game, `${which}_score`),
    shootOutScore: null,
    people: [],
  });
  const header = checkHeader({
    id: sourceId(text(game, "id")),
    kickoff: toUtc(text(game, "game_date") ?? text(child(attributes(game), "game_date"), "utc")),
    competition: sourceId(text(game, "competition_id")),
    competitionName: text(game, "competition_name"),
    season: sourceId(text(game, "season_id")),
    seasonName: seasonName(text(game, "season_name")),
    status: "Played",
    gameweek: number(game, "matchday"),
    home: side("home"),
    away: side("away"),
  });
  return { ...header, events };
}

function personName(player: Node): string | null {
  const name = child(player, "PersonName");
  const parts = [text(name, "First"), text(name, "Last")].filter(Boolean);
  return text(name, "Known") ?? text(child(name, "nameObj"), "known") ?? (parts.join(" ") || null);
}

function lineUpSide(document: Node, which: string): Node {
  const data = children(child(document, "MatchData"), "TeamData")
    .find((team) => text(team, "Side") === which) ?? {};
  const withId = (nodes: Node[], id: unknown) =>
    nodes.find((node) => sourceId(text(node, "uID")) === id) ?? {};
  const id = sourceId(text(data, "TeamRef"));
  const team = withId(children(document, "Team"), id);
  return {
    id,
    name: text(team, "Name"),
    score: number(data, "Score"),
    shootOutScore: number(data, "ShootOutScore"),
    people: children(child(data, "PlayerLineUp"), "MatchPlayer").map((player) => {
      const id = sourceId(text(player, "PlayerRef"));
      return {
        id,
        name: personName(withId(children(team, "Player"), id)),
        role: toRole(text(player, "Position")) ?? toRole(text(player, "SubPosition")),
        starter: text(player, "Status") === "Start",
      };
    }),
  };
}

function readLineUps(document: Node): OptaMatch {
  const competition = child(document, "Competition");
  const stat = (type: string) =>
    text(children(competition, "Stat").find((it) => text(it, "Type") === type) ?? {}, "@value");
  const info = child(document, "MatchData", "MatchInfo");
  const kickoff = toUtc(text(info, "Date"));
  const [home, away] = [lineUpSide(document, "Home"), lineUpSide(document, "Away")];
  return checkHeader({
    id: sourceId(text(document, "uID")) ?? fixtureId(kickoff, home, away),
    kickoff,
    competition: sourceId(text(competition, "uID")),
    competitionName: text(competition, "Name"),
    season: sourceId(stat("season_id")),
    seasonName: seasonName(stat("season_name")),
    status: UNFINISHED[text(child(info, "Result"), "Type") ?? ""] ?? "Played",
    venue: text(child(document, "Venue"), "Name"),
    gameweek: toNumber(stat("matchday")),
    home,
    away,
  });
}

/** The feeds in a document, which the widgets wrap in `data`. */
export function readOptaFeeds(document: Node, report: Report): (OptaMatch | BareEvents)[] {
  const root = document.data ? child(document, "data") : document;
  const games = children(root, "Game");
  // The second leg of a tie has the first behind it, without its players.
  const lineUps = [child(root, "SoccerFeed"), child(root, "OptaFeed")].flatMap((feed) =>
    [...children(feed, "SoccerDocument"), ...children(feed, "OptaDocument")].slice(0, 1)
  ).filter((feed) => child(feed, "MatchData", "TeamData").PlayerLineUp);
  return [...lineUps.map(readLineUps), ...games.map((game) => readEvents(game, report))];
}
