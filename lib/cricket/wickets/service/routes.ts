/** The service's HTTP routes. */
import { type Context, Hono } from "hono";
import { DugoutError, messageOf } from "../../../io/errors.ts";
import { limitedBody, refuseOtherRoutes } from "../../../io/net/http.ts";
import { describeIssues, parseJson } from "../../../io/bytes/json.ts";
import { LIMITS, mebibytes } from "../../../io/limits.ts";
import { declaredText, decodeText } from "../../../io/bytes/text.ts";
import { accessRefusal } from "./access.ts";
import { type Predictor, RefusedBall } from "./predictor.ts";
import { ballSchema } from "./format.ts";
import type { Log } from "./log.ts";
import { type AlertStreams, MOST_UNREAD } from "./streams.ts";
import type { Webhook } from "./webhook.ts";
import { ballFromXml } from "./xml.ts";

const METHODS = {
  "/balls": "POST",
  "/matches": "GET",
  "/matches/:id/latest": "GET",
  "/alerts": "GET",
  "/health": "GET",
};
const CHARSET = /charset="?([\w-]+)/i;
const ERRORS = {
  400: "Bad Request",
  404: "Not Found",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  422: "Invalid Ball",
  500: "Internal Error",
  503: "Unavailable",
};

export interface Parts {
  predictor: Predictor;
  log: Log;
  streams: AlertStreams;
  webhook?: Webhook;
  token?: string;
  warn(message: string): void;
}

function refuse(status: keyof typeof ERRORS, reason: string): Response {
  return Response.json({ error: ERRORS[status], reason }, { status });
}

/** The body decides before the declared type, which senders such as `curl -d` get wrong. */
function sniffSyntax(text: string, declared = ""): string | undefined {
  if (/^[{[]/.test(text)) return "json";
  return text.startsWith("<") ? "xml" : /json|xml/.exec(declared.toLowerCase())?.[0];
}

async function postBall(c: Context, predictor: Predictor): Promise<Response> {
  let value: unknown;
  try {
    const body = await limitedBody(c.req.raw);
    if (!body) return refuse(413, `the body is larger than ${mebibytes(LIMITS.requestBytes)}`);
    const charset = CHARSET.exec(c.req.header("content-type") ?? "")?.[1];
    const text = (declaredText(body, "body", charset) ?? decodeText(body)).trimStart();
    const syntax = sniffSyntax(text, c.req.header("content-type"));
    if (!syntax) return refuse(415, "expected a ball as JSON or XML");
    value = syntax === "xml" ? ballFromXml(text) : parseJson(text, "body");
  } catch (error) {
    return refuse(400, messageOf(error));
  }
  const ball = ballSchema.safeParse(value);
  if (!ball.success) return refuse(422, describeIssues(ball.error));
  const receipt = await predictor.take(ball.data);
  return c.json(receipt, ["repeated", "outdated"].includes(receipt.status) ? 200 : 201);
}

/** A listener first gets what it missed, or if it is new, the alerts that are on. */
function openAlerts(c: Context, { log, streams }: Parts): Response {
  const [match, last] = [c.req.query("match"), c.req.header("last-event-id")];
  if (last && !/^\d{1,15}$/.test(last)) return refuse(400, "Last-Event-ID: expected an alert's id");
  const first = last
    ? log.alertsAfter(Number(last), match, MOST_UNREAD)
    : log.lastAlerts().filter((own) => own.event === "start" && (match ?? own.match) === own.match);
  return streams.open(match, first);
}

export function createRoutes(parts: Parts): Hono {
  const { predictor, webhook, token, warn } = parts;
  const app = new Hono();
  app.use(async (c, next) => accessRefusal(c.req.raw, token) ?? await next());
  app.post("/balls", (c) => postBall(c, predictor));
  app.get("/matches", (c) => c.json(predictor.allLatest()));
  app.get("/matches/:id/latest", (c) => {
    const prediction = predictor.latest(c.req.param("id"));
    return prediction ? c.json(prediction) : refuse(404, "no ball of this match has been posted");
  });
  app.get("/alerts", (c) => openAlerts(c, parts));
  app.get("/health", (c) =>
    c.json({
      status: "ok",
      model: predictor.about,
      threshold: predictor.threshold,
      webhook: webhook?.counts ?? null,
    }));
  refuseOtherRoutes(app, METHODS);
  app.onError((error) => {
    if (error instanceof RefusedBall) return refuse(422, error.message);
    warn(error.message);
    return refuse(error instanceof DugoutError ? 503 : 500, error.message);
  });
  return app;
}
