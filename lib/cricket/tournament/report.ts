import type { Tournament } from "./tournament.ts";

/** What `cricket tournament --json` prints, and what a request gets. */
export type TournamentReport =
  & Pick<Tournament, "simulations" | "seed" | "qualifiers" | "credit" | "notes">
  & Record<"table" | "odds" | "fixtures" | "pairings", object[]>
  & { as_of: string };

export function tournamentReport(own: Tournament): TournamentReport {
  const { asOf, simulations, seed, qualifiers, credit, notes } = own;
  const [table, odds, fixtures, pairings] = [own.table, own.odds, own.fixtures, own.pairings].map((
    t,
  ) => t.objects());
  return {
    as_of: asOf,
    simulations,
    seed,
    qualifiers,
    table,
    odds,
    fixtures,
    pairings,
    credit,
    notes,
  };
}
