/** A simulated tournament as tables. */
import type { ColumnTable } from "arquero";
import { tableOf } from "../../io/tables/build.ts";
import { STAGE_NAMES } from "./fixtures.ts";
import type { Slot } from "./schedule.ts";
import type { Setup, Tally } from "./simulate.ts";
import { netRunRate, ranked } from "./standings.ts";

export interface TournamentTables {
  /** The points table so far. */
  table: ColumnTable;
  /** The projected table, and each side's chance of each knock-out round and of the title. */
  odds: ColumnTable;
  /** Each side's chance of each place in its group. */
  positions: ColumnTable;
  /** Each fixture with its result, or with the first side's chance if anyone wins it. */
  fixtures: ColumnTable;
}

const ROUND_COLUMNS = Object.entries({ quarter_final: 8, semi_final: 4, final: 2, title: 1 });

function meanPlace({ positions }: Tally): number {
  return positions.reduce((sum, chance, place) => sum + chance * place, 0);
}

/** The points table, the odds, the chances of each place, and the fixtures. */
export function tournamentTables(
  { table, rules, qualifiers, slots, chance }: Setup,
  groups: Map<string, string[]>,
  tallies: Map<string, Tally>,
  hostAt: (slot: Slot) => string | null,
): TournamentTables {
  const standings = [...groups].flatMap(([group, teams]) =>
    ranked(table, teams, rules).map((own, i) => ({ ...own, group, position: i + 1 }))
  );
  const projected = [...groups].flatMap(([group, teams]) =>
    teams.map((team) => ({ team, group, ...tallies.get(team)! }))
      .sort((a, b) => meanPlace(a) - meanPlace(b))
  );
  const places = projected.flatMap((own) =>
    own.positions.map((share, i) => ({ ...own, position: i + 1, share }))
  );
  const names = {
    group: ({ group }: { group: string }) => group || null,
    team: ({ team }: { team: string }) => team,
  };
  return {
    table: tableOf(standings, {
      position: (own) => own.position,
      ...names,
      played: (own) => own.played,
      won: (own) => own.won,
      lost: (own) => own.lost,
      tied: (own) => own.tied,
      no_result: (own) => own.noResult,
      points: (own) => own.points,
      net_run_rate: (own) => own.ballsFor > 0 ? netRunRate(own) : null,
    }),
    odds: tableOf(projected, {
      ...names,
      expected_points: (own) => own.points,
      expected_wins: (own) => own.wins,
      expected_net_run_rate: (own) => own.netRunRate,
      ...Object.fromEntries(
        ROUND_COLUMNS.filter(([, size]) => size <= qualifiers)
          .map(([name, size]) => [name, (own: Tally) => own.reached[size]]),
      ),
    }),
    positions: tableOf(places, {
      ...names,
      position: (own) => own.position,
      chance: (own) => own.share,
    }),
    fixtures: tableOf(slots.toSorted((a, b) => a.date.localeCompare(b.date)), {
      date: ({ date }) => date,
      stage: ({ stage }) => STAGE_NAMES[stage],
      team_1: ({ teams }) => teams?.[0] ?? null,
      team_2: ({ teams }) => teams?.[1] ?? null,
      ground: ({ fixture }) => fixture.ground || null,
      host: hostAt,
      status: ({ status }) => status,
      outcome: ({ decision }) => decision?.outcome ?? null,
      winner: ({ decision }) => decision?.winner ?? null,
      team_1_chance: (slot) => slot.teams && !slot.decision ? chance(slot.teams, slot) : null,
    }),
  };
}
