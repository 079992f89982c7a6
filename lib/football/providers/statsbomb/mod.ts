import type { Provider } from "../provider.ts";
import { findLayout } from "./layout.ts";

/** StatsBomb's data: laid out as in its open repository, or as single files. */
export const statsbomb: Provider = {
  id: "statsbomb",
  name: "StatsBomb",
  recognises: async (files) => (await findLayout(files)).files,
  read: async (files, options) =>
    (await import("./feed.ts")).readLayout(await findLayout(files), options),
  logoTerms:
    "StatsBomb's open data terms ask whoever publishes or shares this analysis to name StatsBomb as " +
    "the source and to show its logo. The data itself may not be passed on; this page holds figures " +
    "and charts derived from it. The full terms are at github.com/hudl/open-data.",
};
