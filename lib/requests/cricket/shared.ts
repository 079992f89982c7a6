/** What the cricket requests share: their data, and the choice of a career. */
import { z } from "zod";
import { type Career, career } from "../../cricket/careers/career.ts";
import { type Format, FORMATS } from "../../cricket/match.ts";
import { ballCredit } from "../../cricket/matches/select.ts";
import { type CricketData, open, workspaceSources } from "../../cricket/open.ts";
import { careerOptions, type chosenCareer } from "../../cricket/options.ts";
import { DugoutError, UsageError } from "../../io/errors.ts";
import { NameError } from "../../names/name_index.ts";
import { only } from "../../options/parse.ts";
import { type Context, INVALID_REQUEST, RequestError } from "../kind.ts";

export const careerHeading = {
  player: z.strictObject({ id: z.string(), name: z.string(), team: z.string().nullable() }),
  format: z.enum(FORMATS).nullable(),
  credit: z.string(),
  notes: z.array(z.string()),
  skipped: z.array(z.string()).describe("The files that could not be read, and why."),
};

/**
 * The served files, else `data/cricket`, else the sample. Files are read once, in all their
 * formats; `format` says only which sample to make.
 */
export function cricketData(context: Context, format?: Format): Promise<CricketData> {
  const { cricket = [] } = context.sources;
  const sources = cricket.length > 0 ? cricket : workspaceSources();
  const sample = sources.length === 0 ? format ?? "odi" : undefined;
  // A response says whose data it is and what was skipped, so nothing goes to the terminal.
  return context.cached(
    `cricket ${sample ?? "files"}`,
    () => open(sources, { format: sample, onNotice() {} }),
  );
}

/** The career that a request names, and the files that could not be read. */
export async function requestedCareer(
  request: z.output<typeof chosenCareer>,
  context: Context,
): Promise<{ career: Career; skipped: string[] }> {
  const data = await cricketData(context, request.format);
  try {
    const options = only(careerOptions, { ...request, onNotice() {} });
    return { career: career(data, request.player, options), skipped: data.problems };
  } catch (error) {
    throw refusal(error);
  }
}

/** The response to a bad option or name. Any other error stays as it is. */
function refusal(error: unknown): unknown {
  if (error instanceof UsageError) return new RequestError(INVALID_REQUEST, error.message);
  if (!(error instanceof NameError)) return error;
  const { message, candidates, close } = error;
  return new RequestError("Invalid Player", message, {
    ...candidates.length > 0 && { candidates },
    ...close.length > 0 && { did_you_mean: close },
  });
}

/** The keys that end an answer from balls. */
export const ballsFooter = {
  credit: careerHeading.credit,
  notes: careerHeading.notes,
  skipped: careerHeading.skipped,
};

/** The keys that begin an answer about one match. */
export const matchHeading = {
  match_id: z.string(),
  date: z.string(),
  teams: z.array(z.string()).describe("In batting order."),
  venue: z.string().nullable(),
  result: z.string(),
  balls_per_over: z.int(),
};

/** A table's rows. */
export const rows = z.array(z.looseObject({})) as z.ZodType<object[]>;

/** What `ask` makes of the served matches, with its notices as `notes`. */
export async function answerFromBalls<Options extends { format?: Format }, Answer>(
  context: Context,
  options: Options,
  ask: (data: CricketData, options: Options) => Answer,
): Promise<Answer & { credit: string; notes: string[]; skipped: string[] }> {
  const data = await cricketData(context, options.format);
  const notes: string[] = [];
  try {
    const answer = ask(data, { ...options, onNotice: (note: string) => notes.push(note) });
    return { ...answer, credit: ballCredit(data), notes, skipped: data.problems };
  } catch (error) {
    const known = refusal(error);
    const other = known instanceof DugoutError && !(known instanceof RequestError);
    throw other ? new RequestError("Invalid Match", known.message) : known;
  }
}
