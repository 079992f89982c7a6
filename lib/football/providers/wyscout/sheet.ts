import { z } from "zod";
import { cleanText } from "../../../io/words.ts";
import { dateReadings } from "../../../io/tables/dates.ts";
import { DURATIONS, type Sheet, STATUSES, type TeamSheet } from "../../model/match.ts";
import { describeCompetition } from "./competitions.ts";
import { id, optionalText } from "../fields.ts";

const count = z.number().int().min(0);

/** The sheet writes its numbers as text, and none as "0" or "null". */
const written = z.union([count, z.string().regex(/^(\d+|null)?$/, "expected a number")]).nullish();

const listed = z.object({ playerId: id, goals: written, yellowCards: written, redCards: written });

const side = z.object({
  teamId: id,
  side: z.enum(["home", "away"]),
  score: count,
  scoreET: count.nullish(),
  scoreP: count.nullish(),
  formation: z.object({
    lineup: z.array(listed).max(99),
    bench: z.array(listed).max(99).nullish(),
    substitutions: z.union([
      z.array(z.object({ playerIn: id, playerOut: id, minute: z.number().min(0) })).max(99),
      z.literal("null"),
    ]).nullish(),
  }).nullish(),
});

/** `2017-08-11 18:45:00`, or another spelling with one reading, as ISO 8601; else null. */
function isoMoment(text: string): string | null {
  const parts = /^(.+?)(?:[ T](\d\d?):(\d\d)(:\d\d)?(?:\.\d+)?(?:Z| UTC|\+00:?00)?)?$/.exec(text);
  const [, day = "", hour = "0", minute = "00", second = ":00"] = parts ?? [];
  // A time that is left over is in another zone or on a 12-hour clock.
  if (day.includes(":")) return null;
  const [date, other] = [...new Set(Object.values(dateReadings(day)).filter(Boolean))];
  const moment = `${date}T${hour.padStart(2, "0")}:${minute}${second}Z`;
  return date && !other && new Date(moment).toJSON()?.startsWith(date) ? moment : null;
}

export const matchRecord = z.compile(z.object({
  wyId: id,
  competitionId: id.nullish(),
  seasonId: id.nullish(),
  dateutc: z.string().refine(isoMoment, "expected a time such as 2017-08-11 18:45:00"),
  label: z.string(),
  status: z.enum(STATUSES),
  duration: z.enum(DURATIONS).nullish(),
  venue: optionalText,
  gameweek: z.number().int().nullish(),
  winner: id.nullish(),
  teamsData: z.record(z.string(), side).refine((teams) => {
    const [a, b, ...more] = Object.values(teams);
    return b !== undefined && more.length === 0 && a.side !== b.side && a.teamId !== b.teamId;
  }, "expected one home and one away team"),
}));

type MatchRecord = z.infer<typeof matchRecord>;

function teamSheet(
  record: MatchRecord,
  which: "home" | "away",
  name: string | undefined,
): TeamSheet {
  const team = Object.values(record.teamsData).find(({ side }) => side === which)!;
  const { lineup = [], bench, substitutions } = team.formation ?? {};
  return {
    id: team.teamId,
    name: name ?? `Team ${team.teamId}`,
    // `scoreET` includes the first 90 minutes, and is 0 when there was no extra time.
    score: Math.max(team.score, team.scoreET ?? 0),
    shootOutScore: record.duration === "Penalties" ? team.scoreP ?? 0 : null,
    // The sheet's `ownGoals` is noise, and its cards are minutes, not counts.
    players: [...lineup, ...bench ?? []].map((player, i) => ({
      id: player.playerId,
      starter: i < lineup.length,
      goals: Number(player.goals) || 0,
      yellowCard: Number(player.yellowCards) || null,
      redCard: Number(player.redCards) || null,
    })).filter((player) => player.id !== 0),
    substitutions: (Array.isArray(substitutions) ? substitutions : []).map((change) => ({
      minute: change.minute,
      on: change.playerIn || null,
      off: change.playerOut || null,
    })),
  };
}

/** The score decides, then the shoot-out: the record names no winner for some decided matches. */
function winnerOf(record: MatchRecord, home: TeamSheet, away: TeamSheet): number | null {
  if (record.status !== "Played") return null;
  const lead = home.score - away.score || (home.shootOutScore ?? 0) - (away.shootOutScore ?? 0);
  if (lead !== 0) return lead > 0 ? home.id : away.id;
  return record.duration === "Penalties" && record.winner || null;
}

export function toSheet(record: MatchRecord): Sheet {
  const label = cleanText(record.label);
  const names = label.replace(/, \d+ - \d+( \(.\))?$/, "").split(" - ");
  const [homeName, awayName] = names.length === 2 ? names : [];
  const [home, away] = [teamSheet(record, "home", homeName), teamSheet(record, "away", awayName)];
  return {
    id: record.wyId,
    provider: "wyscout",
    competition: record.competitionId ?? null,
    season: record.seasonId ?? null,
    ...describeCompetition(record.competitionId ?? null, record.seasonId ?? null),
    kickoff: isoMoment(record.dateutc)!,
    label,
    status: record.status,
    duration: record.duration ?? "Regular",
    venue: record.venue,
    gameweek: record.gameweek ?? null,
    winner: winnerOf(record, home, away),
    home,
    away,
  };
}
