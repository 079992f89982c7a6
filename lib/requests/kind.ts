/** What a kind of request is made of. Its module exports `kind`, and has a line in `kinds.ts`. */
import { z } from "zod";
import type { Season } from "../football/season.ts";
import { DugoutError } from "../io/errors.ts";
import { paths } from "../options/fields.ts";

/** The files that requests are answered from. Whoever serves names them; a request never does. */
export const sourceOptions = z.object({
  cricket: paths.optional().describe("cricket matches or innings lists, for cricket requests"),
  basketball: paths.optional().describe("basketball games, for basketball requests"),
  fantasy: paths.optional().describe("Fantasy Premier League data, for fantasy requests"),
  history: paths.optional().describe("football results of earlier seasons, for forecasts"),
});
export type Sources = z.output<typeof sourceOptions>;

/** An answer, or `{ error, reason }`. */
export type Reply = { error?: string; reason?: string } & Record<string, unknown>;

/** What a request is answered from. */
export interface Context {
  /** The season as the store has it now. It stays the same object until the store changes. */
  season(): Promise<Season>;
  sources: Sources;
  /** What `make` gave the first time that `key` was asked for. A failure is not kept. */
  cached<T>(key: string, make: () => T | Promise<T>): Promise<T>;
  /** Where a server has the kinds of request answered that may take long. */
  elsewhere?(request: unknown): Promise<Reply>;
}

export interface RequestKind<Request = unknown, Response = object> {
  /** A `z.object` of the keys beside `req_type`. Keys are matched to it whatever their case. */
  request: z.ZodType<Request>;
  /** Describes a good answer, for the published schemas. */
  response: z.ZodType<Response>;
  /** Throws a `RequestError` to refuse. */
  answer(request: Request, context: Context): Response | Promise<Response>;
}

/** Gives `answer` its types from the two schemas. */
export function defineKind<Request, Response extends object>(
  kind: RequestKind<Request, Response>,
): RequestKind<Request, Response> {
  return kind;
}

/** Not JSON, or not of the kind's schema. */
export const INVALID_REQUEST = "Invalid Request";
/** The store cannot be read at the moment, or the server is too busy. */
export const UNAVAILABLE = "Unavailable";
/** A bug of ours. */
export const INTERNAL_ERROR = "Internal Error";

export const errorResponse = z.looseObject({
  error: z.string(),
  reason: z.string().optional().describe("The cause. Only a plain Invalid Player has none."),
  did_you_mean: z.array(z.string()).optional().describe("Names close to an unknown one."),
  candidates: z.array(z.string()).optional().describe("Everyone whom an ambiguous name fits."),
  players: z.array(z.string()).optional().describe("With Player Retired: all who are."),
});

/** A refusal, which becomes the response `{ error, reason, ...extra }`. */
export class RequestError extends DugoutError {
  override name = "RequestError";
  readonly response: z.infer<typeof errorResponse>;

  constructor(error: string, reason?: string, extra: object = {}) {
    super(reason ?? error);
    this.response = { error, ...reason !== undefined && { reason }, ...extra };
  }
}

/** Runs `read`, and turns a fault that the user can mend into the response with this `error`. */
export function refusingAs<T>(error: string, read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    const mendable = thrown instanceof DugoutError && !(thrown instanceof RequestError);
    throw mendable ? new RequestError(error, thrown.message) : thrown;
  }
}
