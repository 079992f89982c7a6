/** Dugout's public surface. What is not reachable from here may change without notice. */
export * as football from "./football/mod.ts";
export { DugoutError } from "./io/errors.ts";
