import type { Tournament } from "./tournament.ts";

/** What `cricket tournament --json` prints, and what a request gets. */
export type TournamentReport =
  & Pick<Tournament, "simulations" | "seed" | "qualifiers" | "credit" | "notes">
  & Record<"table" | "odds" | "fixtures" | "matchups", object[]>
  & { as_of: string };

export function tournamentReport(own: Tournament): TournamentReport {
  const { asOf, simulations, seed, qualifiers, credit, notes } = own;
  const [table, odds, fixtures, matchups] = [own.table, own.odds, own.fixtures, own.matchups].map((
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
    matchups,
    credit,
    notes,
  };
}
