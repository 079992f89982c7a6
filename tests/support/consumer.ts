// @ts-nocheck: tests need no types.
/** Connects to the producer at `url`. */
export function connectTo(url, hostname = "127.0.0.1") {
  return Deno.connect({ hostname, port: Number(new URL(url).port) });
}

/** All the text still to come on a connection, which is closed afterwards. */
export function received(connection) {
  return new Response(connection.readable).text();
}
