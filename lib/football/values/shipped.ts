/** The models that come with Dugout, for stores too small to train on. build_shipped.ts makes them. */
import type { Baselines } from "./baselines.ts";
import type { Shifts } from "./correction.ts";
import type { ModelName } from "./model.ts";
import built from "./shipped.json" with { type: "json" };
import type { Training } from "./training.ts";

export interface Shipped extends Training {
  baselines: Baselines;
  /** The corrections that were measured for other providers, by their ids. */
  shifts: Record<string, Shifts | undefined>;
}

export const SHIPPED_K = 5;
export const SHIPPED_CREDIT =
  "Spain and Italy 2017/18 of Pappalardo and Massucco's match event data set, CC BY 4.0";

export const SHIPPED = built as unknown as Record<ModelName, Shipped>;
