/** The JSON Schemas of every kind of request and response, made from the zod schemas. */
import { basename } from "node:path";
import { z } from "zod";
import { narrowRequest } from "./football/narrow.ts";
import { errorResponse } from "./kind.ts";
import { DEFAULT_TYPE, isFootball, KINDS, loadKind } from "./kinds.ts";

type JsonSchema = z.core.JSONSchema.BaseSchema;

/** A request's schema leaves out what its fields say only for the sake of flags. */
const AS_TYPED: z.core.ToJSONSchemaParams = {
  io: "input",
  override({ jsonSchema }): void {
    for (const key of ["flag", "holds", "choices"]) delete jsonSchema[key];
  },
};

/** The kinds' own schemas leave out the keys that choose between them. */
function withChoice(schema: JsonSchema, key: string): JsonSchema {
  const [type, model] = key.split(":");
  const req_type = { enum: /^\d+$/.test(type) ? [Number(type), type] : [type] };
  const chosen = [...type === DEFAULT_TYPE ? [] : ["req_type"], ...model ? ["model"] : []];
  const narrowing = isFootball(key) ? z.toJSONSchema(narrowRequest, AS_TYPED).properties : {};
  return {
    ...schema,
    properties: {
      req_type,
      ...schema.properties,
      ...narrowing,
      ...model && { model: { const: model } },
    },
    required: [...new Set([...chosen, ...schema.required ?? []])],
  };
}

/** The schemas by name: `profile.request`, `profile.response`, …, and `error.response`. */
export async function schemas(): Promise<Record<string, JsonSchema>> {
  const all: Record<string, JsonSchema> = {};
  for (const [key, module] of Object.entries(KINDS)) {
    const kind = await loadKind(key);
    const name = /^\d/.test(key) ? basename(module, ".ts") : key.replace(":", "_");
    all[`${name}.request`] = withChoice(z.toJSONSchema(kind.request, AS_TYPED), key);
    all[`${name}.response`] = z.toJSONSchema(kind.response);
  }
  return { ...all, "error.response": z.toJSONSchema(errorResponse) };
}
