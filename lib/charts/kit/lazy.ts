/** A function that calls `load` the first time, and gives the same result from then on. */
export function lazy<T>(load: () => T): () => T {
  let loaded: { value: T } | undefined;
  return () => (loaded ??= { value: load() }).value;
}

/** The bytes of a file that comes with a package of the import map. */
export function packageFile(specifier: string): Uint8Array<ArrayBuffer> {
  return Deno.readFileSync(new URL(import.meta.resolve(specifier)));
}

/**
 * Never called. Without a lockfile Deno resolves only the packages that some import names, and
 * these two are otherwise reached through `import.meta.resolve` alone.
 */
function _declarePackages(): Promise<unknown>[] {
  return [import("jsdom"), import("dejavu-fonts-ttf/package.json", { with: { type: "json" } })];
}
