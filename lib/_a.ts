/** m */
export { f, type O2, type O3, type Opts } from "./_b.ts";
