/** A request that gives one table of records from balls. */
import type { ColumnTable } from "arquero";
import { z } from "zod";
import type { selectOptions } from "../../cricket/matches/options.ts";
import type { CricketData } from "../../cricket/open.ts";
import { defineKind, type RequestKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { answerFromBalls, ballsFooter, rows } from "./shared.ts";

type Filter = z.output<typeof selectOptions>;

export function recordsKind(
  records: (data: CricketData, options: Filter) => ColumnTable,
  schema: z.ZodObject,
  description: string,
): RequestKind<Filter> {
  return defineKind({
    request: requestFor(schema, description) as z.ZodType<Filter>,
    response: z.strictObject({ rows, ...ballsFooter }),
    answer: (request, context) =>
      answerFromBalls(
        context,
        request,
        (data, options) => ({ rows: records(data, options).objects() }),
      ),
  });
}
