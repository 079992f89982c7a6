// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { PERMITTED } from "../support/helpers.ts";

const { DOMParser } = PERMITTED ? new (await import("jsdom")).JSDOM("").window : {};

/** Draws a chart, and fails on a Plot warning, on XML that is not well-formed and on a bad number. */
export function drawn(draw) {
  const warnings = [];
  const { warn } = console;
  console.warn = (message) => warnings.push(message);
  let figure;
  try {
    figure = draw();
  } finally {
    console.warn = warn;
  }
  assert.deepEqual(warnings, []);
  assert.doesNotMatch(figure.svg, /NaN|undefined|Infinity|\u26a0/);
  const root = new DOMParser().parseFromString(figure.svg, "image/svg+xml").documentElement;
  assert.equal(root.namespaceURI, "http://www.w3.org/2000/svg", root.textContent);
  const all = (selector) => [...root.querySelectorAll(selector)];
  const texts = all("text").map((text) =>
    [...text.childNodes].map((line) => line.textContent).join(" ")
  );
  return { figure, root, all, texts, words: texts.join(" ") };
}
