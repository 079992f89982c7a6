/** The one argument that `football.open` was released with, in place of sources and options. */
export interface ReleasedOpenOptions {
  /** The store's folder. */
  store?: string;
  /** Opens the synthetic sample league, whatever is stored. */
  sample?: boolean;
  /** Told what was assumed. */
  onNotice?(message: string): void;
}

/** `open({ store, … })` as `open(sources, options)`. */
export function openArguments(
  first: string | readonly string[] | ReleasedOpenOptions,
  options: object,
): [sources: string[], options: object] {
  if (typeof first === "string" || Array.isArray(first)) return [[first].flat(), options];
  const { store = [], ...rest } = first as ReleasedOpenOptions;
  return [[store].flat(), { ...rest, ...options }];
}
