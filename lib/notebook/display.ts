import { escapeXml } from "../charts/kit/svg.ts";

/** The method by which Deno's kernel asks a value how it looks. */
export const DISPLAY: unique symbol = Symbol.for("Jupyter.display");

/** A value's looks, by media type. */
export type Bundle = Record<string, string>;

/** Something that shows itself as a cell's last value. */
export interface Displayable {
  [DISPLAY](): Bundle | Promise<Bundle>;
}

/** Keeps Jupyter from reading the text between two dollar signs as a formula. */
export const NO_MATHS = "tex2jax_ignore mathjax_ignore";

/** How any value looks. Text stays text. */
async function bundleOf(value: unknown): Promise<Bundle> {
  const own = await (value as Partial<Displayable> | null)?.[DISPLAY]?.();
  if (own) return own;
  if (typeof value !== "string") return { "text/plain": Deno.inspect(value, { depth: 6 }) };
  return { "text/plain": value, "text/html": `<p class="${NO_MATHS}">${escapeXml(value)}</p>` };
}

function htmlOf(bundle: Bundle): string {
  const text = escapeXml(bundle["text/plain"] ?? "");
  const image = (source: string) => `<div><img alt="${text}" src="data:${source}"></div>`;
  const { "text/html": html, "image/png": png, "image/svg+xml": svg } = bundle;
  if (html !== undefined) return html;
  if (png !== undefined) return image(`image/png;base64,${png}`);
  if (svg !== undefined) return image(`image/svg+xml,${encodeURIComponent(svg)}`);
  return `<pre class="${NO_MATHS}">${text}</pre>`;
}

/** Several values, one below the other. */
export async function stacked(values: readonly unknown[]): Promise<Bundle> {
  const bundles = await Promise.all(values.map(bundleOf));
  return {
    "text/html": bundles.map(htmlOf).join(""),
    "text/plain": bundles.map((bundle) => bundle["text/plain"] ?? "").join("\n"),
  };
}
