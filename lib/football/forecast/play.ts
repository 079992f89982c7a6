/** Expected goals and threat of stored matches, by models that have seen no later match. */
import type { Pair } from "./football_data.ts";
import type { SeasonData } from "../season_data.ts";
import { type Action, actionsOf } from "../values/actions.ts";
import { fitXg, predictXg, shotsOf, type XgModel } from "../values/xg.ts";
import { fitXt, type XtModel, xtOf } from "../values/xt.ts";
import type { Game } from "./league.ts";
import { type Territory, territoryOf } from "./territory.ts";

/** What each side made of a match. */
export interface Play {
  xg: Pair;
  /** The sum of the gains in expected threat. */
  threat: Pair;
  territory: Pair<Territory>;
  players: ReadonlyMap<number, { xg: number; threat: number }>;
}

interface Valuation {
  /** The models had the league's first so many matches to learn from. */
  seen: number;
  xg: XgModel;
  xt: XtModel;
  plays: Map<Game, Play>;
}

/** The models are first fitted on this many matches, and again each time that the number doubles. */
const FIRST_FIT = 10;
/** More would cost memory and change little. */
const MOST_MATCHES = 320;

function playOf({ clubs }: Game, actions: readonly Action[], models: Valuation): Play {
  const sides: Record<"xg" | "threat", [number, number]> = { xg: [0, 0], threat: [0, 0] };
  const players = new Map<number, { xg: number; threat: number }>();
  const credit = (
    by: { team: number; player: number },
    measure: "xg" | "threat",
    value: number,
  ) => {
    if (value <= 0) return;
    sides[measure][Number(by.team === clubs[1].id)] += value;
    if (!players.has(by.player)) players.set(by.player, { xg: 0, threat: 0 });
    players.get(by.player)![measure] += value;
  };
  for (const shot of shotsOf(actions)) credit(shot, "xg", predictXg(models.xg, shot));
  for (const action of actions) credit(action, "threat", xtOf(models.xt, action));
  const [home, away] = clubs.map(({ id }) => territoryOf(actions, id));
  return { ...sides, territory: [home, away], players };
}

/** Values one league's matches. What `dugout values` stores has seen the whole season, so is no use. */
export class PlayValuer {
  #latest: Valuation | undefined;

  constructor(private readonly data: SeasonData) {}

  #actions(games: readonly Game[]): Action[][] {
    if (games.length === 0) return [];
    return this.data.events(games.map(({ match }) => match!))
      .map((events) => actionsOf({ events }));
  }

  #fit(games: readonly Game[]): Valuation {
    const training = games.slice(-MOST_MATCHES);
    const actions = this.#actions(training);
    const [xg, xt] = [fitXg(actions.flatMap(shotsOf)), fitXt(actions)];
    const valuation = { seen: games.length, xg, xt, plays: new Map<Game, Play>() };
    training.forEach((game, i) => valuation.plays.set(game, playOf(game, actions[i], valuation)));
    return valuation;
  }

  /** The play in those of the league's `earlier` games that have whole events, and maybe more. */
  playsOf(earlier: readonly Game[]): ReadonlyMap<Game, Play> {
    const whole = earlier.filter(({ match }) => match?.state === "rated");
    if (whole.length < FIRST_FIT) return new Map();
    let seen = FIRST_FIT;
    while (2 * seen <= whole.length) seen *= 2;
    if (this.#latest?.seen !== seen) this.#latest = this.#fit(whole.slice(0, seen));
    const valuation = this.#latest;
    const fresh = whole.filter((game) => !valuation.plays.has(game));
    for (let from = 0; from < fresh.length; from += MOST_MATCHES) {
      const batch = fresh.slice(from, from + MOST_MATCHES);
      this.#actions(batch).forEach((actions, i) =>
        valuation.plays.set(batch[i], playOf(batch[i], actions, valuation))
      );
    }
    return valuation.plays;
  }
}
