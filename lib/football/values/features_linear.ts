/** A state's features as logistic regression needs them: indicators, curves and products. */
import { isShot, Kind, Result, Style } from "./action_kinds.ts";
import { F } from "./features.ts";
import { LENGTH } from "../model/pitch.ts";
import { keyed } from "./records.ts";

/** Each of these has one coefficient for when the action failed, and one for when it did not. */
const PLACE = ["endX", "logEndRange", "logOwnRange", "endAngle", "endSide", "forward"] as const;

// Saved models depend on this order: a change needs a new `FORMAT` in saved.ts.
// deno-fmt-ignore
const TERMS = [
  ...Object.keys(Kind).flatMap((kind) => [`${kind}Done`, `${kind}Failed`] as const),
  ...PLACE, ...PLACE.map((term) => `${term}Failed` as const),
  "neutral", "high", "through", "blocked", "saved", "foulInBox", "afterShot", "head", "contested",
  "out", "outByOwnRange", "defensiveByOwnRange", "restartByEndRange", "lead", "control",
  "lastOurs", "samePlayer", "run", "changes", "gained", "ceded", "logPause", "logSinceRestart",
] as const;

/** Each term's place in a row. */
const T = keyed(TERMS, (_, place) => place);
/** The other terms that have a feature's name are that feature as it is. */
const COPIED = TERMS.slice(T.neutral).filter((name) => name in F)
  .map((name) => ({ term: T[name], feature: F[name as keyof typeof F] }));

export function linearRow(state: Float32Array): Float32Array {
  const row = new Float32Array(TERMS.length);
  const failed = +(state[F.result] === Result.fail);
  const [endRange, ownRange] = [Math.log1p(state[F.endRange]), Math.log1p(state[F.ownRange])];
  const shift = failed * PLACE.length;
  row[2 * state[F.kind] + failed] = 1;
  row[T.endX + shift] = state[F.endX] / LENGTH;
  row[T.logEndRange + shift] = endRange;
  row[T.logOwnRange + shift] = ownRange;
  row[T.endAngle + shift] = state[F.endAngle];
  row[T.endSide + shift] = state[F.endSide];
  row[T.forward + shift] = state[F.forward];
  row[T.neutral] = +(state[F.result] === Result.neutral);
  row[T.high] = +(state[F.style] === Style.high);
  row[T.through] = +(state[F.style] === Style.through);
  row[T.blocked] = +(state[F.style] === Style.blocked);
  row[T.saved] = +(state[F.style] === Style.saved);
  row[T.afterShot] = +isShot(state[F.lastKind]);
  row[T.outByOwnRange] = state[F.out] * ownRange;
  row[T.defensiveByOwnRange] = state[F.defensive] * ownRange;
  row[T.restartByEndRange] = state[F.restart] * endRange;
  row[T.logPause] = Math.log1p(state[F.pause]);
  row[T.logSinceRestart] = Math.log1p(state[F.sinceRestart]);
  for (const { term, feature } of COPIED) row[term] = state[feature];
  return row;
}
