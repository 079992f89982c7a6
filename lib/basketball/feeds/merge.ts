/** One game for each that the files list, however often they do. */
import type { Game } from "../game.ts";
import type { Entry } from "./settle.ts";

/** The game as seen with `home` at home, since files may differ on that at a neutral site. */
function facing(game: Game, home: string): Game {
  if (game.home === home) return game;
  const { points, homeWon, box, threesEdge, yardstick } = game;
  return {
    ...game,
    home,
    away: game.home,
    points: points && { home: points.away, away: points.home },
    box: box && { ...box, home: box.away, away: box.home },
    homeWon: homeWon === null ? null : !homeWon,
    threesEdge: threesEdge && -threesEdge,
    yardstick: yardstick === null ? null : 1 - yardstick,
  };
}

function disagree(a: Game, b: Game): boolean {
  if (a.points && b.points) {
    return a.points.home !== b.points.home || a.points.away !== b.points.away;
  }
  return a.homeWon !== null && b.homeWon !== null && a.homeWon !== b.homeWon;
}

/** What `first` says, with its gaps filled from `second`. */
function combined(first: Game, second: Game): Game {
  // A file that does not know a game to be neutral has it at the host's home.
  const sited = [first, second].filter(({ neutral }) =>
    neutral || !(first.neutral || second.neutral)
  );
  return {
    ...first,
    // Many files count a cup's final as regular season.
    stage: second.stage === "cup_final" ? second.stage : first.stage ?? second.stage,
    site: sited[0].site ?? sited[1]?.site,
    box: first.box ?? (disagree(first, second) ? undefined : second.box),
    neutral: first.neutral || second.neutral,
    homeWon: first.homeWon ?? second.homeWon,
    points: first.points ?? (disagree(first, second) ? null : second.points),
    threesEdge: first.threesEdge ?? second.threesEdge,
    yardstick: first.yardstick ?? second.yardstick,
  };
}

/** One file's two ids with two results are a double-header. */
function isRepeat(kept: Entry, entry: Entry): boolean {
  const twoIds = kept.file === entry.file && kept.id !== entry.id;
  return !(twoIds && disagree(kept.game, facing(entry.game, kept.game.home)));
}

function keyOf({ date, home, away }: Game): string {
  return [date, ...[home, away].sort()].join("\n");
}

/** The games in date order. Two teams on one date are one game, with what each listing knows. */
export function merge(entries: Entry[], note: (message: string) => void): Game[] {
  const meetings = new Map<string, Entry[]>();
  let repeats = 0;
  for (const entry of entries) {
    const key = keyOf(entry.game);
    const earlier = meetings.get(key) ?? [];
    const kept = earlier.find((other) => isRepeat(other, entry));
    if (!kept) {
      meetings.set(key, [...earlier, { ...entry }]);
      continue;
    }
    repeats++;
    const again = facing(entry.game, kept.game.home);
    if (disagree(kept.game, again)) {
      note(
        `${entry.file}: line ${entry.line}: ${again.away} at ${again.home} on ${again.date} has ` +
          `another result on line ${kept.line} of ${kept.file}, which is kept.`,
      );
    }
    kept.game = combined(kept.game, again);
  }
  if (repeats > 0) note(`Repeated games dropped: ${repeats.toLocaleString("en")}.`);
  return [...meetings.keys()].sort().flatMap((key) => meetings.get(key)!.map(({ game }) => game));
}
