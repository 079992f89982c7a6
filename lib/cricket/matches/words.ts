/** Dismissals and results as a scorecard words them. */
import { counted } from "../../io/words.ts";
import { battingOrder, ELEVEN, isBowlersWicket } from "../laws.ts";
import type { Innings, Match, Wicket } from "../match.ts";

/** Such as `c Root b Anderson`. A fielder whom the file does not name is a question mark. */
export function howOut(match: Match, innings: Innings, wicket: Wicket): string {
  const { kind, ball } = wicket;
  const bowler = match.people[innings.balls.bowler[ball]].name;
  const side = match.elevens[1 - match.teams.indexOf(innings.team)].map((i) =>
    match.people[i].name
  );
  const fielders = wicket.fielders
    .map((name) => side.length >= ELEVEN && !side.includes(name) ? `sub (${name})` : name);
  const fielder = fielders[0] ?? "?";
  if (kind === "bowled") return `b ${bowler}`;
  if (kind === "caught") return `c ${fielder} b ${bowler}`;
  if (kind === "stumped") return `st ${fielder} b ${bowler}`;
  if (kind === "caught and bowled") return `c & b ${bowler}`;
  if (isBowlersWicket(kind)) return `${kind} b ${bowler}`;
  return fielders.length > 0 ? `${kind} (${fielders.join("/")})` : kind;
}

/** Such as `India won by 5 wickets (D/L)`. */
function resultText({ outcome }: Match): string {
  const { result, winner, eliminator, method, byRuns, byWickets, byInnings } = outcome;
  const runs = byRuns && `${byInnings ? "an innings and " : ""}${counted(byRuns, "run")}`;
  const margin = runs || (byWickets && counted(byWickets, "wicket"));
  const text = {
    "win": `${winner} won${margin ? ` by ${margin}` : ""}`,
    "tie": `Tied${eliminator ? `; ${eliminator} won the tie-breaker` : ""}`,
    "draw": "Drawn",
    "no result": "No result",
    "unknown": "The files do not give the result",
  }[result];
  return method ? `${text} (${method})` : text;
}

/** Which match it is, and how it ended. */
export interface MatchHeading {
  match_id: string;
  date: string;
  /** In batting order. */
  teams: [string, string];
  venue: string | null;
  result: string;
}

export function matchHeading(match: Match): MatchHeading {
  const { id, date, venue } = match;
  return { match_id: id, date, teams: battingOrder(match), venue, result: resultText(match) };
}
