import { z } from "zod";
import type { ColumnTable } from "arquero";
/** @internal */
export type Given<S> = z.input<S>;
/** @internal */
export const opts = z.object({ a: z.string() });
export const opts2 = z.object({ a: z.string() });
/** o */
export type Opts = Given<typeof opts>;
/** o */
export interface O2 extends z.input<typeof opts2> {}
/** o */
export interface O3 extends Given<typeof opts2> {}
/** f */
export function f(_o: Opts): ColumnTable {
  return null!;
}
