/** The fixture list as it could have been known at a past deadline. */
import type { FantasySeason, Fixture, Gameweek } from "../data/model.ts";

/**
 * The season's gameweeks, with those after `gameweek` as they were first drawn up. No file says
 * when a match was moved, so a blank or a double is taken to be known at its own deadline only.
 * The game numbers its fixtures round by round, which tells where each began.
 */
export function scheduleAt({ gameweeks, clubs }: FantasySeason, gameweek: number): Gameweek[] {
  const rounds = 2 * (clubs.size - 1);
  // 2019-20 numbers its rounds 30 to 38 as gameweeks 39 to 47.
  const skipped = gameweeks.at(-1)!.id - rounds;
  const round = ({ id }: Fixture) => Math.ceil(2 * id / clubs.size);
  const later = gameweeks.filter(({ id }) => id > gameweek);
  const drawn = Map.groupBy(later.flatMap(({ fixtures }) => fixtures), round);
  return gameweeks.map((week) => {
    const { id } = week;
    if (id <= gameweek) return week;
    const fixtures = drawn.get(id > rounds ? id - skipped : id) ?? [];
    return { ...week, fixtures: fixtures.map((fixture) => ({ ...fixture, gameweek: id })) };
  });
}
