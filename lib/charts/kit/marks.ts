/** Looking inside Plot's marks. Its types leave these members out, so the tests hold them. */
import type * as Plot from "@observablehq/plot";

export interface Channel {
  scale?: string | null;
  label?: string;
  value?: ArrayLike<unknown>;
}

interface MarkState {
  data: unknown;
  facets: unknown;
  channels: Record<string, Channel>;
}

/** A mark, or a function that draws one and has none of these. */
export interface OpenMark {
  data?: unknown;
  ariaLabel?: string;
  symbol?: unknown;
  fill?: string;
  stroke?: string;
  initialize?(...given: unknown[]): MarkState;
  initializer?(...given: unknown[]): MarkState;
}

export function flatMarks(marks: Plot.Markish): OpenMark[] {
  return ([marks] as unknown[]).flat(Infinity).filter(Boolean) as OpenMark[];
}

/** A mark's channels, after its transforms and before any scale. */
export function channelsIn(mark: OpenMark): Record<string, Channel> {
  return mark.initialize?.(undefined, undefined, {}).channels ?? {};
}

/** The data that a mark's initializer makes, where a unit of x or y is a pixel. */
export function initializedData(mark: object): unknown {
  const own = mark as Required<OpenMark>;
  const { data, facets, channels } = own.initialize(undefined, undefined, {});
  const same = (place: number) => place;
  return own.initializer(data, facets, channels, { x: same, y: same }, {}, {}).data;
}
