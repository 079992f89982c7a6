// @ts-nocheck: tests need no types.
import { join } from "node:path";
import { open } from "../../lib/basketball/mod.ts";

/** The league in files of these contents. `name` follows each file's number in its name. */
export function read(folder, contents, { name = "", ...options } = {}) {
  const paths = [contents].flat().map((content, i) => {
    const path = join(folder, `${i}${name}.csv`);
    if (typeof content === "string") Deno.writeTextFileSync(path, `${content}\n`);
    else Deno.writeFileSync(path, content);
    return path;
  });
  return open(paths, { onNotice() {}, ...options });
}

export const column = ({ games }, name) => [...games.array(name)];
