import { minuteOf } from "../../model/clock.ts";
import type { Sheet, SheetPlayer, TeamSheet } from "../../model/match.ts";
import { Period } from "../../model/vocabulary.ts";
import { describeResult } from "../derived_sheet.ts";
import { OptaType, Qualifier } from "./codes.ts";
import type { ToId } from "./events.ts";
import { lineUp, substituteRole } from "./line_ups.ts";
import { toNumber } from "./nodes.ts";
import { has, type OptaMatch, qualifierValue, type Side, type SourceId } from "./records.ts";
import type { Moment } from "./timeline.ts";

/** Pairs each player who comes on with the one who goes off: as Opta ties them, or else in turn. */
function substitutions(own: readonly Moment[], toId: ToId): TeamSheet["substitutions"] {
  const leaving = own.filter(({ event }) => event.type === OptaType.playerOff);
  const id = (moment?: Moment) => moment?.event.player ? toId(moment.event.player) : null;
  const minute = ({ period, seconds }: Moment) => minuteOf(period, seconds);
  const made = own.filter(({ event }) => event.type === OptaType.playerOn).map((on) => {
    const related = toNumber(qualifierValue(on.event, Qualifier.relatedEvent));
    const tied = leaving.findIndex(({ event }) => event.number === related);
    const at = tied >= 0 ? tied : leaving.findIndex((off) => minute(off) === minute(on));
    return { minute: minute(on), on: id(on), off: at < 0 ? null : id(leaving.splice(at, 1)[0]) };
  });
  return [...made, ...leaving.map((off) => ({ minute: minute(off), on: null, off: id(off) }))];
}

function sheetPlayers(
  match: OptaMatch,
  side: Side,
  own: readonly Moment[],
  toId: ToId,
): SheetPlayer[] {
  const players = new Map<SourceId, SheetPlayer>();
  const listed = (id: SourceId): SheetPlayer =>
    players.get(id) ??
      players.set(id, { id: toId(id), starter: false, goals: 0, yellowCard: null, redCard: null })
        .get(id)!;
  for (const { player, starter, role } of lineUp(match, side)) {
    Object.assign(listed(player), { starter }, starter && role ? { role } : {});
  }
  for (const { event, period, seconds } of own) {
    if (event.player === null) continue;
    if (event.type === OptaType.playerOn) {
      listed(event.player).role ??= substituteRole(event) ?? undefined;
    } else if (event.type === OptaType.goal) {
      if (period !== Period.shootOut && !has(event, Qualifier.ownGoal)) {
        listed(event.player).goals++;
      }
    } else if (event.type === OptaType.card) {
      const minute = Math.max(1, minuteOf(period, seconds));
      const sentOff = has(event, Qualifier.redCard) || has(event, Qualifier.secondYellow);
      listed(event.player)[sentOff ? "redCard" : "yellowCard"] ??= minute;
    }
  }
  for (const { id, rating } of side.people) if (rating !== null) listed(id).providerRating = rating;
  return [...players.values()];
}

/** The goals that count for a side, in the shoot-out or before it. */
function goalsFor({ id }: Side, moments: readonly Moment[], shootOut: boolean): number {
  return moments.filter(({ event, period }) =>
    event.type === OptaType.goal && (period === Period.shootOut) === shootOut &&
    (event.team === id) !== has(event, Qualifier.ownGoal)
  ).length;
}

/** The sheet of a match. Where its file gives no score, its events do. */
export function toSheet(
  provider: string,
  match: OptaMatch,
  moments: readonly Moment[],
  toId: ToId,
): Sheet {
  const played = (wanted: number) => moments.some(({ period }) => period === wanted);
  const extraTime = match.extraTime || played(Period.firstExtra) || played(Period.secondExtra);
  // Some feeds write a shoot-out score of 0 for every match.
  const shootOut = played(Period.shootOut) ||
    !!(match.home.shootOutScore || match.away.shootOutScore);
  const duration = shootOut ? "Penalties" : extraTime ? "ExtraTime" : "Regular";
  const [home, away] = [match.home, match.away].map((side): TeamSheet => {
    const own = moments.filter(({ event }) => event.team === side.id);
    return {
      id: toId(side.id),
      name: side.name ?? `Team ${side.id}`,
      score: side.score ?? goalsFor(side, moments, false),
      shootOutScore: shootOut ? side.shootOutScore || goalsFor(side, moments, true) : null,
      players: sheetPlayers(match, side, own, toId),
      substitutions: substitutions(own, toId),
    };
  });
  const { label, winner } = describeResult(home, away, duration);
  return {
    id: toId(match.id),
    ...typeof match.id === "string" && { sourceId: match.id },
    provider,
    competition: match.competition === null ? null : toId(match.competition),
    season: match.season === null ? null : toId(match.season),
    competitionName: match.competitionName,
    seasonName: match.seasonName,
    international: match.international,
    kickoff: match.kickoff,
    label,
    status: match.status,
    duration,
    ...shootOut && !extraTime && { straightToPenalties: true },
    venue: match.venue,
    gameweek: match.gameweek,
    winner,
    home,
    away,
    ...match.home.score === null && { assumed: ["the score is counted from the events"] },
  };
}
