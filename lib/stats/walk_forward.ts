/**
 * Gives the matches a day's at a time, by the first day of their `span`. By then `learn` has had
 * just those that ended on an earlier day, and after the last day it has had them all.
 */
export function* walkForward<Match, Day extends string | number>(
  matches: readonly Match[],
  span: (match: Match) => [first: Day, last: Day],
  learn: (match: Match) => void,
): Generator<[day: Day, matches: Match[]]> {
  const days = Map.groupBy(matches, (match) => span(match)[0]);
  let underWay: Match[] = [];
  for (const [day, starting] of [...days].sort(([a], [b]) => a < b ? -1 : 1)) {
    const isOver = (match: Match): boolean => span(match)[1] < day;
    for (const match of underWay.filter(isOver)) learn(match);
    underWay = [...underWay.filter((match) => !isOver(match)), ...starting];
    yield [day, starting];
  }
  for (const match of underWay) learn(match);
}

/** The date from which the last fifth of these, which are in order, run: a usual period to test. */
export function lastFifth<Day>(days: readonly Day[]): Day | undefined {
  return days[Math.floor(0.8 * days.length)];
}
