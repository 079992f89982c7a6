import type { Sheet } from "../model/match.ts";

/** A source of match data. */
export interface Provider {
  /** What `Sheet.provider` holds. Stores keep it, so it never changes. */
  id: string;
  /** As people write it. */
  name: string;
  /** Whom to credit for a match, where that is more than `name`. */
  credit?(sheet: Sheet): string | undefined;
  /** What it asks of those who publish, where that includes showing its logo. */
  logoTerms?: string;
}
