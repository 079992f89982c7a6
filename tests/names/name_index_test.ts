import assert from "node:assert/strict";
import { NameIndex } from "../../lib/names/name_index.ts";

const index = new NameIndex([
  { id: 1, name: "Iñaki Güemes del Soto", aliases: [] },
  { id: 2, name: "Tom Marsh", aliases: [] },
  { id: 3, name: "Marsh N'Dour-Hale", aliases: [] },
  { id: 4, name: "Tom Marsh Oakley", aliases: ["Tommo"] },
], "player");

Deno.test("a name matches whatever its case, accents and spacing; so do ids and short forms", () => {
  const cases = {
    " INAKI  guemes del soto": 1,
    "Guemes": 1,
    "I. Güemes": 1,
    "1": 1,
    "tommarsh": 2,
    "Ndour Hale": 3,
    "tommo": 4,
  };
  for (const [query, id] of Object.entries(cases)) assert.equal(index.get(query).id, id, query);
});

Deno.test("an ambiguous name lists the candidates, and a near miss suggests one", () => {
  assert.throws(
    () => index.get("Marsh"),
    /fits several players: Tom Marsh \(2\), Marsh N'Dour-Hale \(3\), Tom/,
  );
  assert.throws(() => index.get("Inaki Geumes"), /Did you mean Iñaki Güemes del Soto/);
  for (const query of ["Zzyzx Quill", "", "."]) {
    assert.deepEqual(index.find(query), { found: null, candidates: [], close: [] });
  }
});
