/** Cricsheet's JSON format. YAML and CSV are put into this shape, so all pass the same checks. */
import { z } from "zod";
import { DISMISSALS } from "../../match.ts";

const name = z.string().min(1);
const runs = z.int().min(0).max(255);
const label = z.union([z.string(), z.number()]);

const delivery = z.object({
  batter: name,
  bowler: name,
  non_striker: name,
  runs: z.object({
    batter: runs,
    extras: runs,
    total: runs,
    non_boundary: z.boolean().optional(),
  }),
  extras: z.object({
    wides: runs.optional(),
    noballs: runs.optional(),
    byes: runs.optional(),
    legbyes: runs.optional(),
    penalty: runs.optional(),
  }).optional(),
  wickets: z.array(z.object({
    player_out: name,
    kind: z.enum(DISMISSALS),
    fielders: z.array(z.object({ name: z.string().optional() })).optional(),
  })).optional(),
});

const innings = z.object({
  team: name,
  overs: z.array(z.object({ over: z.int().min(0).max(9999), deliveries: z.array(delivery) }))
    .optional(),
  super_over: z.boolean().optional(),
  declared: z.boolean().optional(),
  forfeited: z.boolean().optional(),
  absent_hurt: z.array(name).optional(),
  penalty_runs: z.object({ pre: runs.optional(), post: runs.optional() }).optional(),
  target: z.object({ runs: z.int().optional(), overs: z.number().min(0).optional() }).optional(),
  miscounted_overs: z.record(z.string(), z.unknown()).optional(),
});

const info = z.object({
  dates: z.array(z.iso.date()).min(1),
  match_type: z.enum(["ODI", "Test", "T20", "IT20", "ODM", "MDM"]),
  teams: z.array(name).length(2),
  gender: z.string().optional(),
  team_type: z.string().optional(),
  balls_per_over: z.int().min(1).max(10).optional(),
  overs: z.number().positive().optional(),
  venue: z.string().optional(),
  city: z.string().optional(),
  event: z.object({ name: label.optional(), stage: label.optional(), group: label.optional() })
    .optional(),
  toss: z.object({ winner: name, decision: z.enum(["bat", "field"]) }).optional(),
  outcome: z.object({
    winner: name.optional(),
    result: z.enum(["tie", "draw", "no result"]).optional(),
    eliminator: name.optional(),
    bowl_out: name.optional(),
    method: z.string().optional(),
    by: z.object({
      runs: z.int().optional(),
      wickets: z.int().optional(),
      innings: z.int().optional(),
    }).optional(),
  }).optional(),
  players: z.record(z.string(), z.array(name)).optional(),
  registry: z.object({ people: z.record(z.string(), name) }).optional(),
});

export const cricsheetSchema = z.object({ info, innings: z.array(innings) });

export type CricsheetMatch = z.infer<typeof cricsheetSchema>;
export type CricsheetInfo = z.infer<typeof info>;
export type CricsheetInnings = z.infer<typeof innings>;
export type CricsheetDelivery = z.infer<typeof delivery>;
