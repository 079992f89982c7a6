/** The expected score of a side that is `lead` Elo points ahead. */
export function eloExpected(lead: number): number {
  return 1 / (1 + 10 ** (-lead / 400));
}

/** Elo ratings. Each sport brings its own K, home advantage and treatment of margins. */
export class Elo<Team = string> {
  readonly ratings: Map<Team, number> = new Map();

  /** `first` is the rating of a team that has not played. */
  constructor(readonly first: number = 1500) {}

  rating(team: Team): number {
    return this.ratings.get(team) ?? this.first;
  }

  /** How far `a` is ahead of `b`, with `advantage` points for venue, rest and the like. */
  lead(a: Team, b: Team, advantage = 0): number {
    return this.rating(a) - this.rating(b) + advantage;
  }

  /** Learns from a game in which `a` scored 1 (a win), ½ or 0. */
  update(a: Team, b: Team, score: number, k: number, advantage = 0): void {
    const shift = k * (score - eloExpected(this.lead(a, b, advantage)));
    this.ratings.set(a, this.rating(a) + shift).set(b, this.rating(b) - shift);
  }
}
