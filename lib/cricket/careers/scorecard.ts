/** From balls to each player's figures. Super overs are no part of anyone's record. */
import {
  type Appearance,
  type BattingInnings,
  type BowlingInnings,
  type PlayerFigures,
  playerFigures,
} from "../figures.ts";
import { isBowlersWicket, isFaced, isLegal, isOut, runsConceded, splitOvers } from "../laws.ts";
import type { Innings, Match } from "../match.ts";

type Known<T> = { [Key in keyof T]: NonNullable<T[Key]> };
type BattingLine = Known<Omit<BattingInnings, keyof Appearance | "innings" | "minutes">>;
type BowlingLine = Known<Omit<BowlingInnings, keyof Appearance | "innings" | "ballsPerOver">>;

/** Everyone who came to the crease, in order, by place in `Match.people`. */
export function battingCard({ balls, wickets }: Innings): Map<number, BattingLine> {
  const card = new Map<number, BattingLine>();
  const lineFor = (player: number): BattingLine => {
    let line = card.get(player);
    if (line) return line;
    const position = card.size + 1;
    line = { position, runs: 0, balls: 0, fours: 0, sixes: 0, out: false, dismissal: "not out" };
    card.set(player, line);
    return line;
  };
  for (let i = 0, next = 0; i < balls.length; i++) {
    const line = lineFor(balls.batter[i]);
    const partner = lineFor(balls.nonStriker[i]);
    // Whoever retired and is at the crease again has resumed the same innings.
    if (!line.out) line.dismissal = "not out";
    if (!partner.out) partner.dismissal = "not out";
    line.runs += balls.runs[i];
    if (isFaced(balls, i)) line.balls++;
    if (balls.runs[i] === 4 && !balls.nonBoundary[i]) line.fours++;
    if (balls.runs[i] === 6 && !balls.nonBoundary[i]) line.sixes++;
    for (; wickets[next]?.ball === i; next++) {
      const { player, kind } = wickets[next];
      Object.assign(lineFor(player), { dismissal: kind, out: isOut(kind) });
    }
  }
  return card;
}

/** Everyone who bowled, in order, by place in `Match.people`. */
export function bowlingCard(innings: Innings, perOver: number): Map<number, BowlingLine> {
  const { balls, wickets } = innings;
  const card = new Map<number, BowlingLine>();
  const lineFor = (i: number): BowlingLine => {
    if (!card.has(balls.bowler[i])) {
      card.set(balls.bowler[i], {
        position: card.size + 1,
        balls: 0,
        maidens: 0,
        runs: 0,
        wickets: 0,
      });
    }
    return card.get(balls.bowler[i])!;
  };
  for (const { from, to, legal, counted } of splitOvers(innings, perOver)) {
    let maiden = counted === perOver;
    for (let i = from; i < to; i++) {
      const [line, runs] = [lineFor(i), runsConceded(balls, i)];
      line.runs += runs;
      if (isLegal(balls, i)) line.balls++;
      maiden &&= runs === 0 && balls.bowler[i] === balls.bowler[from];
    }
    const last = lineFor(to - 1);
    last.balls = Math.max(0, last.balls + counted - legal);
    if (maiden) lineFor(from).maidens++;
  }
  for (const { ball, kind } of wickets) if (isBowlersWicket(kind)) lineFor(ball).wickets++;
  return card;
}

/** The figures of everyone in `matches`, which are in order of date, under `rename`'s names. */
export function figuresFromBalls(
  matches: readonly Match[],
  rename: (appearance: Appearance) => Appearance,
): PlayerFigures[] {
  const players = new Map<string, PlayerFigures>();
  for (const match of matches) {
    const people = match.people.map(({ id, name }) => {
      if (!players.has(id)) players.set(id, playerFigures({ ids: [id] }));
      const player = players.get(id)!;
      if (!player.names.includes(name)) player.names.unshift(name);
      return player;
    });
    const { date, format, gender, teamType, venue, city, teams, ballsPerOver } = match;
    const about = { date, format, gender, teamType, venue, city, ground: venue };
    const sides = teams.map((team, side) => rename({ ...about, team, opponent: teams[1 - side] }));
    for (const [side, appearance] of sides.entries()) {
      for (const place of match.elevens[side]) {
        people[place].matches.push(appearance);
        people[place].teams.push(appearance.team!);
      }
    }
    for (const [i, own] of match.innings.entries()) {
      if (own.superOver) continue;
      const [batting, fielding] = own.team === teams[0] ? sides : sides.toReversed();
      for (const [place, line] of battingCard(own)) {
        people[place].batting.push({ ...batting, innings: i + 1, minutes: null, ...line });
      }
      for (const [place, line] of bowlingCard(own, ballsPerOver)) {
        people[place].bowling.push({ ...fielding, innings: i + 1, ballsPerOver, ...line });
      }
    }
  }
  return [...players.values()];
}
