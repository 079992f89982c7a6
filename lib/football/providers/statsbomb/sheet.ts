import { minuteOf } from "../../model/clock.ts";
import type { Events } from "../../model/events.ts";
import type { Sheet } from "../../model/match.ts";
import { Subtype } from "../../model/vocabulary.ts";
import { deriveSheet, type KnownSide } from "../derived_sheet.ts";
import type { Edition } from "./choose.ts";
import { type EventRecord, type LineupRecord, type MatchRecord, ownId } from "./records.ts";

/** What a match's own files say. `events` has a row for each of the `records`. */
export interface Sources {
  lineups: readonly LineupRecord[];
  records: readonly EventRecord[];
  events: Events;
}

/** The match's time of day as `21:00:00`, or undefined if it has none that can be read. */
export function kickOffTime({ kick_off }: MatchRecord): string | undefined {
  const parts = /^([01]\d|2[0-3]):([0-5]\d)(:[0-5]\d)?(\.\d+)?Z?$/.exec(kick_off ?? "");
  return parts ? `${parts[1]}:${parts[2]}${parts[3] ?? ":00"}` : undefined;
}

function squadOf({ lineups }: Sources, team: number): LineupRecord["lineup"] {
  return lineups.find(({ team_id }) => team_id === team)?.lineup ?? [];
}

/** The Starting XI event decides, as older line-up files do not say who started. */
function startersOf(sources: Sources, team: number): number[] {
  const eleven = sources.records.find((record) =>
    record.type.name === "Starting XI" && record.team.id === team
  )?.tactics?.lineup;
  return eleven?.map(({ player }) => player.id) ??
    squadOf(sources, team)
      .filter(({ positions }) => positions?.[0]?.start_reason === "Starting XI")
      .map(({ player_id }) => player_id);
}

function knownSide(
  sources: Sources,
  team: number,
  name: string | null,
  score?: number | null,
): KnownSide {
  const { records, events } = sources;
  const substitutions = records.flatMap(({ team: { id }, period, player, substitution }, row) => {
    if (id !== team || !player || events.subtype[row] !== Subtype.substitution) return [];
    const on = substitution?.replacement ? ownId(substitution.replacement.id) : null;
    return [{ minute: minuteOf(period, events.seconds[row]), on, off: ownId(player.id) }];
  });
  const starters = startersOf(sources, team).map(ownId);
  const squad = squadOf(sources, team).map(({ player_id }) => ownId(player_id));
  const lineUp = starters.length > 0 ? { starters, substitutions } : undefined;
  return { id: ownId(team), name, score, squad, lineUp };
}

/** The sheet of a match that a match list has. */
export function toSheet(sources: Sources, match: MatchRecord, edition: Edition): Sheet {
  const { home_team: home, away_team: away } = match;
  return deriveSheet({
    id: ownId(match.match_id),
    provider: "statsbomb",
    competition: ownId(edition.competition_id),
    season: ownId(edition.season_id),
    competitionName: edition.competition_name,
    seasonName: edition.season_name,
    international: edition.competition_international ?? false,
    kickoff: `${match.match_date}T${kickOffTime(match) ?? "00:00:00"}Z`,
    venue: match.stadium?.name,
    gameweek: match.match_week,
    home: knownSide(sources, home.home_team_id, home.home_team_name, match.home_score),
    away: knownSide(sources, away.away_team_id, away.away_team_name, match.away_score),
  }, sources.events);
}

/** The teams as they first appear: the home side's Starting XI opens a file. */
export function sidesIn(records: readonly EventRecord[]): EventRecord["team"][] {
  return [...Map.groupBy(records, ({ team }) => team.id).values()].map(([{ team }]) => team);
}

/** The sheet of a match that no list has, or null if its events are of one team only. */
export function loneSheet(sources: Sources, id: number): Sheet | null {
  const [home, away] = sidesIn(sources.records).map((it) => knownSide(sources, it.id, it.name));
  if (!away) return null;
  const assumed = ["the side that is listed first is taken to be at home"];
  return deriveSheet({ id: ownId(id), provider: "statsbomb", assumed, home, away }, sources.events);
}
