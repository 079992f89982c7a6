/** Values a season's actions, and sums them up. */
import type { SeasonData } from "../season_data.ts";
import { Scorecard } from "./accuracy.ts";
import { actionsByMatch, matchValues, type ValuedMatch } from "./matches.ts";
import { estimate, type Estimates, type Plan, TARGETS } from "./model.ts";
import { pairTotals } from "./pairs.ts";
import { playerTotals } from "./players.ts";
import { keyed } from "./records.ts";
import type { Summary, Valuation } from "./summary.ts";
import type { Training } from "./training.ts";
import { valueActions } from "./vaep.ts";

type Totals = Pick<Summary, "players" | "sides" | "pairs">;

/** With fewer goals to learn from, the chances of scoring and conceding are mostly noise. */
const ENOUGH_GOALS = 100;

function seasonTotals(data: SeasonData, valued: Iterable<ValuedMatch>): Totals {
  const matches = matchValues(data, valued);
  const outings = matches.flatMap(({ outings }) => outings.map(({ value }) => value));
  return {
    players: playerTotals(outings, ["player"])
      .map((value) => ({ ...value, team: data.club(value.player) ?? value.team })),
    sides: playerTotals(outings, ["player", "team"]),
    pairs: pairTotals(matches.flatMap(({ pairs }) => pairs), ["a", "b", "team"]),
  };
}

/** Values every action of every rated match, and scores the models as it goes. */
export function valueSeason(data: SeasonData, plan: Plan, training: Training): Valuation {
  const [card, estimates] = [new Scorecard(), new Map<number, Estimates>()];
  const valued = actionsByMatch(data, data.rated).map(({ match, actions }) => {
    plan.onProgress(`Valuing match ${estimates.size + 1} of ${data.rated.length}`);
    const model = training.modelFor(match);
    const estimated = estimate(model, actions);
    estimates.set(match.id, estimated);
    card.add(model, actions, estimated);
    return { match, valued: valueActions(actions, estimated) };
  });
  const totals = seasonTotals(data, valued);
  const models = [...new Set(data.rated.map(training.modelFor))];
  const goals = Math.min(...models.map((model) => model.goals));
  const few = `Goals to learn from: only ${goals}, so the values are uncertain. ` +
    "A larger --train-store would help.";
  const { accuracy, calibration } = card.scores();
  const report = {
    ...accuracy,
    model: plan.model,
    k: plan.k,
    matches: data.rated.length,
    training_matches: Math.min(...models.map((model) => model.matches)),
    folds: training.folds,
    rough: plan.rough,
    warnings: [...training.warnings, ...goals < ENOUGH_GOALS ? [few] : []],
  };
  return { summary: { report, calibration, ...totals }, estimatesOf: (id) => estimates.get(id)! };
}

/**
 * The summary of `data`, from the valuation of its whole store. It is added up again from the single
 * actions if `data` is narrowed, or if it was saved by a release that did not tell sides apart.
 */
export function summarise(data: SeasonData, { summary, estimatesOf }: Valuation): Summary {
  const [narrowed, { report }] = [data !== data.whole, summary];
  if (!narrowed && summary.sides) return summary;
  // The folds' own base rates are not saved. The whole store's is about their mean.
  const baseRates = keyed(TARGETS, (target) => report[target].positives / report[target].count);
  const card = new Scorecard();
  const valued = actionsByMatch(data, data.rated).map(({ match, actions }) => {
    const estimated = estimatesOf(match.id);
    if (narrowed) card.add({ k: report.k, baseRates }, actions, estimated);
    return { match, valued: valueActions(actions, estimated) };
  });
  const totals = seasonTotals(data, valued);
  if (!narrowed) return { ...summary, ...totals };
  const { accuracy, calibration } = card.scores();
  return { report: { ...report, ...accuracy, matches: data.rated.length }, calibration, ...totals };
}
