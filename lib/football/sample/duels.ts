import { succeeds } from "./chance.ts";
import { type Game, marker, minuteOf, play, record, type Step, turnOver } from "./game.ts";
import { inBox, mirrored, near, placeholder, type Point, point } from "./pitch.ts";
import { gather } from "./shots.ts";
import { type Actor, leavePitch } from "./side.ts";
import { KIND, type Kind, TAG } from "../providers/sample/events.ts";

type Outcome = "won" | "neutral" | "lost";

const OUTCOME_TAGS: Record<Outcome, number[]> = {
  won: [TAG.won, TAG.accurate],
  neutral: [TAG.neutral, TAG.accurate],
  lost: [TAG.lost, TAG.inaccurate],
};
const OPPOSITE = { won: "lost", neutral: "neutral", lost: "won" } as const;
const RATE = { neutral: 0.2, unnamed: 0.03, foul: 0.3, foulInBox: 0.05, yellow: 0.16, red: 0.003 };
const FEWEST_OUTFIELD = 8;
const COVER_IN_BOX = 0.7;
const KEEPERS_REACH = 2.2;

/** Records a duel from both sides, as the stream does, and gives its outcome for the holder. */
function contest(game: Game, kind: Kind, rival: Actor, to: Point, handicap = 0): Outcome {
  const { random, ball } = game;
  const edge = 0.55 * (game.holder.ability - rival.ability) - handicap;
  const outcome = random() < RATE.neutral ? "neutral" : succeeds(random, edge) ? "won" : "lost";
  play(game, kind, to, OUTCOME_TAGS[outcome]);
  record(
    game,
    kind === KIND.attackingDuel ? KIND.defendingDuel : kind,
    [game.defence, random() < RATE.unnamed ? undefined : rival],
    [mirrored(ball), mirrored(to)],
    OUTCOME_TAGS[OPPOSITE[outcome]],
  );
  return outcome;
}

/** Decides on a card, notes it on the sheet and gives its tags. */
function book(game: Game, offender: Actor): number[] {
  const draw = game.random();
  // A booked player takes more care.
  if (draw >= RATE.yellow * (offender.yellow ? 0.3 : 1)) return [];
  if (draw >= RATE.red && !offender.yellow) {
    offender.yellow = minuteOf(game);
    return [TAG.yellow];
  }
  if (game.defence.outfield.length <= FEWEST_OUTFIELD) return [];
  offender.red = minuteOf(game);
  leavePitch(game.defence, offender);
  return [offender.yellow ? TAG.secondYellow : TAG.red];
}

function foul(game: Game, offender: Actor): Step {
  const { random, defence } = game;
  const place = mirrored(game.ball);
  const event = record(game, KIND.foul, [defence, offender], [place, near(random, place, 3)]);
  event.tags = book(game, offender).map((id) => ({ id }));
  if (!offender.red && random() < 0.02) record(game, KIND.protest, [defence, offender], [place]);
  return inBox(game.ball) ? "penalty" : "freeKick";
}

/** The holder takes on a defender, or fights one for a loose ball. */
export function groundDuel(game: Game, kind: Kind): Step {
  const { random, ball } = game;
  const rival = marker(game);
  const to = near(random, point(ball.x + 2, ball.y), 5);
  const outcome = contest(game, kind, rival, to, inBox(ball) ? COVER_IN_BOX : 0);
  if (outcome !== "lost") {
    const fouled = random() < (inBox(game.ball) ? RATE.foulInBox : RATE.foul);
    return fouled ? foul(game, rival) : "onBall";
  }
  turnOver(game, rival);
  return game.ball.x < 18 && random() < 0.5 ? "clearance" : "onBall";
}

/** The holder jumps for a long ball or a cross, against the keeper if it drops near the goal. */
export function highBall(game: Game): Step {
  const { random, defence, ball } = game;
  if (ball.x > 70 && random() < 0.3) {
    const positions = [placeholder(random), mirrored(ball)];
    record(game, KIND.leavingLine, [defence, defence.keeper], positions);
    const outcome = contest(game, KIND.airDuel, defence.keeper, ball, KEEPERS_REACH);
    return outcome === "won" ? "header" : gather(game);
  }
  const rival = marker(game);
  if (contest(game, KIND.airDuel, rival, ball) !== "lost") return "header";
  turnOver(game, rival);
  return game.ball.x < 20 ? "clearance" : "header";
}
