// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { groupNames, pairNames } from "../../lib/names/across_sources.ts";
import { Vocabulary } from "../../lib/names/vocabulary.ts";

const vocabulary = new Vocabulary({
  filler: "fc",
  common: "city united ground",
  markers: "b",
  known: ["New Arden|Old Arden"],
});

function pair(list, known, options) {
  const [a, b] = [list, known].map((names) => names.split("|").map((name) => ({ name })));
  const notices = [];
  const pairs = pairNames(a, b, { vocabulary, onNotice: (text) => notices.push(text), ...options });
  return { pairs: [...pairs].map(([a, b]) => `${a.name}=${b.name}`).sort(), notices };
}

Deno.test("a shared word pairs only lists that spell differently throughout", () => {
  assert.deepEqual(pair("Ash|Elm", "Ash City|Elm"), {
    pairs: ["Elm=Elm"],
    notices: ['Kept "Ash" apart from Ash City; if they are one, give an alias.'],
  });
  const { pairs, notices } = pair(
    "Ash|Elm|Yew|Oak|Fir|Box",
    "Ash City|Elm FC|Yew United|Oakham|Fir B|Box City|Box United",
  );
  assert.deepEqual(pairs, ["Ash=Ash City", "Elm=Elm FC", "Yew=Yew United"]);
  assert.equal(notices.filter((text) => text.startsWith("Took")).length, 3);
});

Deno.test("two names of one list are never one; aliases and facts overrule the words", () => {
  assert.deepEqual(pair("Elm|Elm FC", "Elm").pairs, ["Elm=Elm"]);
  const options = {
    aliases: { elm: "Elm", Reds: "Ash" },
    proves: (a, b) => a.name + b.name === "XY",
  };
  assert.deepEqual(pair("Elm|Reds|X", "Elm FC|Ash|Y", options).pairs, ["Reds=Ash", "X=Y"]);
});

Deno.test("spellings are grouped under today's name, unless they meet", () => {
  const names = ["Old Arden", "New Arden", "Elm", "ELM", "Elm FC", "Elm City", "Reds"];
  const group = (options) => [...groupNames(names, { vocabulary, ...options }).values()].join();
  assert.equal(group({ aliases: { Reds: "Elm" } }), "New Arden,New Arden,Elm,Elm,Elm,Elm City,Elm");
  const apart = (a, b) => [a, b].every((name) => name.endsWith("Arden"));
  assert.match(group({ apart }), /^Old Arden,New Arden,/);
  assert.throws(() => group({ apart, aliases: { "Old Arden": "New Arden" } }), /they meet/);
});

Deno.test("a spelling that would fit two groups joins neither", () => {
  const names = ["Elm 1890", "Elm 1904", "Elm"];
  const apart = (a, b) => a !== "Elm" && b !== "Elm";
  assert.deepEqual([...groupNames(names, { vocabulary, apart }).values()], names);
});
