import { groundDuel, highBall } from "./duels.ts";
import { ballOut, type Game, nearby, play, type Step, touchline } from "./game.ts";
import { clearance, cross, pass } from "./passes.ts";
import { CENTRE, GOAL, inBox, metres, near, PENALTY_SPOT, point } from "./pitch.ts";
import { shoot } from "./shots.ts";
import type { Actor } from "./side.ts";
import { KIND, TAG } from "../providers/sample/events.ts";

const RATE = { duel: 0.16, duelInBox: 0.45, cross: 0.36, run: 0.02, miscontrol: 0.05 };
const SHOOTING_METRES = 31;
const GOAL_AREA = point(5, 50);
/** Wider than in real matches, so that most players have a restart to be rated on. */
const TAKERS_REACH = 70;

function urgeToShoot(game: Game): number {
  const distance = metres(game.ball, GOAL);
  return distance > SHOOTING_METRES ? 0 : 0.95 * Math.exp(-distance / 12);
}

function onBall(game: Game): Step {
  const { random, holder, attack } = game;
  if (holder === attack.keeper) return pass(game, undefined, 30);
  // A short carry leaves no event: it shows as a gap between one event's end and the next's start.
  if (!inBox(game.ball) && random() < 0.5) {
    game.ball = near(random, point(game.ball.x + 4, game.ball.y), 3);
  }
  const { x, y } = game.ball;
  const wide = Math.abs(y - 50) > 21;
  if (random() < urgeToShoot(game)) return shoot(game);
  if (x > 70 && wide && random() < RATE.cross) return cross(game, KIND.cross);
  if (random() < (inBox(game.ball) ? RATE.duelInBox : RATE.duel)) {
    return groundDuel(game, KIND.attackingDuel);
  }
  if (wide && random() < RATE.miscontrol) {
    play(game, KIND.touch, touchline(game.ball));
    return ballOut(game, "throwIn");
  }
  if (x > 75 || random() >= RATE.run) return pass(game);
  play(game, KIND.acceleration, near(random, point(x + 16, y), 6), [TAG.accurate]);
  return "onBall";
}

function header(game: Game): Step {
  const chance = inBox(game.ball) && game.random() < 0.65;
  return chance ? shoot(game, KIND.shot, true) : pass(game, KIND.headPass, 12);
}

/** The best of the players further forward, who takes corners, penalties and shots. */
function specialist(game: Game, role: Actor["role"]): Actor {
  const merit = (actor: Actor): number => actor.ability + (actor.role === role ? 1 : 0);
  return game.attack.outfield.reduce((best, actor) => merit(actor) > merit(best) ? actor : best);
}

function kickOff(game: Game): Step {
  if (game.second > 0) game.second += 50;
  game.ball = CENTRE;
  game.holder = specialist(game, "FW");
  const receiver = nearby(game, game.attack, point(38, 50), 8, game.holder);
  play(game, KIND.simplePass, near(game.random, point(38, 50), 8), [TAG.accurate]);
  game.holder = receiver;
  return "onBall";
}

function throwIn(game: Game): Step {
  game.holder = nearby(game, game.attack, game.ball, TAKERS_REACH);
  return pass(game, KIND.throwIn, 10);
}

function goalKick(game: Game): Step {
  game.ball = GOAL_AREA;
  game.holder = game.attack.keeper;
  return pass(game, KIND.goalKick, 50);
}

function corner(game: Game): Step {
  game.ball = touchline({ y: game.ball.y, x: 100 });
  game.holder = specialist(game, "MD");
  return cross(game, KIND.corner);
}

function freeKick(game: Game): Step {
  const { random, attack, ball } = game;
  if (ball.x > 68) {
    game.holder = specialist(game, "MD");
    const direct = metres(ball, GOAL) < SHOOTING_METRES && random() < 0.6;
    return direct ? shoot(game, KIND.freeKickShot) : cross(game, KIND.freeKickCross);
  }
  game.holder = ball.x < 33 ? attack.keeper : nearby(game, attack, ball, TAKERS_REACH);
  return pass(game, KIND.freeKick);
}

function penalty(game: Game): Step {
  game.ball = PENALTY_SPOT;
  game.holder = specialist(game, "FW");
  return shoot(game, KIND.penalty);
}

type Steps = Partial<Record<Step, (game: Game) => Step>>;

/** The steps that begin with a dead ball, before which teams may make changes. */
export const RESTARTS: Steps = { kickOff, throwIn, goalKick, corner, freeKick, penalty };
export const OPEN_PLAY: Steps = { onBall, header, highBall, clearance };
