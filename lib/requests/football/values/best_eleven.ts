/** Request `best_eleven`: the best team that the role rules allow. */
import { z } from "zod";
import { ROLES } from "../../../football/model/roster.ts";
import { bestEleven, ELEVEN_CRITERIA } from "../../../football/values/eleven.ts";
import { per90 } from "../../../football/values/players.ts";
import { nameField, textField } from "../../fields.ts";
import { defineKind } from "../../kind.ts";
import { findPlayer } from "../players.ts";
import {
  choiceField,
  minutesField,
  modelField,
  numberField,
  optional,
  provenance,
  provenanceOf,
  refusingAs,
  rounded,
  teamId,
  valuesOf,
} from "./shared.ts";

const MOST_NAMES = 1000;

export const kind = defineKind({
  request: z.object({
    team: optional(nameField),
    players: optional(z.array(nameField).max(MOST_NAMES)),
    by: optional(choiceField(ELEVEN_CRITERIA)),
    formation: optional(textField),
    attack: optional(numberField(z.number().min(0).max(1))),
    min_minutes: minutesField,
    model: modelField,
  }).describe("The best eleven of a team, of a list of players, of both, or of the whole season."),
  response: z.strictObject({
    by: z.enum(ELEVEN_CRITERIA),
    formation: z.string(),
    worth: z.number().describe("What was maximised: the sum of the players' worth."),
    players: z.array(z.strictObject({
      name: z.string(),
      role: z.enum(ROLES),
      team: z.string().nullable(),
      minutes: z.number(),
      vaep_per_90: z.number(),
      worth: z.number(),
    })),
    ...provenance.shape,
  }),
  async answer(request, context) {
    const parts = await valuesOf(context, request.model);
    const { data, summary } = parts;
    const options = {
      ...request,
      team: teamId(data, request.team),
      players: request.players?.map((name, i) => findPlayer(data, name, `players.${i}`).id),
      minMinutes: request.min_minutes,
    };
    const eleven = refusingAs("Invalid Team", () => bestEleven(data, summary, options));
    return {
      by: eleven.by,
      formation: eleven.formation,
      worth: rounded(eleven.members.reduce((sum, { worth }) => sum + worth, 0)),
      players: eleven.members.map(({ player, team, matches, minutes, vaep, worth }) => ({
        name: data.player(player).name,
        role: data.player(player).role!,
        team: matches > 0 ? data.teamName(team) : null,
        minutes,
        vaep_per_90: rounded(per90(vaep, minutes)),
        worth: rounded(worth),
      })),
      ...provenanceOf(parts),
    };
  },
});
