import { INVALID_REQUEST, RequestError, type RequestKind } from "./kind.ts";
import { BASKETBALL_KINDS } from "./basketball/kinds.ts";
import { CRICKET_KINDS } from "./cricket/kinds.ts";
import { FANTASY_KINDS } from "./fantasy/kinds.ts";
import { FORECAST_KINDS } from "./football/forecast/kinds.ts";
import { SCOUTING_KINDS } from "./football/scouting/kinds.ts";
import { VALUES_KINDS } from "./football/values/kinds.ts";

/**
 * Each `req_type` and its module in this folder, which exports `kind` and is loaded only when such
 * a request comes. A key such as `1:forecast` takes the requests of type 1 that name that `model`.
 */
export const KINDS: Readonly<Record<string, string>> = {
  "1": "football/winning_chance.ts",
  "2": "football/profile.ts",
  "3": "football/match.ts",
  ...VALUES_KINDS,
  ...SCOUTING_KINDS,
  ...FORECAST_KINDS,
  ...CRICKET_KINDS,
  ...BASKETBALL_KINDS,
  ...FANTASY_KINDS,
};

/** What a request without `req_type` asks for. */
export const DEFAULT_TYPE = "3";
/** The model of a type's own line in the table. */
export const DEFAULT_MODEL = "specified";

/** Whether a kind is answered from the football store, and so takes `competition` and `season`. */
export function isFootball(key: string): boolean {
  return KINDS[key].startsWith("football/");
}

/** The three numbered kinds only look figures up. Any other may fit a model or simulate. */
export function isQuick(key: string): boolean {
  return /^\d$/.test(key);
}

export async function loadKind(key: string): Promise<RequestKind> {
  return (await import(new URL(KINDS[key], import.meta.url).href)).kind;
}

function choose(what: string, value: unknown, choices: string[]): string {
  const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
  const choice = text.trim().toLowerCase().replace(/[\s-]+/g, "_");
  if (choices.includes(choice)) return choice;
  const found = text === "" ? "" : `, not ${JSON.stringify(text.slice(0, 40))}`;
  throw new RequestError(INVALID_REQUEST, `${what}: expected one of ${choices.join(", ")}${found}`);
}

/** The key in `KINDS` for a request's `req_type` and `model`. */
export function kindKey(reqType: unknown, model: unknown): string {
  const keys = Object.keys(KINDS).map((key) => key.split(":"));
  const type = choose("req_type", reqType ?? DEFAULT_TYPE, [...new Set(keys.map(([t]) => t))]);
  const models = keys.flatMap(([own, name]) => own === type && name ? [name] : []);
  if (models.length === 0) return type;
  const chosen = choose("model", model ?? DEFAULT_MODEL, [DEFAULT_MODEL, ...models]);
  return chosen === DEFAULT_MODEL ? type : `${type}:${chosen}`;
}
