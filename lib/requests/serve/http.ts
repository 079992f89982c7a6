/** The same requests over HTTP. */
import { type Context as HonoContext, Hono } from "hono";
import { dataOf } from "../../football/season.ts";
import { DugoutError, messageOf } from "../../io/errors.ts";
import { LIMITS } from "../../io/limits.ts";
import { concat } from "../../io/source.ts";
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
const LOOPBACK = /^(?:localhost\.?|127(?:\.\d+){3}|::1|\[::1\])(?::\d+)?$/i;

/** The body, or null as soon as it is past the limit, whether or not it declared a length. */
async function limitedBody(request: Request): Promise<Uint8Array | null> {
  if (Number(request.headers.get("content-length")) > LIMITS.requestBytes) return null;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    if ((size += chunk.length) > LIMITS.requestBytes) return null;
    chunks.push(chunk);
  }
  return concat(chunks);
}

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

/** The routes. On `loopback`, another Host means a web page that has rebound its name to ours. */
export function createApp(context: Context, loopback: boolean): Hono {
  const app = new Hono();
  app.use(async (c, next) => {
    if (!loopback || LOOPBACK.test(c.req.header("host") ?? "localhost")) return await next();
    const reason = "the Host header must be localhost or a loopback address; see --host";
    return c.json({ error: "Forbidden", reason }, 403);
  });
  app.on("POST", ["/", "/requests"], (c) => answerPost(c, context));
  app.get("/health", (c) => health(c, context));
  app.get("/schemas", async (c) => c.json(await context.cached("schemas", schemas)));
  for (const [path, method] of Object.entries(METHODS)) {
    const refused = { error: "Method Not Allowed", reason: `${path} takes ${method}` };
    app.all(path, (c) => c.json(refused, 405, { Allow: method }));
  }
  const routes = Object.entries(METHODS).map(([path, method]) => `${method} ${path}`).join(", ");
  app.notFound((c) => c.json({ error: "Not Found", reason: `the routes are ${routes}` }, 404));
  app.onError((error, c) => c.json(refusal(error), 500));
  return app;
}

/** Listens until `signal` aborts. Port 0 picks a free one, which `url` then has. */
export function serveHttp(
  context: Context,
  { host, port, signal }: { host: string; port: number; signal: AbortSignal },
): { url: string; finished: Promise<void> } {
  const hostname = host.replace(/^\[(.*)\]$/, "$1");
  const origin = `http://${hostname.includes(":") ? `[${hostname}]` : hostname}`;
  try {
    let app: Hono | undefined;
    const server: Deno.HttpServer<Deno.NetAddr> = Deno.serve(
      { hostname, port, signal, onListen() {} },
      // The address that was bound decides, as any name may lead to loopback.
      (request) => (app ??= createApp(context, LOOPBACK.test(server.addr.hostname))).fetch(request),
    );
    return { url: `${origin}:${server.addr.port}`, finished: server.finished };
  } catch (error) {
    const cause = error instanceof Deno.errors.AddrInUse
      ? "the port is in use; --http 0 picks a free one"
      : messageOf(error);
    throw new DugoutError(`Cannot listen on ${origin}:${port}: ${cause}`);
  }
}
