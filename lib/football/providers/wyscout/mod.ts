import type { Provider } from "../provider.ts";
import { PUBLIC_SEASONS } from "./competitions.ts";

const PUBLIC_CREDIT = "Wyscout, by way of Pappalardo and Massucco (CC BY 4.0)";

/** Wyscout's version 2: match records and events, one a line or in JSON arrays. */
export const wyscout: Provider = {
  id: "wyscout",
  name: "Wyscout",
  credit: ({ season }) => PUBLIC_SEASONS.has(season) ? PUBLIC_CREDIT : undefined,
};
