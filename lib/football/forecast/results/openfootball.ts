/** Results and fixtures in openfootball's JSON, as it is written now and as it was. */
import { z } from "zod";
import { describeIssues } from "../../../io/bytes/json.ts";
import { DugoutError } from "../../../io/errors.ts";
import { dateReadings } from "../../../io/tables/dates.ts";
import { cleanText } from "../../../io/words.ts";
import { MOST_GOALS, type ResultRow, stageFrom } from "./row.ts";

const goals = z.int().min(0).max(MOST_GOALS);
const score = z.tuple([goals, goals]);
const name = z.union([z.string(), z.object({ name: z.string() }).transform((own) => own.name)])
  .transform(cleanText);
const match = z.object({
  date: z.string().refine((text) => dateReadings(text).dmy, "expected YYYY-MM-DD").nullish(),
  round: z.coerce.string().optional(),
  group: name.nullish(),
  team1: name,
  team2: name,
  score: z.union([
    score.transform((ft) => ({ ft, et: null, p: null })),
    z.object({ ft: score.nullish(), et: score.nullish(), p: score.nullish() }),
  ], 'expected whole goals, as in {"ft": [2, 1]}').nullish(),
  score1: goals.nullish(),
  score2: goals.nullish(),
});
const file = z.object({
  name: name.default(""),
  matches: z.array(match).default([]),
  rounds: z.array(z.object({ name: z.string().optional(), matches: z.array(match) })).default([]),
});

/** Whether parsed JSON lists matches, and is not, say, the list of clubs that lies beside them. */
export function isOpenfootball(value: unknown): boolean {
  return typeof value === "object" && value !== null && ("matches" in value || "rounds" in value);
}

/** The matches in a parsed file. A score is that after 90 minutes, where the file has it. */
export function openfootballRows(value: unknown, source: string): ResultRow[] {
  const { data, error } = file.safeParse(value);
  if (!data) throw new DugoutError(`${source}: ${describeIssues(error)}`);
  const [, division = data.name, season] = /^(.+) (\d{4}(?:[/-]\d{2,4})?)$/.exec(data.name) ?? [];
  const inRounds = data.rounds.flatMap((own) =>
    own.matches.map((m) => ({ round: own.name, ...m }))
  );
  return [...data.matches, ...inRounds].map((own, i) => {
    const { score1, score2, score } = own;
    const decider = score?.p ?? score?.et;
    return {
      ...{ source, division, season, place: `match ${i + 1}` },
      date: own.date ? dateReadings(own.date).dmy : null,
      names: [own.team1, own.team2],
      goals: score?.ft ?? score?.et ?? (score1 != null && score2 != null ? [score1, score2] : null),
      particulars: {
        ...stageFrom(own.round ?? "", own.group ?? ""),
        through: decider && decider[0] !== decider[1] ? Number(decider[1] > decider[0]) : undefined,
      },
    };
  });
}
