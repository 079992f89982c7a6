/** The `ID_info.csv` half of Cricsheet's csv2 format: rows of `info,KEY,VALUE…`. */
import { splitRows } from "../../../io/tables/csv_split.ts";
import { type DateOrder, parseDate } from "../../../io/tables/dates.ts";
import { DugoutError, messageOf } from "../../../io/errors.ts";

/** For each key, the cells after it in each of its rows. */
export type InfoRows = Map<string, string[][]>;

/** Whether a text starts as an info file does. */
export function isInfoFile(text: string): boolean {
  return /^\W*(sep=.\s+)?\W*(version|info)"? *[,;\t|]/i.test(text.slice(0, 40));
}

export function parseInfo(text: string, source: string, dateOrder?: DateOrder): InfoRows {
  const delimiter = /info"? *([,;\t|])/.exec(text)?.[1] ?? ",";
  const info: InfoRows = new Map();
  for (const { line, cells, fault } of splitRows(text.replace(/\r+\n?/g, "\n"), delimiter)) {
    const [type, key, ...values] = cells;
    try {
      if (fault) throw new DugoutError(fault);
      if (type === "ball") {
        throw new DugoutError("Cricsheet's original CSV is not read; use its JSON, YAML or csv2");
      }
      if (type !== "info") continue;
      if (key === "date") values[0] = parseDate(values[0] ?? "", dateOrder);
    } catch (error) {
      throw new DugoutError(`${source}, line ${line}: ${messageOf(error)}`);
    }
    info.set(key, [...info.get(key) ?? [], values]);
  }
  return info;
}

/** The rows as the `info` of the JSON format. What the file lacks is undefined. */
export function infoAsJson(info: InfoRows): Record<string, unknown> {
  const rows = (key: string): string[][] => info.get(key) ?? [];
  const all = (key: string): string[] | undefined => info.get(key)?.map(([value]) => value);
  const text = (key: string): string | undefined => all(key)?.[0] || undefined;
  const number = (key: string): number | undefined => text(key) ? Number(text(key)) : undefined;
  const players = Map.groupBy([...rows("player"), ...rows("players")], ([team]) => team);
  return {
    dates: all("date"),
    teams: all("team"),
    match_type: text("match_type"),
    gender: text("gender"),
    team_type: text("team_type"),
    balls_per_over: number("balls_per_over"),
    overs: number("overs"),
    venue: text("venue"),
    city: text("city"),
    event: { name: text("event") ?? text("competition"), stage: text("stage") },
    toss: text("toss_winner") && { winner: text("toss_winner"), decision: text("toss_decision") },
    outcome: {
      winner: text("winner"),
      result: text("outcome"),
      eliminator: text("eliminator"),
      bowl_out: text("bowl_out") ?? text("bowlout"),
      method: text("method"),
      by: {
        runs: number("winner_runs"),
        wickets: number("winner_wickets"),
        innings: number("winner_innings"),
      },
    },
    players: Object.fromEntries(
      Array.from(players, ([team, own]) => [team, own.map(([, name]) => name)]),
    ),
    registry: { people: Object.fromEntries(rows("registry").map(([, name, id]) => [name, id])) },
  };
}

/** What the rows say of innings `number`, counted from 1, in the shape of the JSON format. */
export function inningsAsJson(info: InfoRows, number: number): Record<string, unknown> {
  const row = (key: string): string[] | undefined =>
    info.get(key)?.find(([innings]) => Number(innings) === number);
  const [runs, overs] = ["target_runs", "target_overs"].map((key) => row(key)?.[1])
    .map((value) => value ? Number(value) : undefined);
  return { declared: row("declared") !== undefined, target: (runs ?? overs) && { runs, overs } };
}
