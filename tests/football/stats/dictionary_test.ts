// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { dictionary, PAGE } from "./dictionary.ts";
import { permittedTest } from "../../support/helpers.ts";

permittedTest("docs/columns.md is current; dictionary.ts says how to make it again", () => {
  const unpadded = (page) => page.replace(/ +/g, " ").replace(/-{3,}/g, "---").replaceAll("\\", "");
  assert.equal(unpadded(Deno.readTextFileSync(PAGE)), unpadded(dictionary()));
});
