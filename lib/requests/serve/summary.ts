import { counted } from "../../io/words.ts";
import { isRecord } from "../keys.ts";
import type { Reply } from "../kind.ts";
import type { Outcome } from "./runner.ts";

const LONGEST_LINE = 76;

function gist(response: Reply): string {
  const { error, reason, team1, team2, name, goals, winner, did_you_mean: close } = response;
  if (error) {
    const cause = reason ?? (Array.isArray(close) ? `did you mean ${close.join(", ")}?` : null);
    return cause ? `${error}: ${cause}` : error;
  }
  if (isRecord(team1) && isRecord(team2) && "winning chance" in team1) {
    return [team1, team2].map((team) => `${team.name} ${team["winning chance"]}%`).join(", ");
  }
  if ("percent_pass_accuracy" in response) {
    return `${name}: ${counted(Number(goals), "goal")}, ` +
      `${response.percent_pass_accuracy}% pass accuracy`;
  }
  if (Array.isArray(goals)) return `${winner ? `${winner} won` : "A draw"} on ${response.date}`;
  return "answered";
}

/** An outcome as a row of a table for the terminal. */
export function summaryRow({ file, response, failure }: Outcome): Record<string, string> {
  const line = failure ? `NOT WRITTEN: ${failure}` : gist(response);
  return {
    request: file,
    response: line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE - 1)}…` : line,
  };
}

/** What `--json` prints. `errors` are the error responses among those `answered`. */
export function summaryOf(outcomes: readonly Outcome[]): {
  answered: number;
  errors: number;
  unwritten: number;
  files: { file: string; error: string | null; reason: string | null; written: boolean }[];
} {
  const written = outcomes.filter(({ failure }) => !failure);
  return {
    answered: written.length,
    errors: written.filter(({ response }) => response.error).length,
    unwritten: outcomes.length - written.length,
    files: outcomes.map(({ file, response: { error = null, reason = null }, failure }) => (
      { file, error, reason: failure ?? reason, written: !failure }
    )),
  };
}
