import { pick } from "../../stats/random.ts";
import { succeeds } from "./chance.ts";
import { ballOut, footTag, type Game, marker, play, record, type Step, turnOver } from "./game.ts";
import { GOAL, goalAngle, metres, mirrored, near, placeholder, point } from "./pitch.ts";
import {
  accuracyTag,
  GOAL_ZONES,
  KIND,
  type Kind,
  MISS_ZONES,
  TAG,
} from "../providers/sample/events.ts";

const PENALTY_LOG_ODDS = 1.2;
const HEADER_HANDICAP = 0.9;
const REFLEX_METRES = 17;
const KEEPERS_PLACE = point(6, 50);

/** The hidden truth that an expected-goals model should recover. */
function goalLogOdds(game: Game, kind: Kind, headed: boolean): number {
  const edge = 0.15 * (game.holder.ability - game.defence.keeper.ability);
  if (kind === KIND.penalty) return PENALTY_LOG_ODDS + edge;
  const place = -1.25 + 1.2 * goalAngle(game.ball) - 0.11 * metres(game.ball, GOAL);
  return place + edge - (headed ? HEADER_HANDICAP : 0);
}

/** The keeper's attempt, which carries the goal tag when it fails. */
function dive(game: Game, zone: number, beaten: boolean): void {
  const kind = beaten || metres(game.ball, GOAL) < REFLEX_METRES ? KIND.reflexes : KIND.save;
  const positions = [placeholder(game.random), mirrored(game.ball)];
  const tags = [...beaten ? [TAG.goal] : [], zone, accuracyTag(!beaten)];
  record(game, kind, [game.defence, game.defence.keeper], positions, tags);
}

/** The keeper has the ball in hand. */
export function gather(game: Game): Step {
  turnOver(game, game.defence.keeper);
  game.ball = near(game.random, KEEPERS_PLACE, 6);
  return "onBall";
}

function saved(game: Game, zone: number): Step {
  dive(game, zone, false);
  const fate = game.random();
  gather(game);
  if (fate < 0.55) return "onBall";
  if (fate < 0.85) return ballOut(game, "corner");
  game.holder = pick(game.random, game.attack.outfield.slice(0, 3));
  return "clearance";
}

function blocked(game: Game): Step {
  turnOver(game, marker(game));
  play(game, KIND.touch, near(game.random, game.ball, 6), [TAG.interception]);
  return game.random() < 0.35 ? ballOut(game, "corner") : "clearance";
}

/** The holder shoots from where the ball lies. */
export function shoot(game: Game, kind: Kind = KIND.shot, headed = false): Step {
  const { random, holder, attack } = game;
  const scored = succeeds(random, goalLogOdds(game, kind, headed));
  const onTarget = scored || succeeds(random, -0.9 + 0.35 * holder.ability);
  const charged = !onTarget && !headed && kind !== KIND.penalty && random() < 0.4;
  const zone = pick(random, onTarget ? GOAL_ZONES : MISS_ZONES);
  record(game, kind, [attack, holder], [game.ball, placeholder(random)], [
    ...scored ? [TAG.goal] : [],
    headed ? TAG.head : footTag(holder),
    ...kind === KIND.freeKickShot ? [TAG.direct] : [],
    ...charged ? [TAG.blocked] : kind === KIND.penalty ? [zone] : [TAG.opportunity, zone],
    accuracyTag(onTarget),
  ]);
  if (onTarget || (!charged && random() < 0.5)) {
    game.supply?.tags.unshift({ id: scored ? TAG.assist : TAG.keyPass });
  }
  if (charged) return blocked(game);
  if (!onTarget) return ballOut(game, "goalKick");
  if (!scored) return saved(game, zone);
  dive(game, zone, true);
  holder.goals++;
  attack.score++;
  turnOver(game);
  return "kickOff";
}

/** The holder turns the ball into the team's own net, and so the same team kicks off. */
export function ownGoal(game: Game): Step {
  const { random, attack, ball } = game;
  play(game, KIND.touch, placeholder(random), [TAG.ownGoal]);
  const tags = [TAG.goal, pick(random, GOAL_ZONES), TAG.inaccurate];
  record(game, KIND.reflexes, [attack, attack.keeper], [placeholder(random), ball], tags);
  game.holder.ownGoals++;
  game.defence.score++;
  return "kickOff";
}
