/** A simulated tournament as tables. */
import type { ColumnTable } from "arquero";
import { tableOf } from "../../io/tables/build.ts";
import { playFirstStage, playSecondStage, type Tables } from "./group_stages.ts";
import type { Slot } from "./schedule.ts";
import type { Outcomes, Round, Setup, Tally } from "./simulate.ts";
import { KNOCK_OUTS } from "./stages.ts";
import { netRunRate } from "./standings.ts";

export interface TournamentTables {
  /** The points table so far. */
  table: ColumnTable;
  /** The projected table, and each side's chance of each knock-out round and of the title. */
  odds: ColumnTable;
  /** Each side's chance of each place in its group. */
  positions: ColumnTable;
  /** Each fixture with its result, or with the first side's chance if anyone wins it. */
  fixtures: ColumnTable;
  /**
   * Every knock-out match that came up, by round and the likeliest first: the `chance` that it takes
   * place, and `team_1_chance` of the favourite if it does.
   */
  pairings: ColumnTable;
}

function rounds({ second, playOffs, qualifiers }: Setup): Round[] {
  const played: Record<Round, boolean> = {
    second_stage: second.length > 0,
    play_offs: playOffs,
    quarter_final: qualifiers === 8,
    semi_final: !playOffs && qualifiers >= 4,
    final: true,
    title: true,
  };
  return (Object.keys(played) as Round[]).filter((round) => played[round]);
}

function placeSum({ positions }: Tally): number {
  return positions.reduce((sum, count, place) => sum + count * place, 0);
}

/** The tables as they stand. A second stage has one once the first is over. */
function tablesSoFar(setup: Setup): Tables {
  const first = playFirstStage(setup, () => null);
  const over = setup.slots.every(({ stage, decision }) => stage !== "group" || decision);
  return new Map([...first.tables, ...over ? playSecondStage(setup, first, () => null) : []]);
}

function pairingsTable({ pairings, simulations }: Outcomes): ColumnTable {
  const rows = [...pairings.values()]
    .map((own) =>
      2 * own.won >= own.met
        ? own
        : { ...own, teams: own.teams.toReversed(), won: own.met - own.won }
    )
    .sort((a, b) => KNOCK_OUTS.indexOf(a.stage) - KNOCK_OUTS.indexOf(b.stage) || b.met - a.met);
  return tableOf(rows, {
    stage: ({ stage }) => stage,
    team_1: ({ teams }) => teams[0],
    team_2: ({ teams }) => teams[1],
    chance: ({ met }) => met / simulations,
    team_1_chance: ({ met, won }) => won / met,
  });
}

/** The points table, the odds, the chances of each place, the fixtures and the pairings. */
export function tournamentTables(
  setup: Setup,
  outcomes: Outcomes,
  hostAt: (slot: Slot) => string | null,
): TournamentTables {
  const { rules, slots, chance } = setup;
  const { simulations } = outcomes;
  const standings = [...tablesSoFar(setup)]
    .flatMap(([group, table]) => table.map((own, i) => ({ ...own, group, position: i + 1 })));
  const sides = Array.from(outcomes.sides, ([team, tally]) => ({ team, ...tally }));
  const projected = [...Map.groupBy(sides, ({ group }) => group).values()]
    .flatMap((group) => group.sort((a, b) => placeSum(a) - placeSum(b)));
  const places = projected.flatMap((own) =>
    own.positions.map((count, i) => ({ ...own, position: i + 1, share: count / simulations }))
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
      net_run_rate: (own) => own.ballsFor > 0 ? netRunRate(own, rules.ballsPerOver) : null,
    }),
    odds: tableOf(projected, {
      ...names,
      expected_points: (own) => own.points / simulations,
      expected_wins: (own) => own.wins / simulations,
      expected_net_run_rate: (own) => own.netRunRate / simulations,
      ...Object.fromEntries(
        rounds(setup).map((
          round,
        ) => [round, (own: Tally) => (own.reached[round] ?? 0) / simulations]),
      ),
    }),
    positions: tableOf(places, {
      ...names,
      position: (own) => own.position,
      chance: (own) => own.share,
    }),
    fixtures: tableOf(slots.toSorted((a, b) => a.date.localeCompare(b.date)), {
      date: ({ date }) => date,
      stage: ({ stage }) => stage,
      team_1: ({ teams }) => teams?.[0] ?? null,
      team_2: ({ teams }) => teams?.[1] ?? null,
      ground: ({ fixture }) => fixture.ground || null,
      host: hostAt,
      status: ({ status }) => status,
      outcome: ({ decision }) => decision?.outcome ?? null,
      winner: ({ decision }) => decision?.winner ?? null,
      team_1_chance: (slot) => slot.teams && !slot.decision ? chance(slot.teams, slot) : null,
    }),
    pairings: pairingsTable(outcomes),
  };
}
