/** A regular season, played out again and again. Teams go by their numbers. */
import type { Random } from "../../stats/random.ts";
import { winChance } from "../win_model.ts";

/** A game of the regular season. */
export interface Fixture {
  home: number;
  away: number;
  /** Null if it is still to play. */
  homeWon: boolean | null;
  /** The points that the court and rest give the home side. */
  edge: number;
}

/** The results and the order of one simulated season at a time. */
export class Standings {
  readonly wins: Int32Array;
  readonly #fixtures: Fixture[];
  readonly #conferences: string[];
  readonly #unlisted: number[];
  readonly #winners: Int32Array;
  /** Each team's fixtures, by their places in the list. */
  readonly #own: number[][];

  /** `unlisted` has each team's number of further games, against average teams. */
  constructor(fixtures: Fixture[], conferences: string[], unlisted: number[]) {
    [this.#fixtures, this.#conferences, this.#unlisted] = [fixtures, conferences, unlisted];
    this.wins = new Int32Array(conferences.length);
    this.#winners = new Int32Array(fixtures.length);
    this.#own = conferences.map(() => []);
    fixtures.forEach(({ home, away }, i) =>
      [home, away].forEach((team) => this.#own[team].push(i))
    );
  }

  /** Plays the open games between teams of these strengths, whose average is 0. */
  play(strengths: number[], random: Random): void {
    this.wins.fill(0);
    this.#fixtures.forEach(({ home, away, homeWon, edge }, i) => {
      const won = homeWon ?? random() < winChance(strengths[home] - strengths[away] + edge);
      this.#winners[i] = won ? home : away;
      this.wins[this.#winners[i]]++;
    });
    this.#unlisted.forEach((games, team) => {
      const chance = winChance(strengths[team]);
      for (let game = 0; game < games; game++) this.wins[team] += Number(random() < chance);
    });
  }

  /** The share of its games that a team won. */
  share(team: number): number {
    return this.wins[team] / Math.max(1, this.#own[team].length + this.#unlisted[team]);
  }

  #shareAgainst(team: number, counts: (opponent: number) => boolean): number {
    let [wins, games] = [0, 0];
    for (const i of this.#own[team]) {
      const { home, away } = this.#fixtures[i];
      if (!counts(home === team ? away : home)) continue;
      games++;
      wins += Number(this.#winners[i] === team);
    }
    return games > 0 ? wins / games : 0.5;
  }

  /** These teams, the best first: by record, among those level, in the conference, and by lot. */
  order(teams: readonly number[], random: Random): number[] {
    const levels = [...Map.groupBy(teams, (team) => this.share(team))].sort(([a], [b]) => b - a);
    return levels.flatMap(([, level]) =>
      level.length === 1 ? level : level.map((team) => ({
        team,
        mutual: this.#shareAgainst(team, (other) => level.includes(other)),
        own: this.#shareAgainst(team, (other) =>
          this.#conferences[other] === this.#conferences[team]),
        lot: random(),
      })).sort((a, b) =>
        b.mutual - a.mutual || b.own - a.own || a.lot - b.lot
      )
        .map(({ team }) => team)
    );
  }
}
