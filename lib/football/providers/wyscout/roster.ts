import { z } from "zod";
import { cleanText } from "../../../io/words.ts";
import { type CsvRow, type CsvTable, parseTable } from "../../../io/tables/csv.ts";
import type { DateOrder } from "../../../io/tables/dates.ts";
import { DugoutError } from "../../../io/errors.ts";
import { describeIssues, parseJson } from "../../../io/bytes/json.ts";
import { type Player, type Role, ROLES, type Team } from "../../model/roster.ts";
import { id, optionalText } from "../fields.ts";

const ROLE_WORDS = new Map<string, Role>([
  ["GOALKEEPER", "GK"],
  ["DEFENDER", "DF"],
  ["MIDFIELDER", "MD"],
  ["MF", "MD"],
  ["FORWARD", "FW"],
]);

const name = z.string().transform(cleanText).pipe(z.string().min(1, "is empty"));
/** 0 means unknown. */
const measure = z.number().min(0).nullish().transform((value) => value || null);

const player = z.object({
  id,
  name,
  shortName: optionalText,
  role: optionalText.transform((role) =>
    role && (ROLE_WORDS.get(role.toUpperCase()) ?? role.toUpperCase())
  )
    .pipe(z.enum(ROLES).nullable()),
  birthDate: optionalText.pipe(z.iso.date().nullable()),
  birthArea: optionalText,
  passportArea: optionalText,
  foot: optionalText.transform((foot) => foot?.toLowerCase() ?? null),
  height: measure,
  weight: measure,
});

const team = z.object({ id, name });

const area = z.object({ name: z.unknown() }).nullish();
export const playerJson = z.looseObject({
  wyId: id,
  firstName: z.string(),
  lastName: z.string(),
  role: z.object({ code2: z.unknown() }).nullish(),
  birthArea: area,
  passportArea: area,
}).transform((record): unknown => ({
  ...record,
  id: record.wyId,
  name: `${record.firstName} ${record.lastName}`,
  role: record.role?.code2,
  birthArea: record.birthArea?.name,
  passportArea: record.passportArea?.name,
})).pipe(player);

export const teamJson = z.object({ wyId: id, name, type: z.unknown().optional() })
  .transform(({ wyId, name, type }) => ({
    id: wyId,
    name,
    ...type === "national" && { national: true },
  }));

/** Validates each entry. `fail` reports a fault at that entry's place in the file. */
function validated<T extends { id: number }>(
  schema: z.ZodType<T>,
  entries: { value: unknown; fail(cause: string): never }[],
): T[] {
  const byId = new Map<number, T>();
  for (const { value, fail } of entries) {
    const { data, error } = schema.safeParse(value);
    if (error) return fail(describeIssues(error));
    const twin = byId.get(data.id);
    if (twin && JSON.stringify(twin) !== JSON.stringify(data)) {
      fail(`id ${data.id} is also used above, with other details`);
    }
    byId.set(data.id, data);
  }
  return [...byId.values()];
}

function fromJson<T extends { id: number }>(
  schema: z.ZodType<T>,
  text: string,
  source: string,
): T[] {
  const list = parseJson(text, source);
  if (!Array.isArray(list)) throw new DugoutError(`${source}: expected a JSON array`);
  const entries = list.map((value, i) => ({
    value,
    fail(cause: string): never {
      throw new DugoutError(`${source}, record ${i + 1}: ${cause}`);
    },
  }));
  return validated(schema, entries);
}

function fromCsv<T extends { id: number }>(
  schema: z.ZodType<T>,
  table: CsvTable,
  valueOf: (row: CsvRow, index: number) => object,
): T[] {
  const entries = table.rows.map((row, i) => ({
    value: { id: row.number("Id"), name: row.text("name"), ...valueOf(row, i) },
    fail: (cause: string) => row.fail(cause),
  }));
  return validated(schema, entries);
}

const isJson = (text: string) => /^\s*[[{]/.test(text);

/** The players of a `players.csv`, or of Wyscout's `players.json`. */
export function parsePlayers(text: string, source: string, dateOrder?: DateOrder): Player[] {
  if (isJson(text)) return fromJson(playerJson, text, source);
  const table = parseTable(text, source, { required: ["name", "role", "Id"] });
  const births = table.has("birthDate") ? table.dates("birthDate", dateOrder) : [];
  return fromCsv(player, table, (row, i) => ({
    role: row.text("role"),
    birthDate: births[i],
    birthArea: row.text("birthArea"),
    passportArea: row.text("passportArea"),
    foot: row.text("foot"),
    height: row.number("height"),
    weight: row.number("weight"),
  }));
}

/** The teams of a `teams.csv`, or of Wyscout's `teams.json`. */
export function parseTeams(text: string, source: string): Team[] {
  if (isJson(text)) return fromJson(teamJson, text, source);
  const table = parseTable(text, source, { required: ["name", "Id"] });
  if (table.has("role")) throw new DugoutError(`${source}: expected teams, but this lists players`);
  return fromCsv(team, table, () => ({}));
}
