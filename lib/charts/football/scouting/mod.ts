export { bars } from "./bars.ts";
export type { ComparisonOptions, ScatterOptions } from "./options.ts";
export { pizza } from "./pizza.ts";
export { radar } from "./radar.ts";
export { scatter } from "./scatter.ts";
