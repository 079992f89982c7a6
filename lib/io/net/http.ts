/** What Dugout's HTTP servers share. */
import type { Hono } from "hono";
import { DugoutError, messageOf } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { concat } from "../bytes/source.ts";

const LOOPBACK = /^(?:localhost\.?|127(?:\.\d+){3}|::1|\[::1\])(?::\d+)?$/i;

/** Whether a name or an address, with or without a port, can only be this machine. */
export function isLoopback(host: string): boolean {
  return LOOPBACK.test(host);
}

/** To a server on loopback, another Host means a web page that has rebound its name to ours. */
export function foreignHostRefusal(request: Request): Response | null {
  if (isLoopback(request.headers.get("host") ?? "localhost")) return null;
  const reason = "the Host header must be localhost or a loopback address; see --host";
  return Response.json({ error: "Forbidden", reason }, { status: 403 });
}

/** The body, or null as soon as it is past the limit, whether or not it declared a length. */
export async function limitedBody(request: Request): Promise<Uint8Array | null> {
  if (Number(request.headers.get("content-length")) > LIMITS.requestBytes) return null;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    if ((size += chunk.length) > LIMITS.requestBytes) return null;
    chunks.push(chunk);
  }
  return concat(chunks);
}

/** Answers 405 to any but a path's own method, and 404 to any other path. Call it last. */
export function refuseOtherRoutes(app: Hono, methods: Record<string, string>): void {
  for (const [path, method] of Object.entries(methods)) {
    const refused = { error: "Method Not Allowed", reason: `${path} takes ${method}` };
    app.all(path, (c) => c.json(refused, 405, { Allow: method }));
  }
  const routes = Object.entries(methods).map(([path, method]) => `${method} ${path}`).join(", ");
  app.notFound((c) => c.json({ error: "Not Found", reason: `the routes are ${routes}` }, 404));
}

export interface Address {
  host: string;
  /** 0 picks a free one, which `url` then has. */
  port: number;
  signal: AbortSignal;
}

/** Listens until `signal` aborts. `portFlag` is the option to suggest if the port is taken. */
export function listen(
  makeApp: (loopback: boolean) => Hono,
  { host, port, signal }: Address,
  portFlag: string,
): { url: string; finished: Promise<void> } {
  const hostname = host.replace(/^\[(.*)\]$/, "$1");
  const origin = `http://${hostname.includes(":") ? `[${hostname}]` : hostname}`;
  try {
    let app: Hono | undefined;
    const server: Deno.HttpServer<Deno.NetAddr> = Deno.serve(
      { hostname, port, signal, onListen() {} },
      // The address that was bound decides, as any name may lead to loopback.
      (request) => (app ??= makeApp(isLoopback(server.addr.hostname))).fetch(request),
    );
    return { url: `${origin}:${server.addr.port}`, finished: server.finished };
  } catch (error) {
    const cause = error instanceof Deno.errors.AddrInUse
      ? `the port is in use; ${portFlag} 0 picks a free one`
      : messageOf(error);
    throw new DugoutError(`Cannot listen on ${origin}:${port}: ${cause}`);
  }
}
