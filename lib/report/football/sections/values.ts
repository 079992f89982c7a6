/** What actions are worth: the best players, pairs and eleven, and how good the models are. */
import * as charts from "../../../charts/mod.ts";
import { ROLES } from "../../../football/model/roster.ts";
import { TARGETS } from "../../../football/values/model.ts";
import { regularMinutes } from "../../../football/values/players.ts";
import { describeModels } from "../../../football/values/report.ts";
import { partsOf, type Values } from "../../../football/values/values.ts";
import { DugoutError } from "../../../io/errors.ts";
import { counted } from "../../../io/words.ts";
import type { Draft } from "../draft.ts";
import { type Content, grid, h, note, notice, panel } from "../../html.ts";
import { rankColumn, stacked, table } from "../../table.ts";
import { best, fixed, signed } from "../../words.ts";
import { TOP } from "./leaders.ts";

/** A row of `values.players`. */
export type ValuedPlayer =
  & { role: string | null }
  & Record<"player_id" | "minutes" | "vaep" | "vaep_per_90" | "xg" | "xt" | "goals", number>;

type Pair =
  & { team: string }
  & Record<"player_a" | "player_b" | "links" | "joint_vaep", number>;

const OUTCOMES = {
  xg: "A shot goes in (xG)",
  scores: "The team scores",
  concedes: "The team concedes",
  keeps: "It keeps the ball",
  loses: "It loses the ball",
};
/** Fewer goals than this above the expected are not worth a sentence. */
const NOTABLE_FINISHING = 2;
const FORMATION = "4-3-3";

function playersPanel(draft: Draft, values: Values, minMinutes: number): Content {
  const rows = values.topPlayers({ limit: TOP, minMinutes }).objects() as ValuedPlayer[];
  const leaders = best(rows, (row) => row.vaep_per_90);
  if (leaders.length === 1 && rows[0].vaep_per_90 > 0) {
    const rate = fixed(rows[0].vaep_per_90, 2);
    draft.find(
      "Most valuable actions",
      `${rate} per 90`,
      `${draft.player(rows[0].player_id)}'s actions were worth ${rate} goals per 90 minutes ` +
        `(VAEP), the most of anyone with ${counted(minMinutes, "minute")} or more.`,
    );
  }
  return panel(
    "Most valuable players",
    table("Most valuable players", rows, [
      rankColumn(rows, (row) => row.vaep_per_90),
      ["Player", (row) => stacked(draft.player(row.player_id), draft.sides(row.player_id)), "text"],
      ["xG", (row) => fixed(row.xg, 1), "extra"],
      ["VAEP", (row) => fixed(row.vaep, 1)],
      ["Per 90", (row) => fixed(row.vaep_per_90, 2), "key"],
    ]),
    note(`Among those with ${counted(minMinutes, "minute")} or more.`),
  );
}

function pairsPanel(draft: Draft, values: Values): Content {
  const rows = values.topPairs({ limit: TOP }).objects() as Pair[];
  const names = (row: Pair) => `${draft.player(row.player_a)} and ${draft.player(row.player_b)}`;
  if (best(rows, (row) => row.joint_vaep).length === 1 && rows[0].joint_vaep > 0) {
    const worth = `${fixed(rows[0].joint_vaep, 1)} goals`;
    draft.find(
      "Best pair",
      worth,
      `${names(rows[0])} combined ${
        counted(rows[0].links, "time")
      } for a joint VAEP of ${worth}, ` +
        "more than any other two team-mates.",
    );
  }
  return panel(
    "Top pairs",
    table("Top pairs", rows, [
      rankColumn(rows, (row) => row.joint_vaep),
      ["Pair", (row) => stacked(names(row), draft.team(row.team)), "text"],
      ["Links", (row) => fixed(row.links), "extra"],
      ["VAEP", (row) => fixed(row.joint_vaep, 1), "key"],
    ]),
    note("A link is one's action straight after the other's; joint VAEP adds up both actions."),
  );
}

/** Left free, the search fields five forwards, whose actions are worth most. */
function elevenOf(values: Values, minMinutes: number): ValuedPlayer[] {
  const pick = (formation?: string) =>
    values.bestEleven({ minMinutes, formation }).objects() as ValuedPlayer[];
  try {
    return pick(FORMATION);
  } catch (error) {
    if (error instanceof DugoutError) return pick();
    throw error;
  }
}

function elevenPanel(draft: Draft, values: Values, minMinutes: number): Content {
  const members = elevenOf(values, minMinutes);
  const lines = ROLES.map((role) => members.filter((member) => member.role === role));
  const spot = ({ player_id: id, vaep_per_90: rate }: ValuedPlayer) =>
    h("li", {}, h("b", {}, signed(rate, 2)), draft.player(id));
  return panel(
    `Best eleven, ${lines.slice(1).map(({ length }) => length).join("-")}`,
    h("div", { class: "eleven" }, lines.toReversed().map((line) => h("ul", {}, line.map(spot)))),
    note(
      "By VAEP per 90, shrunk towards 0 for those with few minutes, and with goals prevented in " +
        "place of a keeper's saves; the figures are plain VAEP per 90." +
        " Each plays in the line of their listed role; left and right mean nothing.",
    ),
  );
}

function accuracyPanel({ report }: Values): Content {
  return panel(
    "How good the models are",
    table("Accuracy of the value models", TARGETS, [
      [
        "Outcome",
        (label) => stacked(OUTCOMES[label], counted(report[label].count, "case")),
        "text",
      ],
      ["AUC", (label) => fixed(report[label].auc, 3)],
      ["Brier", (label) => fixed(report[label].brier, 4), "key"],
      ["Baseline", (label) => fixed(report[label].base_brier, 4)],
    ]),
    note(
      `All out of sample. ${
        describeModels(report)
      } A lower Brier score is better; the baseline always gives ` +
        "the training matches' rate. An AUC of 0.5 is a guess, and 1 is perfect. All but xG look " +
        `${
          counted(report.k, "action")
        } ahead, the action itself included. Its result is known, so ` +
        "a goal counts as foreseen, which flatters the rows for scoring and conceding.",
    ),
  );
}

function findFinisher(draft: Draft, values: Values): void {
  const surplus = ({ goals, xg }: ValuedPlayer) => goals - xg;
  const [top, level] = best(values.players.objects() as ValuedPlayer[], surplus);
  if (!top || level || surplus(top) < NOTABLE_FINISHING) return;
  draft.find(
    "Goals above expected",
    signed(surplus(top), 1),
    `${draft.player(top.player_id)} scored ${top.goals} from chances worth ${fixed(top.xg, 1)} ` +
      "expected goals, the widest surplus of any player.",
  );
}

export function valuesSection(draft: Draft, values: Values): Content {
  const { model, warnings } = values.report;
  const minMinutes = regularMinutes(partsOf(values).summary.players);
  const panels = grid(
    draft.attempt("Most valuable players", () => playersPanel(draft, values, minMinutes)),
    draft.attempt("Top pairs", () => pairsPanel(draft, values)),
    draft.attempt("Best eleven", () => elevenPanel(draft, values, minMinutes)),
    draft.chart("Value map", (options) => charts.valueMap(values, undefined, options)),
    draft.attempt("Accuracy of the values", () => accuracyPanel(values)),
    draft.chart("Calibration of xG", (options) => charts.valueCalibration(values, "xg", options)),
  );
  findFinisher(draft, values);
  return [
    note(
      "VAEP values an action, in goals, by how it changes the team's chances of scoring and " +
        "conceding soon after. xG is the chance that a shot goes in, and xT the threat added by " +
        `moving the ball. Model: ${model === "trees" ? "boosted trees" : "logistic regression"}.`,
    ),
    warnings.map(notice),
    panels,
  ];
}
