import { z } from "zod";
import { cleanText } from "../../../io/words.ts";
import { neutralId } from "../../model/ids.ts";
import { optionalText } from "../fields.ts";

/** Together these keep an event's id, which is made of its match's id and its index, exact. */
const ID_LIMIT = 10_000_000_000;
const INDEX_LIMIT = 100_000;

/** Our id for one of StatsBomb's players, teams, matches, competitions or seasons. */
export function ownId(id: number): number {
  return neutralId(1, id);
}

export function eventId(match: number, index: number): number {
  return ownId(match * INDEX_LIMIT + index);
}

const id = z.number().int().min(0).lt(ID_LIMIT);
const name = z.string().transform(cleanText);
const named = z.object({ name: z.string() }).nullish();
const person = z.object({ id, name: z.string().nullish() });
const position = z.object({ id: z.number() }).nullish();
const flag = z.boolean().nullish();
const place = z.array(z.number().nullable()).nullish();
const score = z.number().int().min(0).nullish();

export const competitionRecord = z.object({
  competition_id: id,
  season_id: id,
  competition_name: name,
  season_name: name,
  competition_international: flag,
  country_name: optionalText,
  competition_gender: optionalText,
});

export const matchRecord = z.object({
  match_id: id,
  match_date: z.iso.date("expected a date such as 2015-03-22"),
  kick_off: z.string().nullish(),
  competition: z.object({ competition_id: id.nullish(), competition_name: optionalText }).nullish(),
  season: z.object({ season_id: id.nullish(), season_name: optionalText }).nullish(),
  home_team: z.object({ home_team_id: id, home_team_name: name }),
  away_team: z.object({ away_team_id: id, away_team_name: name }),
  home_score: score,
  away_score: score,
  match_week: z.number().int().nullish(),
  stadium: z.object({ name: optionalText }).nullish(),
}).refine(
  (match) => match.home_team.home_team_id !== match.away_team.away_team_id,
  "expected two different teams",
);

export const lineupRecord = z.compile(z.object({
  team_id: id,
  lineup: z.array(z.object({
    player_id: id,
    player_name: z.string(),
    player_nickname: z.string().nullish(),
    country: named,
    positions: z.array(z.object({ position_id: z.number(), start_reason: z.string().nullish() }))
      .nullish(),
  })),
}));

/** What an event says under the key of its type. The types share most of their fields. */
const details = z.object({
  type: named,
  outcome: named,
  body_part: named,
  height: named,
  technique: named,
  card: named,
  end_location: place,
  replacement: person.nullish(),
  recipient: person.nullish(),
  statsbomb_xg: z.number().nullish(),
  aerial_won: flag,
  cross: flag,
  deflected: flag,
  deflection: flag,
  first_time: flag,
  goal_assist: flag,
  recovery_failure: flag,
  shot_assist: flag,
  through_ball: flag,
}).nullish();

export const eventRecord = z.compile(z.object({
  id: z.string().nullish(),
  index: z.number().int().min(0).lt(INDEX_LIMIT),
  period: z.number().int().min(1).max(5),
  timestamp: z.string(),
  type: z.object({ name: z.string() }),
  team: z.object({ id, name: optionalText }),
  player: person.nullish(),
  position,
  play_pattern: named,
  possession: z.number().nullish(),
  duration: z.number().nullish(),
  related_events: z.array(z.string()).nullish(),
  location: place,
  under_pressure: flag,
  out: flag,
  tactics: z.object({ lineup: z.array(z.object({ player: person, position })) }).nullish(),
  "50_50": details,
  bad_behaviour: details,
  ball_receipt: details,
  ball_recovery: details,
  block: details,
  carry: details,
  clearance: details,
  dribble: details,
  duel: details,
  foul_committed: details,
  goalkeeper: details,
  interception: details,
  miscontrol: details,
  pass: details,
  shot: details,
  substitution: details,
}));

export type CompetitionRecord = z.infer<typeof competitionRecord>;
export type MatchRecord = z.infer<typeof matchRecord>;
export type LineupRecord = z.infer<typeof lineupRecord>;
export type EventRecord = z.infer<typeof eventRecord>;
export type Details = NonNullable<z.infer<typeof details>>;

/** An event has the details of one type at most. */
export function detailsOf(event: EventRecord): Details {
  return event.pass ?? event.carry ?? event.ball_receipt ?? event.ball_recovery ?? event.duel ??
    event.dribble ?? event.clearance ?? event.block ?? event.foul_committed ?? event.goalkeeper ??
    event.shot ?? event.miscontrol ?? event.interception ?? event.substitution ?? event["50_50"] ??
    event.bad_behaviour ?? {};
}
