import type { Random } from "../../stats/random.ts";
import type { Fixture } from "./fixtures.ts";
import { type Game, minuteOf, type Step } from "./game.ts";
import type { SampleEvent } from "../providers/sample/events.ts";
import { EVENT_IDS_PER_MATCH, FIRST_ID } from "./ids.ts";
import { CENTRE } from "./pitch.ts";
import { pickSide, type Side, substitute } from "./side.ts";
import { OPEN_PLAY, RESTARTS } from "./steps.ts";

/** A finished match, before it is written down. */
export interface Played {
  home: Side;
  away: Side;
  events: SampleEvent[];
}

const HALF_SECONDS = 2700;
const LEAST_ADDED_SECONDS = { "1H": 30, "2H": 170 };

function playHalf(game: Game): void {
  const end = HALF_SECONDS + LEAST_ADDED_SECONDS[game.period] + game.random() * 150;
  let step: Step = "kickOff";
  while (game.second < end || step === "penalty") {
    const restart: ((game: Game) => Step) | undefined = RESTARTS[step];
    if (restart) {
      game.supply = undefined;
      substitute(game.random, game.attack, minuteOf(game));
      substitute(game.random, game.defence, minuteOf(game));
    }
    step = (restart ?? OPEN_PLAY[step]!)(game);
  }
}

export function playMatch(random: Random, fixture: Fixture): Played {
  const home = pickSide(random, fixture, fixture.home);
  const away = pickSide(random, fixture, fixture.away);
  const events: SampleEvent[] = [];
  const half = (period: Game["period"], attack: Side, defence: Side): void =>
    playHalf({
      random,
      matchId: FIRST_ID.match + fixture.index,
      firstEventId: FIRST_ID.event + fixture.index * EVENT_IDS_PER_MATCH,
      events,
      period,
      second: 0,
      attack,
      defence,
      holder: attack.keeper,
      ball: CENTRE,
      supply: undefined,
    });
  half("1H", home, away);
  for (const side of [home, away]) side.halfTimeScore = side.score;
  half("2H", away, home);
  return { home, away, events };
}
