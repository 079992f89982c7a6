// The routes of `serve-requests`, the release's example requests, and each key of its schemas.
import { readdirSync } from "node:fs";
import { serve } from "./cli.ts";
import { keepShape, keepValue, released } from "./findings.ts";

const examples = readdirSync(released("requests"), { recursive: true }).sort()
  .filter((name) => name.endsWith(".json"))
  .map((name) => [name, Deno.readTextFileSync(released(`requests/${name}`))]);
const schemas = JSON.parse(Deno.readTextFileSync("schemas.json"));

/** Every key and choice in a schema, such as `.by` and `.by=opponent`. */
function offers(schema, path = "") {
  const { properties = {}, items = [], anyOf = [], oneOf = [], allOf = [] } = schema;
  const choices = schema.enum ?? ("const" in schema ? [schema.const] : []);
  return [
    path,
    ...choices.map((choice) => `${path}=${choice}`),
    ...Object.entries(properties).flatMap(([key, part]) => offers(part, `${path}.${key}`)),
    ...[items, anyOf, oneOf, allOf].flat().flatMap((part) => offers(Object(part), path)),
  ];
}

await using server = await serve("serve-requests --http 0");
const { ask, url } = server;
const post = async (body) => (await fetch(url, { method: "POST", body })).json();

await keepShape("GET /health", () => ask("/health"));
await keepShape("POST /requests, not JSON", () => ask("/requests", "{", 400));
for (const [name, text] of examples) {
  const status = name.includes("invalid_request") ? 400 : name.startsWith("error") ? 422 : 200;
  // Who has retired is a model's verdict, so that example may come to be answered.
  if (name.includes("retired")) continue;
  const response = await keepShape(name, () => ask("/requests", text, status));
  if (status !== 200) await keepValue(`${name}, error`, () => response.error);
}

/** An old spelling need not be published, but a wrong value for it is still found wrong. */
async function isAlias(schema, path) {
  const { req_type, model } = schema.properties;
  if (!/^\.\w+$/.test(path)) return false;
  const kind = req_type.enum[0];
  const example = examples.map(([, text]) => JSON.parse(text)).findLast((request) =>
    request.req_type === kind && request.model === model?.const
  );
  const { error, reason } = await post(JSON.stringify({ ...example, [path.slice(1)]: [[{}]] }));
  return error === "Invalid Request" && /expected/i.test(reason) && !/unknown/i.test(reason);
}

const published = await ask("/schemas");
for (const [name, schema] of Object.entries(schemas)) {
  await keepValue(`schema ${name}`, async () => {
    const offered = new Set(offers(published[name]));
    const isRequest = name.endsWith(".request");
    const lost = [];
    for (const path of new Set(offers(schema))) {
      if (offered.has(path)) continue;
      if (!isRequest || !await isAlias(schema, path)) lost.push(path);
    }
    const demanded = isRequest && published[name].required || [];
    const newlyRequired = demanded.filter((key) => !schema.required.includes(key));
    return { lost: lost.join(" "), newlyRequired: newlyRequired.join(" ") };
  });
}
await keepShape("POST /", () => ask("/", examples.find(([name]) => name === "profile.json")[1]));
