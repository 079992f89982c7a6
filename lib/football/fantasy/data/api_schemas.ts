/** The parts of the API's responses that are read. Its other fields come and go. */
import { z } from "zod";
import { COUNTS, OPTIONAL_COUNTS } from "./model.ts";

const id = z.int();
/** Many decimals come as text, and may be null. */
const decimal = z.union([z.number(), z.string().regex(/^-?\d+(\.\d+)?$/).transform(Number)], {
  error: "expected a number",
}).nullish();
const time = z.iso.datetime({ offset: true }).transform((text) => Date.parse(text));

type CountName = typeof COUNTS[number] | typeof OPTIONAL_COUNTS[number];
const counts = {
  ...Object.fromEntries([...COUNTS, ...OPTIONAL_COUNTS].map((name) => [name, decimal])) as Record<
    CountName,
    typeof decimal
  >,
  minutes: z.number(),
  total_points: z.number(),
};

export const bootstrapSchema = z.object({
  total_players: decimal,
  events: z.array(z.object({ id, deadline_time: time, is_next: z.boolean() })).min(1),
  teams: z.array(z.object({ id, code: id, name: z.string(), short_name: z.string() })).min(1),
  elements: z.array(z.object({
    ...counts,
    id,
    code: id,
    web_name: z.string(),
    first_name: z.string().default(""),
    second_name: z.string().default(""),
    element_type: id,
    team: id,
    now_cost: z.number().positive(),
    cost_change_start: decimal,
    status: z.string().default("a"),
    chance_of_playing_next_round: z.number().min(0).max(100).nullish(),
    news: z.string().nullish(),
    ep_next: decimal,
    selected_by_percent: decimal,
    transfers_in_event: decimal,
    transfers_out_event: decimal,
  })).min(1),
});

const earners = z.array(z.object({ element: id }));

export const fixturesSchema = z.array(z.object({
  id,
  event: id.nullable(),
  kickoff_time: time.nullable(),
  team_h: id,
  team_a: id,
  team_h_score: decimal,
  team_a_score: decimal,
  started: z.boolean().nullish(),
  finished: z.boolean(),
  finished_provisional: z.boolean().nullish(),
  stats: z.array(z.object({ h: earners, a: earners })).default([]),
}));

export const summarySchema = z.object({
  history: z.array(z.object({
    ...counts,
    element: id,
    fixture: id,
    round: id,
    kickoff_time: time,
    was_home: z.boolean(),
    opponent_team: id,
    team_h_score: decimal,
    team_a_score: decimal,
    value: z.number(),
    selected: decimal,
    transfers_in: decimal,
    transfers_out: decimal,
  })),
});

export const liveSchema = z.object({
  elements: z.array(z.object({
    id,
    stats: z.object(counts),
    explain: z.array(z.object({
      fixture: id,
      stats: z.array(z.object({
        identifier: z.string(),
        value: z.number(),
        points: z.number(),
        points_modification: decimal,
      })),
    })),
  })),
});
