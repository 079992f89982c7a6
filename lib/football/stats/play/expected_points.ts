/** What a match's chances were worth in points. */

/** The chance of each number of goals, from chances that are taken independently. */
function goalChances(chances: readonly number[]): number[] {
  return chances.reduce(
    (goals, chance) => [...goals, 0].map((p, n) => p * (1 - chance) + (goals[n - 1] ?? 0) * chance),
    [1],
  );
}

/** The chance of a goal from shots of which at most one can score, as in one possession. */
export function anyGoal(shots: readonly number[]): number {
  return 1 - shots.reduce((none, xg) => none * (1 - xg), 1);
}

/** Three times the chance of a win and once that of a draw, given each side's chances to score. */
export function expectedPoints(own: readonly number[], against: readonly number[]): number {
  const conceding = goalChances(against);
  let points = 0;
  goalChances(own).forEach((p, scored) =>
    conceding.forEach((q, conceded) => {
      points += p * q * (scored > conceded ? 3 : scored === conceded ? 1 : 0);
    })
  );
  return points;
}
