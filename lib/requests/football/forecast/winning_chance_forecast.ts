/** Request 1 with `"model": "forecast"`. */
import { z } from "zod";
import { modelOf } from "../../../football/forecast/forecaster.ts";
import { predict } from "../../../football/forecast/match_forecast.ts";
import { chancesOf } from "../../../football/forecast/score_grid.ts";
import { percent } from "../../../football/ratings/metrics.ts";
import { dataOf } from "../../../football/season.ts";
import { elevensRequest, refuseRetired, resolveElevens } from "../elevens.ts";
import { plainKey } from "../../keys.ts";
import { defineKind } from "../../kind.ts";
import {
  forecasterOf,
  gridField,
  gridResponse,
  percentage,
  percentagesOf,
  rounded,
} from "./shared.ts";

const side = z.strictObject({
  name: z.string(),
  "winning chance": percentage.describe("If the match has a winner. The two sum to 100."),
  win: percentage,
  draw: percentage,
  loss: percentage,
  expected_goals: z.number(),
});

const strength = { attack: z.number(), defence: z.number() };
const explainedTeam = z.strictObject({
  ...strength,
  players: z.array(
    z.strictObject({ id: z.int(), name: z.string(), club: z.string().nullable(), ...strength }),
  ),
});

const explanation = z
  .strictObject({ team1: explainedTeam, team2: explainedTeam, notes: z.array(z.string()) })
  .optional();

export const kind = defineKind({
  request: elevensRequest.extend({
    home: z.string().transform(plainKey).pipe(z.enum(["team1", "team2"])).nullish()
      .describe("team1 or team2. Without it the ground is neutral."),
  }).describe("Win, draw, loss and scores for two elevens on a date."),
  response: z.strictObject({ team1: side, team2: side, grid: gridField, explanation }),
  async answer(request, context) {
    const data = dataOf(await context.season());
    const elevens = resolveElevens(data, request);
    refuseRetired(data, elevens, request.date);
    const sides = elevens.map(({ players }) => ({ players: players.map(({ id }) => id) }));
    // The place of team1 and of team2 in a forecast, which has the home side first.
    const [one, two] = request.home === "team2" ? [1, 0] : [0, 1];
    const model = modelOf(await forecasterOf(context));
    const options = { date: request.date, neutral: !request.home };
    const { means, members, strengths, notes, matches, grid: played } = predict(
      model,
      [sides[one], sides[two]],
      options,
    );
    const grid = one === 0 ? played : played.map((_, a) => played.map((row) => row[a]));
    const [[first, , second], [win, draw, loss]] = [
      chancesOf(grid),
      percentagesOf(chancesOf(grid)),
    ];
    const chance = percent(first / (first + second));
    const explain = (at: number) => ({
      ...strengths[at],
      players: members[at].map(({ id, club, ...own }) => (
        { id, name: data.player(id).name, club: club?.name ?? null, ...own }
      )),
    });
    const source = `From ${matches} matches${
      data.synthetic ? " of the synthetic sample league" : ""
    }.`;
    return {
      team1: {
        name: elevens[0].name,
        "winning chance": chance,
        ...{ win, draw, loss, expected_goals: rounded(means[one], 2) },
      },
      team2: {
        name: elevens[1].name,
        "winning chance": 100 - chance,
        ...{ win: loss, draw, loss: win, expected_goals: rounded(means[two], 2) },
      },
      grid: gridResponse(grid),
      ...request.explain &&
        { explanation: { team1: explain(one), team2: explain(two), notes: [source, ...notes] } },
    };
  },
});
