import { redraws, svgDocument } from "../charts/kit/frame.ts";
import type { Figure } from "../charts/kit/figure.ts";
import { h, Markup } from "./html.ts";

/** Half of the page on a desk, and the whole of it on a phone or half of it on paper. */
const WIDTH = { wide: 540, narrow: 360 };

/** Ids are shared by a whole page, so each drawing's get a prefix. Only tags are touched, not text. */
export function withOwnIds(svg: string, prefix: string): string {
  return svg.replace(
    /<[^>]*>/g,
    (tag) => tag.replace(/ id="|="url\(#|href="#/g, (start) => `${start}${prefix}-`),
  );
}

/** A chart drawn twice, since shrinking one drawing to a phone would shrink its words too. */
export function inlineChart(draw: (width: number) => Figure, id: string): Markup {
  const figure = draw(WIDTH.wide);
  const narrow = svgDocument(redraws.get(figure)!.draw({ width: WIDTH.narrow }));
  const box = (look: string, svg: string) =>
    h("div", { class: look }, new Markup(withOwnIds(svg, `${id}-${look}`)));
  return h("figure", {}, box("wide", figure.svg), box("narrow", narrow));
}
