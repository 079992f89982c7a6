/** Who may use the service. */
import { createHash, timingSafeEqual } from "node:crypto";
import { UsageError } from "../../../io/errors.ts";
import { foreignHostRefusal, isLoopback } from "../../../io/net/http.ts";

const TOKEN_VARIABLE = "DUGOUT_WICKETS_TOKEN";

/** The token that was given, or else the environment's. An empty one is none. */
export function tokenFrom(given: string | undefined): string | undefined {
  const token = (given ?? Deno.env.get(TOKEN_VARIABLE))?.trim();
  if (!token || /^[!-~]+$/.test(token)) return token || undefined;
  throw new UsageError("The token must be of ASCII letters, digits and marks, with no spaces.");
}

/** Throws unless the address is loopback or there is a token. */
export function checkAddress(host: string, token: string | undefined): void {
  if (token || isLoopback(host)) return;
  throw new UsageError(
    `${host} is not a loopback address, so it needs a token: set ${TOKEN_VARIABLE} or --token.`,
  );
}

/** Digests are equally long, so comparing them tells nothing of the token's length either. */
function digest(text: string): Uint8Array {
  return createHash("sha256").update(text).digest();
}

/** Any web page can POST to loopback, but its browser then says whose page it is. */
function foreignPageRefusal({ headers }: Request): Response | null {
  const origin = headers.get("origin");
  if (origin === null || isLoopback(URL.parse(origin)?.host ?? "")) return null;
  const reason = "requests from other sites' pages are refused";
  return Response.json({ error: "Forbidden", reason }, { status: 403 });
}

/** The response to a request that may not be served, or null. */
export function accessRefusal(request: Request, token: string | undefined): Response | null {
  if (!token) return foreignHostRefusal(request) ?? foreignPageRefusal(request);
  const offered = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1] ?? "";
  if (timingSafeEqual(digest(offered), digest(token))) return null;
  return Response.json(
    { error: "Unauthorized", reason: "send the header Authorization: Bearer TOKEN" },
    { status: 401, headers: { "www-authenticate": "Bearer" } },
  );
}
