// Wicket store 1 and model file 2, through the service's routes and the commands that read them.
import { json, serve } from "./cli.ts";
import { keepShape, keepValue } from "./findings.ts";
import { inReadOnlyCopy } from "./read_only.ts";

const balls = JSON.parse(Deno.readTextFileSync("balls.json")).map((ball) => JSON.stringify(ball));

/** The stored balls and predictions, as far as their scores show them. */
async function keepScores(name, store) {
  await keepValue(name, async () => {
    const scores = await json(`cricket wickets score --store ${store}`);
    const { matches, minutes, pending, base_rate, mean_predicted, alert_share } = scores;
    return { matches, minutes, pending, base_rate, mean_predicted, alert_share };
  });
}

async function firstAlert(url) {
  const options = { headers: { "last-event-id": "0" }, signal: AbortSignal.timeout(30_000) };
  const { body } = await fetch(`${url}/alerts?match=m`, options);
  let text = "";
  for await (const part of body.pipeThrough(new TextDecoderStream())) {
    const [, id, event, data] = /^id: (.+)\nevent: (.+)\ndata: (.+)\n\n/m.exec(text += part) ?? [];
    if (id) return { id, event, data: JSON.parse(data) };
  }
}

await inReadOnlyCopy("wickets", (store) => keepScores("scores, read-only", store));
await keepScores("scores", "wickets");
await keepShape("score --json", () => json("cricket wickets score --store wickets --match m"));

await using service = await serve("cricket wickets serve --port 0 --threshold 0 --store wickets");
const { ask, url } = service;
await keepValue("GET /health", () => ask("/health"));
await keepValue("GET /matches", () => ask("/matches"));
await keepValue("GET /matches/:id/latest", () => ask("/matches/m/latest"));
await keepShape("GET /matches/:id/latest, unknown", () => ask("/matches/x/latest", null, 404));
await keepValue("GET /alerts", () => firstAlert(url));
await keepShape("POST /balls", () => ask("/balls", balls.at(-1), 201));
await keepShape("POST /balls, invalid", () => ask("/balls", "{}", 422));
await keepValue("POST /balls, each stored ball again", async () => {
  const statuses = [];
  for (const ball of balls) statuses.push((await ask("/balls", ball)).status);
  return statuses;
});
await keepValue("minutes after a new ball", async () => {
  const { minutes, pending } = await json("cricket wickets score --store wickets");
  return { minutes, pending };
});
await keepShape("replay --json", () => json(`cricket wickets replay test --url ${url}`));
await keepShape("serve --json", async () => JSON.parse(await service.stop()));
