// Loads cricket matches as every command does: checked, packed and all kept in memory.
import { open } from "../../lib/cricket/open.ts";

console.log((await open(Deno.args)).matches.length);
