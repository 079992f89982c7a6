/** The in-play model as the wicket service keeps and uses it. */
import { FULL_OVERS } from "../laws.ts";
import type { Format, Match } from "../match.ts";
import { Conditions, type SavedConditions } from "./conditions.ts";
import { examples, walkMatches } from "./history.ts";
import { fitInPlay, type InPlayFit, LEAST_MATCHES, outlook, trainingRows } from "./model.ts";
import { type LimitedBall, situations } from "./situation.ts";

/** It survives `JSON.stringify`. */
export interface InPlayModel {
  fit: InPlayFit;
  conditions: SavedConditions;
}

/** A ball that may also name the side in the field. */
export interface LiveBall extends LimitedBall {
  opponent?: string;
}

/** How a match stands after its latest ball. */
export interface LiveOutlook {
  runs: number;
  wickets: number;
  balls_left: number;
  target: number | null;
  /** That the side that is batting wins. */
  batting_chance: number;
  projected_total: number;
}

/** Of matches of one format. Undefined if they have no limit of overs, or are too few. */
export function trainInPlay(matches: readonly Match[]): InPlayModel | undefined {
  if (matches.some(({ format }) => !FULL_OVERS[format])) return undefined;
  const { recorded, conditions } = walkMatches(matches);
  const training = examples(recorded);
  if (training.length < LEAST_MATCHES) return undefined;
  return { fit: fitInPlay(trainingRows(training)), conditions: conditions.save() };
}

/** Gives the outlook after a match's balls so far: null in a super over, or a chase of no known target. */
export function liveOutlook(
  { fit, conditions: saved }: InPlayModel,
  format: Format,
): (balls: readonly LiveBall[]) => LiveOutlook | null {
  const conditions = new Conditions(saved);
  return (balls) => {
    const { innings } = balls.at(-1)!;
    const blind = balls[0].innings > 1 && !balls.some(({ target }) => target);
    if (innings > 2 || blind) return null;
    const sides = [1, 2].map((number) =>
      balls.map((ball) => ball.innings === number ? ball.team : ball.opponent).find(Boolean)
    );
    const now = situations(balls, format).at(-1)!;
    const setting = conditions.setting(balls.find(({ venue }) => venue)?.venue, sides);
    const { chance, projected } = outlook(fit, now, setting);
    return {
      ...{ runs: now.runs, wickets: now.wickets, balls_left: now.ballsLeft, target: now.target },
      batting_chance: innings === 1 ? chance : 1 - chance,
      projected_total: projected,
    };
  };
}
