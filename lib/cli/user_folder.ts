import { existsSync, realpathSync } from "node:fs";

/**
 * `deno task` runs a command in the checkout, so this goes back to where the user stands. Deno says
 * where in INIT_CWD, but keeps one that it inherits, as from an npm script. So where the system
 * tells (Linux), the task passes its own folder as DUGOUT_CWD, though with runs of spaces made one.
 */
export function enterUserFolder(): void {
  const [seen, said] = ["DUGOUT_CWD", "INIT_CWD"].map((name) => Deno.env.get(name));
  Deno.env.delete("DUGOUT_CWD");
  if (seen === undefined) return;
  const agrees = said !== undefined && existsSync(said) &&
    (seen === "" || realpathSync(said).replace(/\s+/g, " ").trimEnd() === seen);
  if (agrees || seen) Deno.chdir(agrees ? said : seen);
}
