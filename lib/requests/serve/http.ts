/** The same requests over HTTP. */
import { type Context as HonoContext, Hono } from "hono";
import { dataOf } from "../../football/season.ts";
import {
  type Address,
  foreignHostRefusal,
  limitedBody,
  listen,
  refuseOtherRoutes,
} from "../../io/net/http.ts";
import { type Context, INTERNAL_ERROR, INVALID_REQUEST, UNAVAILABLE } from "../kind.ts";
import { refusal, respondToText, TOO_LARGE } from "../respond.ts";
import { schemas } from "../schemas.ts";

/** Any other error is that of a well-formed request which cannot be met. */
const STATUSES = new Map<string | undefined, 200 | 400 | 500 | 503>([
  [undefined, 200],
  [INVALID_REQUEST, 400],
  [INTERNAL_ERROR, 500],
  [UNAVAILABLE, 503],
]);
const METHODS = { "/": "POST", "/requests": "POST", "/health": "GET", "/schemas": "GET" };

async function answerPost(c: HonoContext, context: Context): Promise<Response> {
  const body = await limitedBody(c.req.raw);
  if (body === null) return c.json({ error: INVALID_REQUEST, reason: TOO_LARGE }, 413);
  const response = await respondToText(body, context);
  return c.json(response, STATUSES.get(response.error) ?? 422);
}

async function health(c: HonoContext, context: Context): Promise<Response> {
  try {
    const { synthetic, revision, rated } = dataOf(await context.season());
    return c.json({ status: "ok", synthetic, revision, matches: rated.length });
  } catch (error) {
    return c.json({ status: "unavailable", ...refusal(error) }, 503);
  }
}

/** The routes. On `loopback`, the Host header is checked. */
export function createApp(context: Context, loopback: boolean): Hono {
  const app = new Hono();
  if (loopback) app.use(async (c, next) => foreignHostRefusal(c.req.raw) ?? await next());
  app.on("POST", ["/", "/requests"], (c) => answerPost(c, context));
  app.get("/health", (c) => health(c, context));
  app.get("/schemas", async (c) => c.json(await context.cached("schemas", schemas)));
  refuseOtherRoutes(app, METHODS);
  app.onError((error, c) => c.json(refusal(error), 500));
  return app;
}

/** Listens until `signal` aborts. Port 0 picks a free one, which `url` then has. */
export function serveHttp(
  context: Context,
  address: Address,
): { url: string; finished: Promise<void> } {
  return listen((loopback) => createApp(context, loopback), address, "--http");
}
