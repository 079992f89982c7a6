import type { Sheet } from "../model/match.ts";
import { opta, statsPerform, whoscored } from "./opta/mod.ts";
import type { Provider } from "./provider.ts";
import { spadl } from "./spadl/mod.ts";
import { sportec } from "./sportec/mod.ts";
import { statsbomb } from "./statsbomb/mod.ts";
import { unread } from "./unread.ts";
import { wyscout, wyscoutMatches } from "./wyscout/mod.ts";

/** Every provider that Dugout reads. A file goes to the first that recognises it; the last tries any. */
export const PROVIDERS: readonly Provider[] = [
  whoscored,
  opta,
  statsPerform,
  statsbomb,
  sportec,
  spadl,
  wyscoutMatches,
  unread,
  wyscout,
];

/** Where a match's data came from: the provider's name, whom to credit, and its terms. */
export function attribution(sheet: Sheet): { name: string; credit: string; logoTerms?: string } {
  const provider = PROVIDERS.find(({ id }) => id === sheet.provider);
  const name = provider?.name ?? sheet.provider;
  return { name, credit: provider?.credit?.(sheet) ?? name, logoTerms: provider?.logoTerms };
}
