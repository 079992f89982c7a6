import { DugoutError } from "../errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";

/** Refuses what unpacks to more than any real data set does. */
export function checkUnpacked(name: string, unpacked: number, packed: number): void {
  if (unpacked > LIMITS.unpackedBytes) {
    const limit = mebibytes(LIMITS.unpackedBytes);
    throw new DugoutError(`${name}: unpacks to more than ${limit}, the limit for one archive`);
  }
  if (unpacked > LIMITS.ratioAfterBytes && unpacked > packed * LIMITS.unpackRatio) {
    throw new DugoutError(
      `${name}: unpacks to more than ${LIMITS.unpackRatio} times its size, the limit for an ` +
        "archive; if you trust it, unpack it yourself",
    );
  }
}

/** One account for an archive and all archives inside it, so that nesting multiplies no limit. */
export class UnpackBudget {
  #unpacked = 0;
  #held = 0;

  /** `packed` is the outermost size. For a pipe it grows as bytes arrive. */
  constructor(readonly name: string, public packed: number) {}

  /** Counts bytes that come out of the archive. */
  spend(bytes: number): void {
    checkUnpacked(this.name, this.#unpacked += bytes, this.packed);
  }

  /** Counts bytes that stay in memory, as an archive that is not a file of its own must. */
  hold(bytes: number): void {
    if ((this.#held += bytes) <= LIMITS.wholeFileBytes) return;
    throw new DugoutError(
      `${this.name}: holds archives of more than ${mebibytes(LIMITS.wholeFileBytes)}, the limit ` +
        "for archives inside another; unpack it first",
    );
  }
}
