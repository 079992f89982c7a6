import { z } from "zod";
import { writeAtomic } from "../../io/bytes/atomic.ts";
import { DugoutError } from "../../io/errors.ts";
import { describeIssues, parseJson } from "../../io/bytes/json.ts";
import { decodeText } from "../../io/bytes/text.ts";
import { KERNEL } from "./jupyter.ts";

const TEXT = z.union([z.string(), z.array(z.string()).transform((lines) => lines.join(""))]);
const METADATA = z.record(z.string(), z.unknown()).default({});
const OUTPUT = z.looseObject({ output_type: z.string() });
const CELL = z.looseObject({
  cell_type: z.enum(["code", "markdown", "raw"]),
  id: z.string().optional(),
  metadata: METADATA,
  source: TEXT,
  outputs: z.array(OUTPUT).optional(),
});
const NOTEBOOK = z.object({ cells: z.array(CELL), metadata: METADATA });

export type Output = z.infer<typeof OUTPUT>;
export type Cell = z.infer<typeof CELL>;
type Notebook = z.infer<typeof NOTEBOOK>;

/** Something wrong with a notebook. Code cells are counted from 1, as Jupyter's prompts are. */
export interface Fault {
  cell: number | null;
  kind: "type error" | "error" | "lost output";
  message: string;
}

export function codeCells(notebook: Notebook): Cell[] {
  return notebook.cells.filter((cell) => cell.cell_type === "code");
}

/** Reads a notebook. Only `cells`, each with `cell_type` and `source`, must be there. */
export async function readNotebook(path: string): Promise<Notebook> {
  const parsed = NOTEBOOK.safeParse(parseJson(decodeText(await Deno.readFile(path)), path));
  if (parsed.success) return parsed.data;
  throw new DugoutError(`${path}: not a Jupyter notebook: ${describeIssues(parsed.error)}`);
}

function numbered(output: Output, count: number): Output {
  return output.output_type === "execute_result" ? { ...output, execution_count: count } : output;
}

/** Writes a notebook in format 4.5, with `outputs` for its code cells. */
export async function saveNotebook(
  path: string,
  notebook: Notebook,
  outputs: readonly Output[][],
): Promise<void> {
  let count = 0;
  const cells = notebook.cells.map((cell) => ({
    ...cell,
    id: cell.id ?? crypto.randomUUID().slice(0, 8),
    source: cell.source.split(/(?<=\n)/),
    ...cell.cell_type === "code" &&
      { execution_count: ++count, outputs: outputs[count - 1].map((it) => numbered(it, count)) },
  }));
  const language = { name: KERNEL.language, file_extension: ".ts", codemirror_mode: "typescript" };
  const metadata = { language_info: language, ...notebook.metadata, kernelspec: KERNEL };
  const whole = { cells, metadata, nbformat: 4, nbformat_minor: 5 };
  await writeAtomic(path, `${JSON.stringify(whole, null, 1)}\n`);
}
