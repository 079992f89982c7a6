const MIB = 2 ** 20;

/** What input may not exceed. Each limit is far above real use; docs/limits.md compares them. */
export const LIMITS = {
  /** One line of a stream, or one element of a JSON array. */
  lineBytes: MIB,
  /** Levels of brackets in JSON, or of elements in XML. */
  nesting: 64,
  /** One request, as a file or an HTTP body. */
  requestBytes: MIB,
  /** A file that has to be held whole, such as a CSV table. */
  wholeFileBytes: 256 * MIB,
  /** One XML document, whose tree takes many times the memory of its text. */
  xmlBytes: 32 * MIB,
  /** All that one archive unpacks to. */
  unpackedBytes: 65_536 * MIB,
  /** Unpacked size over packed size, once an archive has unpacked past `ratioAfterBytes`. */
  unpackRatio: 200,
  ratioAfterBytes: 32 * MIB,
} as const;

/** A size for messages: `1 MiB`. */
export function mebibytes(bytes: number): string {
  return `${Number((bytes / MIB).toFixed(1))} MiB`;
}
