/** A state's features as logistic regression needs them: indicators, curves and products. */
import { isShot, Kind, Result, Style } from "./action_kinds.ts";
import { F } from "./features.ts";
import { LENGTH } from "./geometry.ts";

const KINDS = Object.keys(Kind).length;
/** Terms of the place, which have a coefficient each for when the action failed and when not. */
const PLACE_TERMS = 6;
const OTHER_TERMS = 23;

export function linearRow(row: Float32Array): Float32Array {
  const [kind, failed] = [row[F.kind], +(row[F.result] === Result.fail)];
  const terms = new Float32Array(2 * KINDS + 2 * PLACE_TERMS + OTHER_TERMS);
  terms[2 * kind + failed] = 1;
  terms.set([
    row[F.endX] / LENGTH,
    Math.log1p(row[F.endRange]),
    Math.log1p(row[F.ownRange]),
    row[F.endAngle],
    row[F.endSide],
    row[F.forward],
  ], 2 * KINDS + failed * PLACE_TERMS);
  terms.set([
    +(row[F.result] === Result.neutral),
    +(row[F.style] === Style.high),
    +(row[F.style] === Style.through),
    +(row[F.style] === Style.blocked),
    +(row[F.style] === Style.saved),
    row[F.foulInBox],
    +isShot(row[F.lastKind]),
    row[F.head],
    row[F.contested],
    row[F.out],
    row[F.out] * Math.log1p(row[F.ownRange]),
    row[F.defensive] * Math.log1p(row[F.ownRange]),
    row[F.restart] * Math.log1p(row[F.endRange]),
    row[F.lead],
    row[F.control],
    row[F.lastOurs],
    row[F.samePlayer],
    row[F.run],
    row[F.changes],
    row[F.gained],
    row[F.ceded],
    Math.log1p(row[F.pause]),
    Math.log1p(row[F.sinceRestart]),
  ], 2 * KINDS + 2 * PLACE_TERMS);
  return terms;
}
