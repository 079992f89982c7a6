/** Takes balls, and keeps every match's prediction and alert in step with the disk. */
import { setImmediate } from "node:timers";
import { DugoutError } from "../../../io/errors.ts";
import { liveOutlook } from "../../in_play/live.ts";
import { ALL_OUT } from "../../laws.ts";
import { HORIZON_SECONDS } from "../clock.ts";
import { wicketFeatures } from "../features.ts";
import { byType, predictWicket } from "../model.ts";
import { Records } from "../records.ts";
import type { Model } from "../train.ts";
import type { Alert, PostedBall, Prediction, Receipt } from "./format.ts";
import { LiveMatch, standingBalls } from "./live_match.ts";
import type { Log } from "./log.ts";
import { modelId } from "./model_file.ts";

/** The balls of so many matches stay in memory; those of others are read again when needed. */
const MATCHES_HELD = 200;
/** Five days hold under 3,000. The limit bounds what a late ball costs. */
const MOST_BALLS = 10_000;

/** A well-formed ball that the service cannot take. */
export class RefusedBall extends DugoutError {}

interface Standing {
  prediction: Prediction;
  received: string;
}

/** What a transaction has done, which nobody may see until it is committed. */
interface Changes {
  standings: Map<string, Standing>;
  alerts: Alert[];
}

export interface PredictorOptions {
  model: Model;
  threshold?: number;
  onAlert(alert: Alert): void;
}

export class Predictor {
  readonly about: Prediction["model"];
  readonly threshold: number;
  readonly #records: Records;
  readonly #outlook?: ReturnType<typeof liveOutlook>;
  readonly #matches = new Map<string, LiveMatch>();
  readonly #standings = new Map<string, Standing>();
  readonly #waiting: ({ ball: PostedBall } & PromiseWithResolvers<Receipt>)[] = [];

  constructor(private readonly log: Log, private readonly options: PredictorOptions) {
    const { model, threshold = model.fit.threshold } = options;
    this.about = { id: modelId(model), synthetic: model.synthetic, trained_to: model.to };
    this.threshold = threshold;
    this.#records = new Records(model.records);
    this.#outlook = model.inPlay && liveOutlook(model.inPlay, model.format);
    const on = new Set(
      log.lastAlerts().flatMap(({ event, match }) => event === "start" ? match : []),
    );
    for (const { ball: { match }, prediction, received } of log.lastEntries()) {
      this.#standings.set(match, { prediction: { ...prediction, alert: on.has(match) }, received });
    }
  }

  /** From memory. */
  latest(match: string): Prediction | undefined {
    return this.#standings.get(match)?.prediction;
  }

  allLatest(): Prediction[] {
    return Array.from(this.#standings.values(), ({ prediction }) => prediction);
  }

  /** Resolves once the ball and its prediction are on the disk. */
  take(posted: PostedBall): Promise<Receipt> {
    const { format: own } = this.options.model;
    const { format = own, ...rest } = posted;
    if (format !== own) {
      return Promise.reject(new RefusedBall(`format: the model is for ${own}, not ${format}`));
    }
    const waiting = { ball: { ...rest, format }, ...Promise.withResolvers<Receipt>() };
    // Balls that come together share one commit, and so one wait for the disk.
    if (this.#waiting.push(waiting) === 1) setImmediate(() => this.#flush());
    return waiting.promise;
  }

  /** Stops each alert whose five minutes have passed with no further ball. */
  expire(now = new Date()): void {
    this.#change((changes) => {
      for (const { prediction, received } of this.#standings.values()) {
        if (!prediction.alert || +now - Date.parse(received) < 1000 * HORIZON_SECONDS) continue;
        const over = { ...prediction, alert: false };
        changes.standings.set(over.match, { prediction: over, received });
        changes.alerts.push(this.#alert(over, "expired", now.toISOString()));
      }
    });
  }

  #change<T>(work: (changes: Changes) => T): T {
    const changes: Changes = { standings: new Map(), alerts: [] };
    const result = this.log.transaction(() => work(changes));
    for (const [match, standing] of changes.standings) this.#standings.set(match, standing);
    for (const alert of changes.alerts) this.options.onAlert(alert);
    return result;
  }

  #flush(): void {
    const batch = this.#waiting.splice(0);
    try {
      const results = this.#change((changes) =>
        batch.map(({ ball }) => this.#apply(ball, changes))
      );
      for (const [i, result] of results.entries()) {
        if (result instanceof Error) batch[i].reject(result);
        else batch[i].resolve(result);
      }
    } catch (error) {
      for (const { ball, reject } of batch) {
        // Its memory is now ahead of the disk, and would take the sender's retry for a repeat.
        this.#matches.delete(ball.match);
        reject(error);
      }
    }
  }

  #match(id: string): LiveMatch {
    const match = this.#matches.get(id) ??
      new LiveMatch(standingBalls(this.log.matchEntries(id)), this.#records);
    // A map keeps its order of insertion, so the first is the one that was used longest ago.
    this.#matches.delete(id);
    this.#matches.set(id, match);
    if (this.#matches.size > MATCHES_HELD) this.#matches.delete(this.#matches.keys().next().value!);
    return match;
  }

  #apply(ball: PostedBall, changes: Changes): Receipt | RefusedBall {
    const match = this.#match(ball.match);
    if (match.balls.length >= MOST_BALLS) {
      return new RefusedBall(`match: it has ${MOST_BALLS} balls, which is the most allowed`);
    }
    const before = changes.standings.get(ball.match)?.prediction ?? this.latest(ball.match);
    const status = match.put(ball);
    if (status === "repeated" || status === "outdated") return { status, prediction: before! };
    const [prediction, received] = [this.#predict(match), new Date().toISOString()];
    this.log.addEntry({ received, ball, prediction });
    changes.standings.set(ball.match, { prediction, received });
    if (prediction.alert !== (before?.alert ?? false)) {
      changes.alerts.push(this.#alert(prediction, "threshold", received));
    }
    return { status, prediction };
  }

  #alert(prediction: Prediction, reason: Alert["reason"], at: string): Alert {
    const event = prediction.alert ? "start" : "stop";
    return this.log.addAlert({ event, reason, match: prediction.match, at, prediction });
  }

  #predict({ state, balls }: LiveMatch): Prediction {
    const { match, innings, over, ball, time, batter, non_striker, bowler } = balls.at(-1)!;
    const allOut = state.innings.total.wickets >= ALL_OUT;
    const chances = allOut
      ? { probability: 0, types: byType(() => 0) }
      : predictWicket(this.options.model.fit, wicketFeatures(state));
    return {
      ...{ match, innings, over, ball, time: time ?? null, clock: time ? "stamped" : "assumed" },
      ...chances,
      alert: !allOut && chances.probability >= this.threshold,
      threshold: this.threshold,
      unknown_players: [batter, non_striker, bowler].filter((own) => !this.#records.knows(own)),
      ...this.#outlook && { in_play: this.#outlook(balls) },
      model: this.about,
    };
  }
}
