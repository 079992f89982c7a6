/** Plays the rest of a tournament many times. */
import { type Random, seededRandom } from "../../stats/random.ts";
import { pairKey } from "../names/sides.ts";
import { drawForm } from "./form.ts";
import { type GroupStages, playFirstStage, playSecondStage, type Tables } from "./group_stages.ts";
import { type KnockOuts, playKnockOuts, type Tie } from "./knock_outs.ts";
import type { Margins } from "./margins.ts";
import type { Slot } from "./schedule.ts";
import { isKnockOut, type KnockOut } from "./stages.ts";
import { netRunRate } from "./standings.ts";

export interface Setup extends GroupStages, KnockOuts {
  margins: Margins;
  /** The first side's chance, at the slot's ground. A match may have no row in the list. */
  chance(teams: [string, string], slot?: Slot): number;
}

/** How far a side may get. These are the names of the columns of the odds. */
export type Round =
  | "second_stage"
  | "play_offs"
  | "quarter_final"
  | "semi_final"
  | "final"
  | "title";

/** A side's sums over the simulations. Its figures are of the first group that it plays in. */
export interface Tally {
  group: string;
  points: number;
  wins: number;
  netRunRate: number;
  /** How often it took each place in that group. */
  positions: number[];
  reached: Partial<Record<Round, number>>;
}

/** How often two sides met in a round, and how often the first went through. */
export interface Pairing {
  stage: KnockOut;
  teams: string[];
  met: number;
  won: number;
}

/** The sums over all simulations. */
export class Outcomes {
  readonly sides = new Map<string, Tally>();
  readonly pairings = new Map<string, Pairing>();

  constructor(readonly simulations: number, private readonly setup: Setup) {}

  #reach(team: string, round: Round, share = 1): void {
    const { reached } = this.sides.get(team)!;
    reached[round] = (reached[round] ?? 0) + share;
  }

  addTables(tables: Tables, round?: Round): void {
    for (const [group, table] of tables) {
      for (const [place, own] of table.entries()) {
        if (!this.sides.has(own.team)) {
          const positions = table.map(() => 0);
          this.sides.set(own.team, {
            group,
            points: 0,
            wins: 0,
            netRunRate: 0,
            positions,
            reached: {},
          });
        }
        if (round) this.#reach(own.team, round);
        const sum = this.sides.get(own.team)!;
        if (sum.group !== group) continue;
        sum.points += own.points;
        sum.wins += own.won;
        sum.netRunRate += netRunRate(own, this.setup.rules.ballsPerOver);
        sum.positions[place]++;
      }
    }
  }

  addTies(ties: Tie[]): void {
    if (this.setup.playOffs) {
      for (const team of new Set(ties.flatMap(({ teams }) => teams))) {
        this.#reach(team, "play_offs");
      }
    }
    for (const { stage, teams, winners } of ties) {
      if (stage.endsWith("final")) {
        for (const team of teams) this.#reach(team, stage.replace("-", "_") as Round);
      }
      if (stage === "final") {
        for (const team of winners) this.#reach(team, "title", 1 / winners.length);
      }
      const key = stage + pairKey(teams);
      if (!this.pairings.has(key)) this.pairings.set(key, { stage, teams, met: 0, won: 0 });
      const pairing = this.pairings.get(key)!;
      pairing.met++;
      if (winners.includes(pairing.teams[0])) pairing.won += 1 / winners.length;
    }
  }
}

function playOnce(setup: Setup, sides: Set<string>, random: Random, outcomes: Outcomes): void {
  const inForm = drawForm(random, sides);
  const chance = (teams: [string, string], slot?: Slot) => inForm(teams, setup.chance(teams, slot));
  const play = (teams: [string, string], slot?: Slot) =>
    setup.margins.play(random, teams, chance(teams, slot));
  const first = playFirstStage(setup, play, random);
  const second = playSecondStage(setup, first, play, random);
  outcomes.addTables(first.tables);
  outcomes.addTables(second, "second_stage");
  const seeds = [...(second.size > 0 ? second : first.tables).values()]
    .flatMap((table) => table.map(({ team }, place) => ({ team, place })))
    .sort((a, b) => a.place - b.place).map(({ team }) => team);
  const rows = setup.slots.filter(({ stage }) => isKnockOut(stage));
  // A tie whose super over the data does not tell of is even.
  const wins = (teams: [string, string], slot?: Slot): boolean =>
    random() < (slot?.decision ? 0.5 : chance(teams, slot));
  outcomes.addTies(playKnockOuts(setup, rows, seeds, wins));
}

/** The same seed gives the same outcomes. */
export function simulate(setup: Setup, simulations: number, seed: number): Outcomes {
  const random = seededRandom(seed);
  const sides = new Set(
    [...setup.groups.values(), ...setup.second.map(({ entrants }) => entrants)].flat()
      .filter((own) => typeof own === "string"),
  );
  const outcomes = new Outcomes(simulations, setup);
  for (let run = 0; run < simulations; run++) playOnce(setup, sides, random, outcomes);
  return outcomes;
}
