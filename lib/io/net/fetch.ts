import { isLoopback } from "./http.ts";

let direct: Deno.HttpClient | undefined;

/** Deno has no option for a client without a proxy, but reads NO_PROXY as it makes one. */
function directClient(): Deno.HttpClient {
  const before = Deno.env.get("NO_PROXY");
  Deno.env.set("NO_PROXY", "localhost,localhost.,127.0.0.0/8,::1");
  try {
    return Deno.createHttpClient({});
  } finally {
    if (before === undefined) Deno.env.delete("NO_PROXY");
    else Deno.env.set("NO_PROXY", before);
  }
}

/** `fetch`, but a request to this machine, and any token in it, never goes to a proxy. */
export function request(url: string | URL, init: RequestInit): Promise<Response> {
  if (!isLoopback(new URL(url).host)) return fetch(url, init);
  return fetch(url, { ...init, client: direct ??= directClient() } as RequestInit);
}
