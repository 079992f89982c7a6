import { boldFont, regularFont } from "./font.ts";
import { indexedPng } from "./indexed_png.ts";
import { lazy, packageFile } from "./lazy.ts";
import { COLORS } from "./theme.ts";

const renderer = lazy(async () => {
  const { initWasm, Resvg } = await import("@resvg/resvg-wasm");
  await initWasm(packageFile("@resvg/resvg-wasm/index_bg.wasm"));
  return Resvg;
});

/** An SVG as a PNG, `scale` pixels to each of its own. It brings its fonts, so machines agree. */
export async function toPng(svg: string, scale: number): Promise<Uint8Array> {
  const drawing = new (await renderer())(svg, {
    // The last row of pixels may be only partly covered by the figure's own ground.
    background: /<rect [^>]*fill="([^"]*)"/.exec(svg)?.[1] ?? COLORS.background,
    fitTo: { mode: "zoom", value: scale },
    font: { fontBuffers: [regularFont().bytes, boldFont().bytes] },
  });
  const image = drawing.render();
  try {
    return indexedPng(image);
  } finally {
    image.free();
    drawing.free();
  }
}
