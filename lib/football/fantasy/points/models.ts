/** A season's deadlines, each with the models that could have been fitted by then. */
import type { FantasySeason } from "../data/model.ts";
import { fitPoints, type PointsModel } from "./appearances.ts";
import { type Deadline, type Examples, walkDeadlines } from "./history.ts";
import { fitSelection, type SelectionModel } from "./selection.ts";

/** The models are fitted again once there is this much more to learn from. */
const GROWTH = 1.12;

export interface Models {
  selection: SelectionModel;
  points: PointsModel;
}

export interface FittedDeadline extends Omit<Deadline, "examples"> {
  models(): Models;
}

/** Fits when first asked, to the examples that there are now. */
function fitWhenAsked(examples: Examples): () => Models {
  const [next, later, returns] = [[...examples.next], [...examples.later], [...examples.returns]];
  let models: Models | undefined;
  return () => models ??= { selection: fitSelection(next, later), points: fitPoints(returns) };
}

/**
 * The deadline of a season's gameweek, by its place. The walk goes no further than it is asked to,
 * and a deadline's forecast does not depend on which others were asked for.
 */
export function seasonDeadlines(
  seasons: readonly FantasySeason[],
  season: FantasySeason,
): (week: number) => FittedDeadline {
  const walk = walkDeadlines(seasons, season);
  const deadlines: FittedDeadline[] = [];
  let learnt = -1;
  return (week) => {
    while (deadlines.length <= week) {
      const { examples, ...known } = walk.next().value as Deadline;
      const stale = examples.next.length > learnt * GROWTH;
      if (stale) learnt = examples.next.length;
      deadlines.push({
        ...known,
        models: stale ? fitWhenAsked(examples) : deadlines.at(-1)!.models,
      });
    }
    return deadlines[week];
  };
}
