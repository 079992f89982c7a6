import type { Tournament } from "./tournament.ts";

/** What `cricket tournament --json` prints, and what a request gets. */
export type TournamentReport =
  & Pick<Tournament, "simulations" | "seed" | "qualifiers" | "credit" | "notes">
  & Record<"table" | "odds" | "fixtures", object[]>
  & { as_of: string };

export function tournamentReport(own: Tournament): TournamentReport {
  const { asOf, simulations, seed, qualifiers, credit, notes } = own;
  const [table, odds, fixtures] = [own.table, own.odds, own.fixtures].map((t) => t.objects());
  return { as_of: asOf, simulations, seed, qualifiers, table, odds, fixtures, credit, notes };
}
