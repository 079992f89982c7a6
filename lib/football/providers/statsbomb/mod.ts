import type { Provider } from "../provider.ts";

/** StatsBomb's open data, laid out as in its repository. */
export const statsbomb: Provider = {
  id: "statsbomb",
  name: "StatsBomb",
  logoTerms:
    "StatsBomb's open data terms ask whoever publishes or shares this analysis to name StatsBomb as " +
    "the source and to show its logo. The data itself may not be passed on; this page holds figures " +
    "and charts derived from it. The full terms are at github.com/statsbomb/open-data.",
};
