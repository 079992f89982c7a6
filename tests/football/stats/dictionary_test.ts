import assert from "node:assert/strict";
import { dictionary, PAGE } from "./dictionary.ts";

Deno.test("docs/columns.md is current; dictionary.ts says how to make it again", () => {
  const unpadded = (page) => page.replace(/ +/g, " ").replace(/-{3,}/g, "---").replaceAll("\\", "");
  assert.equal(unpadded(Deno.readTextFileSync(PAGE)), unpadded(dictionary()));
});
