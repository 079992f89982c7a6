import type { Random } from "../../stats/random.ts";
import { pickWeighted } from "./chance.ts";
import { metres, mirrored, placeholder, type Point, standing } from "./pitch.ts";
import type { Actor, Side } from "./side.ts";
import { KIND, type Kind, type SampleEvent, TAG } from "../providers/sample/events.ts";

/** What happens next. Each step of play records its events and names the step that follows. */
export type Step =
  | "kickOff"
  | "onBall"
  | "header"
  | "highBall"
  | "clearance"
  | "throwIn"
  | "goalKick"
  | "corner"
  | "freeKick"
  | "penalty";

/** A match in progress. */
export interface Game {
  random: Random;
  matchId: number;
  firstEventId: number;
  events: SampleEvent[];
  period: "1H" | "2H";
  second: number;
  /** The team with the ball, from whose side `ball` is seen. */
  attack: Side;
  defence: Side;
  holder: Actor;
  ball: Point;
  /** The pass that found the holder, which a shot turns into a key pass or an assist. */
  supply?: SampleEvent;
}

/** Who acts: a player of a side, or nobody that the provider could name. */
type Agent = readonly [Side, Actor | undefined];

/** Moves the clock on and records an event. */
export function record(
  game: Game,
  kind: Kind,
  [side, actor]: Agent,
  positions: Point[],
  tags: number[] = [],
): SampleEvent {
  game.second += kind.lead * (0.5 + game.random());
  const event: SampleEvent = {
    eventId: kind.eventId,
    subEventName: kind.subEventName,
    tags: tags.map((id) => ({ id })),
    playerId: actor?.id ?? 0,
    positions,
    matchId: game.matchId,
    eventName: kind.eventName,
    teamId: side.club.id,
    matchPeriod: game.period,
    eventSec: Math.round(game.second * 1000) / 1000,
    subEventId: kind.subEventId,
    id: game.firstEventId + game.events.length,
  };
  game.events.push(event);
  return event;
}

/** Records the holder playing the ball to `to`, and moves it there. */
export function play(game: Game, kind: Kind, to: Point, tags?: number[]): SampleEvent {
  const event = record(game, kind, [game.attack, game.holder], [game.ball, to], tags);
  game.ball = to;
  return event;
}

export function minuteOf(game: Game): number {
  return Math.floor(game.second / 60) + (game.period === "1H" ? 1 : 46);
}

export function footTag(actor: Actor): number {
  return actor.leftFooted ? TAG.leftFoot : TAG.rightFoot;
}

/** An outfield player of `side`, the likelier the closer to `place`; `reach` is in metres. */
export function nearby(game: Game, side: Side, place: Point, reach = 8, except?: Actor): Actor {
  return pickWeighted(game.random, side.outfield, (actor) => {
    const remoteness = 1 + (metres(standing(actor.slot, place), place) / reach) ** 2;
    return actor === except ? 0 : 1 / (remoteness * remoteness);
  });
}

/** The defender who gets to the ball. */
export function marker(game: Game): Actor {
  return nearby(game, game.defence, mirrored(game.ball));
}

/** Gives the ball, where it lies, to a player of the other team. */
export function turnOver(game: Game, to: Actor = marker(game)): void {
  [game.attack, game.defence] = [game.defence, game.attack];
  game.ball = mirrored(game.ball);
  game.holder = to;
  game.supply = undefined;
}

/** The team with the ball has put it out of play, so the other restarts. */
export function ballOut<Restart extends Step>(game: Game, restart: Restart): Restart {
  record(game, KIND.ballOut, [game.attack, undefined], [game.ball, placeholder(game.random)]);
  turnOver(game, game.defence.keeper);
  return restart;
}

/** The point on the nearer touchline, level with `place`. */
export function touchline({ x, y }: Point): Point {
  return { y: y < 50 ? 0 : 100, x };
}
