import { jitter, pickWeighted, succeeds } from "./chance.ts";
import { groundDuel } from "./duels.ts";
import {
  ballOut,
  footTag,
  type Game,
  nearby,
  play,
  record,
  type Step,
  touchline,
  turnOver,
} from "./game.ts";
import {
  inBox,
  metres,
  near,
  PENALTY_SPOT,
  placeholder,
  type Point,
  point,
  standing,
} from "./pitch.ts";
import { gather, ownGoal } from "./shots.ts";
import type { Actor } from "./side.ts";
import { accuracyTag, KIND, type Kind, TAG } from "../providers/sample/events.ts";

const LONG_METRES = 36;
const USUAL_PASS_METRES = 20;
const SKILL_WEIGHT = 0.42;
const CROWDED_BOX = 1.3;
const RATE = { offside: 0.045, outOfPlay: 0.6, ownGoal: 0.008 };

/** A team-mate to pass to: close ones, those further forward and better players are preferred. */
function chooseReceiver(game: Game, range: number): Actor {
  const { random, attack, ball, holder } = game;
  if (holder !== attack.keeper && ball.x < 40 && random() < 0.11) return attack.keeper;
  return pickWeighted(random, attack.outfield, (mate) => {
    if (mate === holder) return 0;
    const place = standing(mate.slot, ball);
    const remoteness = 1 + (metres(ball, place) / range) ** 2;
    const appeal = Math.max(0.2, 1 + 0.025 * (place.x - ball.x) + 0.12 * mate.ability);
    return appeal / (remoteness * remoteness);
  });
}

function openPlayKind(game: Game, to: Point): Kind {
  const long = metres(game.ball, to) > LONG_METRES;
  if (game.holder === game.attack.keeper) {
    return long ? KIND.launch : game.random() < 0.4 ? KIND.handPass : KIND.simplePass;
  }
  if (long) return game.ball.x < 25 ? KIND.launch : KIND.highPass;
  return to.x > 78 && to.x - game.ball.x > 14 ? KIND.smartPass : KIND.simplePass;
}

/** Long passes fail more often, and so do those into the crowded last third. */
function passLogOdds(game: Game, kind: Kind, to: Point): number {
  const ease = kind === KIND.throwIn || kind === KIND.freeKick
    ? 3.9
    : kind === KIND.headPass
    ? 1.8
    : 3.2;
  const difficulty = 0.05 * metres(game.ball, to) + 0.03 * Math.max(0, to.x - 65) +
    (inBox(to) ? CROWDED_BOX : 0);
  return ease - difficulty + SKILL_WEIGHT * game.holder.ability;
}

function intercepted(game: Game): Step {
  if (game.ball.x > 92) return game.random() < 0.5 ? gather(game) : ballOut(game, "goalKick");
  turnOver(game);
  if (game.ball.x < 22 && game.random() < 0.6) return "clearance";
  if (game.random() < 0.35) return groundDuel(game, KIND.looseBallDuel);
  play(game, KIND.touch, near(game.random, game.ball, 5), [TAG.interception]);
  return "onBall";
}

function offside(game: Game): Step {
  record(game, KIND.offside, [game.attack, game.holder], [game.ball, placeholder(game.random)]);
  turnOver(game);
  return "freeKick";
}

/** The holder passes: as `restart` says, or else in the way that the distance calls for. */
export function pass(game: Game, restart?: Kind, range = USUAL_PASS_METRES): Step {
  const { random } = game;
  const receiver = chooseReceiver(game, range);
  const aim = near(random, standing(receiver.slot, game.ball), receiver.role === "GK" ? 6 : 13);
  const kind = restart ?? openPlayKind(game, aim);
  const long = metres(game.ball, aim) > LONG_METRES;
  const accurate = succeeds(random, passLogOdds(game, kind, aim));
  const out = !accurate && Math.abs(aim.y - 50) > 15 && random() < RATE.outOfPlay;
  const tags: number[] = kind === KIND.smartPass ? [TAG.through] : [];
  // The stream gives a goal kick neither an accuracy nor a start.
  if (kind !== KIND.goalKick) tags.push(accuracyTag(accurate));
  const event = play(game, kind, out ? touchline(aim) : aim, tags);
  if (kind === KIND.goalKick) event.positions[0] = placeholder(random);
  if (!accurate) return out ? ballOut(game, "throwIn") : intercepted(game);
  game.holder = receiver;
  game.supply = kind === KIND.goalKick ? undefined : event;
  if (!restart && aim.x > 72 && random() < RATE.offside) return offside(game);
  return long && receiver.role !== "GK" && random() < 0.6 ? "highBall" : "onBall";
}

/** The holder lifts the ball into the box, in open play or from a set piece. */
export function cross(game: Game, kind: Kind): Step {
  const { random, holder } = game;
  const aim = near(random, PENALTY_SPOT, 9);
  const accurate = succeeds(random, (kind === KIND.cross ? -0.4 : 0.3) + 0.3 * holder.ability);
  const foot = kind === KIND.cross ? [footTag(holder)] : [];
  const event = play(game, kind, aim, [...foot, TAG.high, accuracyTag(accurate)]);
  if (accurate) {
    game.holder = nearby(game, game.attack, aim, kind === KIND.cross ? 10 : 40, holder);
    game.supply = event;
    return random() < 0.7 ? "highBall" : "onBall";
  }
  if (random() < 0.25) return random() < 0.5 ? gather(game) : ballOut(game, "goalKick");
  turnOver(game);
  return random() < RATE.ownGoal ? ownGoal(game) : "clearance";
}

/** The holder gets the ball away from goal, caring little where it lands. */
export function clearance(game: Game): Step {
  const { random, ball, holder } = game;
  const fate = random();
  const upfield = point(ball.x + 12 + random() * 30, ball.y + jitter(random, 45));
  const behind = fate < 0.22 && ball.x < 18;
  const out = !behind && fate < 0.5;
  const kept = fate > 0.78;
  const to = behind ? { y: upfield.y, x: 0 } : out ? touchline(upfield) : upfield;
  play(game, KIND.clearance, to, [TAG.interception, accuracyTag(kept)]);
  if (behind || out) return ballOut(game, behind ? "corner" : "throwIn");
  if (kept) game.holder = nearby(game, game.attack, to, 8, holder);
  else turnOver(game);
  return random() < 0.4 ? groundDuel(game, KIND.looseBallDuel) : "onBall";
}
