/** Records in the powerplay, the middle overs and at the death. */
import type { ColumnTable } from "arquero";
import { DugoutError, UsageError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import { parseOptions } from "../../options/parse.ts";
import { sum } from "../../stats/arithmetic.ts";
import { BALLS_PER_SET, FULL_OVERS, isOut, opponentOf, rateBalls } from "../laws.ts";
import type { Match, Person } from "../match.ts";
import type { CricketData } from "../open.ts";
import { type PhaseOptions, phaseOptions, PHASES } from "./options.ts";
import { countedInnings, playerId, selectAlike } from "./select.ts";
import { Tally } from "./tally.ts";
import { matchTerms } from "./terms.ts";

/** The shares of an innings after which the powerplay and the middle overs end. */
const ENDS = { t20: [6 / 20, 15 / 20], hundred: [25 / 100, 75 / 100], oneDay: [10 / 50, 40 / 50] };

/** Gives each over's phase, from 0. Those of a shortened innings shrink with it. */
function phaseFinder(match: Match, number: number): (over: number) => number {
  const { balls, revision } = matchTerms(match);
  // If the target was not revised, both sides had the chase's overs from the start.
  const overs = balls[number === 1 && revision !== "none" ? 0 : 1] / match.ballsPerOver;
  const kind = match.ballsPerOver === BALLS_PER_SET
    ? "hundred"
    : match.format === "t20"
    ? "t20"
    : "oneDay";
  const [powerplay, middle] = ENDS[kind].map((share) => Math.round(share * overs));
  return (over) => over < powerplay ? 0 : over < middle ? 1 : 2;
}

function mainRole(matches: Match[], id: string): "batter" | "bowler" {
  const [faced, bowled] = (["batter", "bowler"] as const).map((role) =>
    sum(
      countedInnings(matches).map(({ match, innings }) =>
        innings.balls[role].filter((own) => match.people[own].id === id).length
      ),
    )
  );
  return bowled > faced ? "bowler" : "batter";
}

/**
 * One row for each side or player and phase, those with the most balls first.
 *
 * @example cricket.phases(data, { by: "bowler", phase: "death", top: 10 })
 */
export function phases(data: CricketData, given?: PhaseOptions): ColumnTable {
  const options = parseOptions(phaseOptions, given);
  const id = playerId(data, options.player, options);
  const { matches, format, side, isWanted } = selectAlike(data, options, [id]);
  if (!FULL_OVERS[format]) throw new DugoutError("Only limited-overs matches have phases.");
  const { by = id ? mainRole(matches, id) : "batting_team" } = options;
  const role = by === "batter" || by === "bowler" ? by : "side";
  if (id && role === "side") throw new UsageError("A player's phases are by batter or bowler.");
  const records = new Map<string, { name: string; tallies: Tally[] }>();
  function tally({ id, name }: Person, phase: number): Tally {
    if (!records.has(id)) records.set(id, { name, tallies: PHASES.map(() => new Tally()) });
    return records.get(id)!.tallies[phase];
  }
  for (const { match, innings, number } of countedInnings(matches)) {
    const team = by.startsWith("bat") ? innings.team : opponentOf(match, innings.team);
    if (!isWanted(team)) continue;
    const [{ balls, wickets }, phaseAt] = [innings, phaseFinder(match, number)];
    const whole = { id: side(team), name: side(team) };
    for (let i = 0; i < balls.length; i++) {
      const who = role === "side" ? whole : match.people[balls[role][i]];
      tally(who, phaseAt(balls.over[i])).add(innings, i, role);
    }
    for (const { ball, player, kind } of role === "batter" ? wickets : []) {
      if (isOut(kind)) tally(match.people[player], phaseAt(balls.over[ball])).wickets++;
    }
  }
  const wanted = PHASES.filter((own) => own === (options.phase ?? own));
  const rows = [...records].filter(([own]) => !id || own === id)
    .map(([, { name, tallies }]) =>
      wanted.map((phase) => ({ name, phase, own: tallies[PHASES.indexOf(phase)] }))
    )
    .map((rows) => ({ rows, balls: sum(rows.map(({ own }) => own.balls)) }))
    .filter(({ balls }) => balls > 0).sort((a, b) => b.balls - a.balls)
    .slice(0, options.top).flatMap(({ rows }) => rows);
  const perOver = rateBalls(matches);
  return tableOf(rows, {
    [by]: ({ name }) => name,
    phase: ({ phase }) => phase,
    balls: ({ own }) => own.balls,
    runs: ({ own }) => own.runs,
    wickets: ({ own }) => own.wickets,
    run_rate: ({ own }) => own.perBall(perOver * own.runs),
    runs_per_100: ({ own }) => own.perBall(100 * own.runs),
    average: ({ own }) => own.wickets > 0 ? own.runs / own.wickets : null,
    dot_share: ({ own }) => own.perBall(own.dots),
    boundary_share: ({ own }) => own.perBall(own.boundaries),
  });
}
