/** A match's sheet, with whatever its files leave out taken from its events. */
import { minuteOf } from "../model/clock.ts";
import { type Events, hasTag, isGoal, isOwnGoal } from "../model/events.ts";
import { NO_PLAYER } from "../model/ids.ts";
import { type Sheet, type SheetPlayer, type TeamSheet, UNDATED } from "../model/match.ts";
import type { Role } from "../model/roster.ts";
import { Period, Tag } from "../model/vocabulary.ts";
import { estimateLineUp, type LineUp } from "./line_ups.ts";

/** What the files say of one side. */
export interface KnownSide {
  id: number;
  name?: string | null;
  score?: number | null;
  lineUp?: LineUp;
  /** Others on the sheet, whether they played or not. */
  squad?: readonly number[];
  /** Where each played in this match, for a provider whose roster does not say. */
  roles?: ReadonlyMap<number, Role | null>;
}

/** What the files say of a match. `assumed` is what the reader has had to assume so far. */
export type KnownMatch =
  & Pick<Sheet, "id" | "provider">
  & Partial<Omit<Sheet, "home" | "away">>
  & { home: KnownSide; away: KnownSide };

const LABEL_ENDINGS = { Regular: "", ExtraTime: " (E)", Penalties: " (P)" } as const;

/** The two teams with the most events, in the order in which they first have one. */
export function teamsIn(events: Pick<Events, "team">): number[] {
  const groups = [...Map.groupBy(events.team, (team) => team)];
  const busiest = groups.toSorted(([, a], [, b]) => b.length - a.length).slice(0, 2);
  return groups.filter((group) => busiest.includes(group)).map(([team]) => team);
}

/** A goal that the events lack may still show in the beaten keeper's. */
function goalsFor(events: Events, team: number): number {
  let [scored, conceded] = [0, 0];
  for (let row = 0; row < events.length && events.period[row] !== Period.shootOut; row++) {
    const own = events.team[row] === team;
    if (own ? isGoal(events, row) : isOwnGoal(events, row)) scored++;
    if (!own && hasTag(events, row, Tag.conceded)) conceded++;
  }
  return Math.max(scored, conceded);
}

function teamSheet(side: KnownSide, events: Events, duration: Sheet["duration"]): TeamSheet {
  const { starters, substitutions } = side.lineUp ?? estimateLineUp(events, side.id);
  const players = new Map<number, SheetPlayer>();
  const listed = (id: number): SheetPlayer => {
    if (!players.has(id)) {
      players.set(id, { id, starter: false, goals: 0, yellowCard: null, redCard: null });
    }
    return players.get(id)!;
  };
  for (const id of starters) listed(id).starter = true;
  for (const id of side.squad ?? []) listed(id);
  for (const { on } of substitutions) if (on !== null) listed(on);
  for (const player of players.values()) {
    const played = player.starter || substitutions.some(({ on }) => on === player.id);
    const role = played && side.roles?.get(player.id);
    if (role) player.role = role;
  }
  let shootOutGoals = 0;
  for (let row = 0; row < events.length; row++) {
    if (events.team[row] !== side.id) continue;
    const has = (tag: Tag) => hasTag(events, row, tag);
    if (events.period[row] === Period.shootOut && has(Tag.goal)) shootOutGoals++;
    const player = events.player[row];
    if (player === NO_PLAYER) continue;
    const minute = Math.max(1, minuteOf(events.period[row], events.seconds[row]));
    if (isGoal(events, row)) listed(player).goals++;
    if (has(Tag.yellowCard)) listed(player).yellowCard ??= minute;
    if (has(Tag.redCard) || has(Tag.secondYellowCard)) listed(player).redCard ??= minute;
  }
  return {
    id: side.id,
    name: side.name || `Team ${side.id}`,
    score: side.score ?? goalsFor(events, side.id),
    shootOutScore: duration === "Penalties" ? shootOutGoals : null,
    players: [...players.values()],
    substitutions,
  };
}

function assumptions({ assumed = [], kickoff, home, away }: KnownMatch): string[] {
  return [
    ...kickoff ? [] : [`its date is unknown, and ${UNDATED.slice(0, 10)} stands in`],
    ...assumed,
    ...home.score == null || away.score == null ? ["the score is counted from the events"] : [],
    ...home.lineUp && away.lineUp ? [] : ["starters and minutes are estimated from the events"],
  ];
}

/** A match's label, and its winner by the score or else by the shoot-out. */
export function describeResult(
  home: TeamSheet,
  away: TeamSheet,
  duration: Sheet["duration"],
): Pick<Sheet, "label" | "winner"> {
  const lead = home.score - away.score || (home.shootOutScore ?? 0) - (away.shootOutScore ?? 0);
  return {
    label: `${home.name} - ${away.name}, ${home.score} - ${away.score}${LABEL_ENDINGS[duration]}`,
    winner: lead === 0 ? null : lead > 0 ? home.id : away.id,
  };
}

/** Scorers, cards, extra time and the shoot-out always come from `events`. */
export function deriveSheet(match: KnownMatch, events: Events): Sheet {
  const last = events.period[events.length - 1];
  const duration = last === Period.shootOut
    ? "Penalties"
    : last > Period.secondHalf
    ? "ExtraTime"
    : "Regular";
  const [home, away] = [match.home, match.away].map((side) => teamSheet(side, events, duration));
  const { label, winner } = describeResult(home, away, duration);
  const assumed = assumptions(match);
  return {
    id: match.id,
    ...match.sourceId && { sourceId: match.sourceId },
    provider: match.provider,
    competition: match.competition ?? null,
    season: match.season ?? null,
    competitionName: match.competitionName ?? null,
    seasonName: match.seasonName ?? (match.kickoff ? null : "undated"),
    international: match.international ?? false,
    kickoff: match.kickoff ?? UNDATED,
    label,
    status: "Played",
    duration,
    ...duration === "Penalties" && !events.period.includes(Period.firstExtra) &&
      !events.period.includes(Period.secondExtra) && { straightToPenalties: true },
    venue: match.venue ?? null,
    gameweek: match.gameweek ?? null,
    winner,
    home,
    away,
    ...assumed.length > 0 && { assumed },
  };
}
