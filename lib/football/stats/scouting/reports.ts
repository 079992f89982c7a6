/** Scouting's answers as JSON, which its commands print and its requests give. */
import { z } from "zod";
import { ROLES } from "../../model/roster.ts";
import type { SeasonData } from "../../season_data.ts";
import { compare } from "./compare.ts";
import type { compareOptions, similarOptions } from "./options.ts";
import { findSimilar } from "./similar.ts";

const person = {
  player_id: z.number(),
  name: z.string(),
  short_name: z.string(),
  team: z.string(),
  minutes: z.number(),
};
const byMetric = z.record(z.string(), z.number().nullable());

export const similarResponse = z.strictObject({
  player: z.string(),
  team: z.string(),
  minutes: z.number(),
  min_minutes: z.number().describe("What was asked of the candidates."),
  players: z.array(z.strictObject({
    ...person,
    role: z.enum(ROLES).nullable(),
    age: z.number().nullable(),
    similarity: z.number().describe("100 for the same figures; 37 for two players at random."),
    alike: z.string(),
    differs: z.string(),
  })),
});

export const comparisonResponse = z.strictObject({
  metrics: z.array(z.string()),
  peers: z.int().describe("How many players the percentiles are among."),
  roles: z.array(z.enum(ROLES)).describe("Theirs; empty for any."),
  min_minutes: z.number(),
  players: z.array(z.strictObject({ ...person, values: byMetric, percentiles: byMetric })),
});

export function similarReport(
  data: SeasonData,
  player: string | number,
  options: z.output<typeof similarOptions>,
): z.output<typeof similarResponse> {
  const { model, minMinutes, table } = findSimilar(data, player, options);
  return {
    player: data.shortName(model.player),
    team: data.teamName(model.team),
    minutes: model.minutes,
    min_minutes: minMinutes,
    players: table.objects(),
  };
}

export function comparisonReport(
  data: SeasonData,
  asked: readonly (string | number)[],
  options: z.output<typeof compareOptions>,
): z.output<typeof comparisonResponse> {
  const { players, metrics, scores, peers } = compare(data, asked, options);
  return {
    metrics: metrics.map(({ name }) => name),
    peers: peers.count,
    roles: peers.roles,
    min_minutes: peers.minMinutes,
    players: players.map(({ player, team, minutes }) => {
      const own = scores.filter((score) => score.player === player);
      return {
        player_id: player,
        name: data.player(player).name,
        short_name: data.shortName(player),
        team: data.teamName(team),
        minutes,
        values: Object.fromEntries(own.map(({ metric, value }) => [metric.name, value])),
        percentiles: Object.fromEntries(own.map((one) => [one.metric.name, one.percentile])),
      };
    }),
  };
}
