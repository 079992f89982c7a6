// @ts-nocheck: tests need no types.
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

const people = (names, options) =>
  new NameIndex(names.map((name, id) => ({ id, name })), "player", options);

Deno.test("initials and clipped first names fit, either way round", () => {
  const known = people([
    "SL Okoro",
    "Mahendra Singh Vale",
    "Bamidele Ash",
    "Kevin De Wit",
    "J Elm",
  ]);
  const cases = {
    "Lasith Okoro": 0,
    "MS Vale": 1,
    "M.S. Vale": 1,
    "Dele Ash": 2,
    "K. De Wit": 3,
    "AK De Wit": 3,
    "Jo Elm": 4,
  };
  for (const [query, id] of Object.entries(cases)) assert.equal(known.get(query).id, id, query);
  for (const query of ["Tom Okoro", "RT Vale", "Bamidele As"]) {
    assert.equal(known.find(query).found, null, query);
  }
  assert.throws(() => known.get("Tom Okoro"), { name: "NameError", close: ["SL Okoro (0)"] });
});

Deno.test("the one who has played is preferred, and each inexact match is told once", () => {
  const notices = [];
  const known = people(["Herbie Quill", "Harry Quill", "Al Fenn", "Bo Fenn"], {
    hasPlayed: ({ id }) => id > 0,
    aliases: { Skipper: "Bo Fenn" },
    onNotice: (text) => notices.push(text),
  });
  const found = ["Quill", "quill", "herbie quill", 2, "skipper"].map((name) => known.get(name).id);
  assert.deepEqual(found, [1, 1, 0, 2, 3]);
  assert.deepEqual(notices, ['Took "Quill" for Harry Quill.', 'Took "skipper" for Bo Fenn.']);
  assert.throws(() => known.get("Fenn"), { candidates: ["Al Fenn (2)", "Bo Fenn (3)"] });
});
