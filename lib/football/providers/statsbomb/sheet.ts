import { minuteOf } from "../../model/clock.ts";
import { type Events, hasTag, isGoal } from "../../model/events.ts";
import { NO_PLAYER } from "../../model/ids.ts";
import type { Sheet, SheetPlayer, TeamSheet } from "../../model/match.ts";
import { Period, Subtype, Tag } from "../../model/vocabulary.ts";
import type { Edition } from "./choose.ts";
import { type EventRecord, type LineupRecord, type MatchRecord, ownId } from "./records.ts";

/** All that the files say of one match. `events` has a row for each of the `records`. */
export interface Sources {
  match: MatchRecord;
  edition: Edition;
  lineups: readonly LineupRecord[];
  records: readonly EventRecord[];
  events: Events;
}

const LABEL_ENDINGS = { Regular: "", ExtraTime: " (E)", Penalties: " (P)" } as const;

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

function teamSheet(sources: Sources, team: number, name: string, score: number): TeamSheet {
  const { records, events } = sources;
  const players = new Map<number, SheetPlayer>();
  const listed = (id: number): SheetPlayer => {
    if (!players.has(id)) {
      players.set(id, { id, starter: false, goals: 0, yellowCard: null, redCard: null });
    }
    return players.get(id)!;
  };
  for (const id of startersOf(sources, team)) listed(ownId(id)).starter = true;
  for (const { player_id } of squadOf(sources, team)) listed(ownId(player_id));

  const substitutions: TeamSheet["substitutions"] = [];
  let shootOutGoals = 0;
  records.forEach((record, row) => {
    if (record.team.id !== team) return;
    const has = (tag: Tag) => hasTag(events, row, tag);
    if (record.period === Period.shootOut && has(Tag.goal)) shootOutGoals++;
    const player = events.player[row];
    if (player === NO_PLAYER) return;
    const minute = minuteOf(record.period, events.seconds[row]);
    if (isGoal(events, row)) listed(player).goals++;
    if (has(Tag.yellowCard)) listed(player).yellowCard ??= Math.max(1, minute);
    if (has(Tag.redCard) || has(Tag.secondYellowCard)) {
      listed(player).redCard ??= Math.max(1, minute);
    }
    if (events.subtype[row] === Subtype.substitution) {
      const on = record.substitution?.replacement;
      substitutions.push({ minute, on: on ? listed(ownId(on.id)).id : null, off: player });
    }
  });
  const shootOutScore = durationOf(events) === "Penalties" ? shootOutGoals : null;
  const id = ownId(team);
  return { id, name, score, shootOutScore, players: [...players.values()], substitutions };
}

/** The match record says nothing of extra time or a shoot-out, so the events have to. */
function durationOf(events: Events): Sheet["duration"] {
  const last = events.period[events.length - 1];
  return last === Period.shootOut
    ? "Penalties"
    : last > Period.secondHalf
    ? "ExtraTime"
    : "Regular";
}

/** The sheet of a match that has a score. */
export function toSheet(sources: Sources): Sheet {
  const { match, edition, events } = sources;
  const { home_team_id, home_team_name } = match.home_team;
  const { away_team_id, away_team_name } = match.away_team;
  const home = teamSheet(sources, home_team_id, home_team_name, match.home_score!);
  const away = teamSheet(sources, away_team_id, away_team_name, match.away_score!);
  const duration = durationOf(events);
  const lead = home.score - away.score || (home.shootOutScore ?? 0) - (away.shootOutScore ?? 0);
  return {
    id: ownId(match.match_id),
    provider: "statsbomb",
    competition: ownId(edition.competition_id),
    season: ownId(edition.season_id),
    competitionName: edition.competition_name,
    seasonName: edition.season_name,
    international: edition.competition_international ?? false,
    kickoff: `${match.match_date}T${kickOffTime(match) ?? "00:00:00"}Z`,
    label: `${home.name} - ${away.name}, ${home.score} - ${away.score}${LABEL_ENDINGS[duration]}`,
    status: "Played",
    duration,
    venue: match.stadium?.name ?? null,
    gameweek: match.match_week ?? null,
    winner: lead === 0 ? null : lead > 0 ? home.id : away.id,
    home,
    away,
  };
}
