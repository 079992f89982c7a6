/** From a request to its response. The folder, HTTP and the library all come through here. */
import { DugoutError, messageOf } from "../io/errors.ts";
import { describeIssues, parseTypedJson } from "../io/bytes/json.ts";
import { LIMITS, mebibytes } from "../io/limits.ts";
import { decodeText } from "../io/bytes/text.ts";
import { narrowed } from "./football/narrow.ts";
import { isRecord, refuseTypos, respelt, withKeysOf } from "./keys.ts";
import { type Context, INTERNAL_ERROR, INVALID_REQUEST, type Reply, RequestError } from "./kind.ts";
import { DEFAULT_TYPE, isFootball, isQuick, kindKey, loadKind } from "./kinds.ts";

export const TOO_LARGE = `the request is larger than ${mebibytes(LIMITS.requestBytes)}`;

/** The response for anything thrown. `error` is the name for a fault that the user can mend. */
export function refusal(thrown: unknown, error = INVALID_REQUEST): Reply {
  if (thrown instanceof RequestError) return thrown.response;
  const mendable = thrown instanceof DugoutError;
  return { error: mendable ? error : INTERNAL_ERROR, reason: messageOf(thrown) };
}

/** The text without half a byte-order mark, half a character, or the zeros of reserved space. */
function writtenText(bytes: Uint8Array): string {
  const text = decodeText(bytes).replace(/^(?:ï»?|ÿ|þ)$/, "");
  let end = text.length;
  while (end > 0 && "\0\ufffd".includes(text[end - 1])) end--;
  return text.slice(0, end);
}

/** A request as it was typed or saved, in any encoding. */
export function parseRequest(typed: Uint8Array | string, source = "request"): unknown {
  if (typed.length > LIMITS.requestBytes) throw new DugoutError(`${source}: ${TOO_LARGE}`);
  return parseTypedJson(typeof typed === "string" ? typed : writtenText(typed), source);
}

async function dispatch(value: unknown, context: Context): Promise<object> {
  if (!isRecord(value)) {
    throw new RequestError(INVALID_REQUEST, "a request is one JSON object, in braces: { … }");
  }
  const typed = respelt(value, ["req_type", "model"]);
  refuseTypos(typed, ["req_type"]);
  const { req_type, ...fields } = typed;
  const key = kindKey(req_type, fields.model);
  if (context.elsewhere && !isQuick(key)) return await context.elsewhere(value);
  const kind = await loadKind(key);
  if (isFootball(key)) context = narrowed(context, fields);
  const parsed = kind.request.safeParse(withKeysOf(kind.request, fields));
  if (parsed.success) return await kind.answer(parsed.data, context);
  const hint = req_type === undefined ? ` (with no req_type, this is type ${DEFAULT_TYPE})` : "";
  throw new RequestError(INVALID_REQUEST, describeIssues(parsed.error) + hint);
}

/** Answers a parsed request. It never throws: whatever goes wrong becomes an error response. */
export async function respond(request: unknown, context: Context): Promise<Reply> {
  try {
    return await dispatch(request, context) as Reply;
  } catch (error) {
    return refusal(error, "Cannot Answer");
  }
}

/** `respond`, for a request that is still text or bytes. */
export async function respondToText(typed: Uint8Array | string, context: Context): Promise<Reply> {
  try {
    return await respond(parseRequest(typed), context);
  } catch (error) {
    return refusal(error);
  }
}
