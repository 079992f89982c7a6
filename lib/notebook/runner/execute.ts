import { fileURLToPath } from "node:url";
import { DugoutError } from "../../io/errors.ts";
import type { PythonEnv } from "../../io/python_env.ts";
import type { Cell, Fault, Output } from "./ipynb.ts";
import { JUPYTER_VARIABLES, KERNEL } from "./jupyter.ts";

export interface Kernel {
  env: PythonEnv;
  /** Where the cells run, which decides the import map and the workspace that they see. */
  folder: string;
  /** The longest that one cell may take. */
  seconds: number;
  signal?: AbortSignal;
}

interface Content {
  status?: string;
  name?: string;
  text?: string;
  data?: Record<string, unknown>;
  metadata?: object;
  transient?: { display_id?: string };
  ename?: string;
  evalue?: string;
}

interface CellRun {
  reply: Content;
  messages: { type: string; content: Content }[];
  failure: string | null;
}

const CLIENT = fileURLToPath(new URL("kernel_client.py", import.meta.url));
const MARK = "\u241edugout-end-of-cell";
const MARK_LINE = new RegExp(`${MARK} (true|false)\n`);

/**
 * The kernel does not wait for a cell's value to be drawn. This notes whether there was a value,
 * and keeps the promise of its drawing for the barrier to wait on.
 */
const PRELUDE = `{
  const kernel = Deno[Deno.internal].jupyter, send = kernel.broadcastResult;
  kernel.broadcastResult = (count, value) => {
    const sent = send(count, value);
    globalThis.dugoutLastCell = { sent, hadValue: value !== undefined && value !== null };
    return sent;
  };
}`;
const BARRIER = `await globalThis.dugoutLastCell?.sent;
  console.log("${MARK}", String(globalThis.dugoutLastCell?.hadValue ?? false));
  globalThis.dugoutLastCell = undefined;`;

async function runCells(sources: string[], kernel: Kernel): Promise<CellRun[]> {
  const child = new Deno.Command(kernel.env.python, {
    args: [CLIENT],
    cwd: kernel.folder,
    env: { ...JUPYTER_VARIABLES, NO_COLOR: "1" },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const job = { kernel: KERNEL.name, seconds: kernel.seconds, mark: MARK, barrier: BARRIER };
  await new Blob([JSON.stringify({ ...job, cells: [PRELUDE, ...sources] })]).stream()
    .pipeTo(child.stdin);
  // SIGINT, unlike SIGTERM, lets the client shut its kernel down.
  const stop = () => child.kill("SIGINT");
  kernel.signal?.addEventListener("abort", stop);
  const { success, stdout, stderr } = await child.output();
  kernel.signal?.removeEventListener("abort", stop);
  if (kernel.signal?.aborted) throw new DugoutError("Interrupted.");
  const [text, log] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes).trim());
  const [prelude, ...runs]: CellRun[] = success ? text.split("\n").map((it) => JSON.parse(it)) : [];
  if (prelude?.reply.status === "ok") return runs;
  throw new DugoutError(`The Deno kernel did not start. ${prelude?.reply.evalue ?? log}`);
}

/** A cell's outputs as Jupyter would save them. `displays` lets later cells update earlier ones. */
function outputsOf({ messages }: CellRun, displays: Map<string, Output>): Output[] {
  let outputs: Output[] = [];
  for (const { type, content } of messages) {
    const { name, data, metadata = {}, transient } = content;
    const last = outputs.at(-1);
    const text = content.text?.replace(MARK_LINE, "");
    if (type === "clear_output") outputs = [];
    else if (type === "stream" && text) {
      if (last?.output_type === type && last.name === name) last.text += text;
      else outputs.push({ output_type: type, name, text });
    } else if (type === "update_display_data") {
      Object.assign(displays.get(transient?.display_id ?? "") ?? {}, { data, metadata });
    } else if (/^(display_data|execute_result)$/.test(type) && Object.keys(data ?? {}).length) {
      outputs.push({ output_type: type, data, metadata });
      if (transient?.display_id) displays.set(transient.display_id, outputs.at(-1)!);
    }
  }
  return outputs;
}

function thrownIn({ reply, messages, failure }: CellRun): string | null {
  const error = messages.find(({ type }) => type === "error")?.content ??
    (reply.status === "ok" ? null : reply);
  return failure ?? (error && `${error.ename ?? "Error"}: ${error.evalue ?? "it could not run"}`);
}

function lostIn(run: CellRun, outputs: Output[], saved: Output[]): string | null {
  const hadValue = run.messages.some(({ content }) => content.text?.includes(`${MARK} true`));
  if (hadValue && !outputs.some((output) => output.output_type === "execute_result")) {
    return "it ends in a value, but nothing was shown for it";
  }
  const isResult = (output: Output) => output.name !== "stderr" && output.output_type !== "error";
  return saved.some(isResult) && !outputs.some(isResult)
    ? "it has an output in the saved notebook, but gave none now"
    : null;
}

/** Runs code cells in a fresh kernel, as far as the first that throws. */
export async function execute(
  cells: readonly Cell[],
  kernel: Kernel,
): Promise<{ outputs: Output[][]; faults: Fault[] }> {
  const runs = await runCells(cells.map(({ source }) => source), kernel);
  const displays = new Map<string, Output>();
  const outputs = runs.map((run) => outputsOf(run, displays));
  const faults = runs.flatMap((run, i): Fault[] => {
    const thrown = thrownIn(run);
    const message = thrown ?? lostIn(run, outputs[i], cells[i].outputs ?? []);
    return message ? [{ cell: i + 1, kind: thrown ? "error" : "lost output", message }] : [];
  });
  return { outputs, faults };
}
