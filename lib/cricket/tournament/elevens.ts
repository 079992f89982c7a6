/** Players' batting and bowling records so far, added up over an eleven. */
import { battingCard, bowlingCard } from "../careers/scorecard.ts";
import { ELEVEN, inningsScore } from "../laws.ts";
import type { Match } from "../match.ts";

/** Runs gained over the other players of the same matches. Older matches count for less. */
interface PlayerRecord {
  batting: number;
  bowling: number;
  weight: number;
  matches: number;
}

/** What is left of a match's weight after each later one. */
const DECAY = 0.99;
/** Every record starts as this many average matches. */
const PRIOR_MATCHES = 10;
/** The share of a match's runs that is put down to keeping wickets; the rest, to using balls. */
const WICKET_SHARE = 0.7;
/** With an impact player and a concussion substitute. */
const MOST_PLAYERS = 13;

/** The ids of all who played for a side, if the match names them all. */
export function namedPlayers(match: Match, team: string): string[] | undefined {
  const places = match.elevens[match.teams.indexOf(team)] ?? [];
  const whole = places.length >= ELEVEN && places.length <= MOST_PLAYERS;
  return whole ? places.map((place) => match.people[place].id) : undefined;
}

/** A list of more than eleven was made afterwards: who came on depended on how the match went. */
export function knownAtToss(players: string[] | undefined): string[] | undefined {
  return players?.length === ELEVEN ? players : undefined;
}

/** An eleven's batting and bowling, in runs a match, and its experience. */
type Strength = Record<"batting" | "bowling" | "experience", number>;

export class PlayerRecords {
  readonly #records = new Map<string, PlayerRecord>();

  /** A side of twelve counts as eleven of its average player. */
  strength(players: string[]): Strength {
    const share = ELEVEN / players.length;
    const sums = { batting: 0, bowling: 0, experience: 0 };
    for (const record of players.flatMap((id) => this.#records.get(id) ?? [])) {
      sums.batting += share * record.batting / (record.weight + PRIOR_MATCHES);
      sums.bowling += share * record.bowling / (record.weight + PRIOR_MATCHES);
      sums.experience += Math.log1p(record.matches) / players.length;
    }
    return sums;
  }

  /** Each record is measured against the match's own rates, which takes out pitch and era. */
  learn(match: Match): void {
    const innings = match.innings.filter(({ superOver }) => !superOver);
    const scores = innings.map((own) => inningsScore(match, own));
    const [runs, wickets, balls] = (["runs", "wickets", "balls"] as const)
      .map((key) => scores.reduce((sum, score) => sum + score[key], 0));
    if (balls === 0) return;
    const wicketRuns = WICKET_SHARE * runs / Math.max(wickets, ELEVEN);
    const par = (runs - wicketRuns * wickets) / balls;
    const people = match.people.map(({ id }) => this.#aged(id));
    for (const own of innings) {
      for (const [place, line] of battingCard(own)) {
        people[place].batting += line.runs - wicketRuns * Number(line.out) - par * line.balls;
      }
      for (const [place, line] of bowlingCard(own, match.ballsPerOver)) {
        people[place].bowling += par * line.balls + wicketRuns * line.wickets - line.runs;
      }
    }
  }

  /** The player's record, with room made for one more match. */
  #aged(id: string): PlayerRecord {
    const { batting = 0, bowling = 0, weight = 0, matches = 0 } = this.#records.get(id) ?? {};
    const record = {
      batting: DECAY * batting,
      bowling: DECAY * bowling,
      weight: DECAY * weight + 1,
      matches: matches + 1,
    };
    this.#records.set(id, record);
    return record;
  }
}
