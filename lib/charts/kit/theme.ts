/** Okabe and Ito's colours, which colour-blind readers tell apart, less their faint yellow. */
export const PALETTE = [
  "#0072b2",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#e69f00",
  "#56b4e9",
  "#222222",
  "#8c8c8c",
] as const;

export const COLORS = {
  background: "#ffffff",
  ink: "#1d2630",
  /** Subtitles, credits and notes. */
  muted: "#5b6670",
  /** Reference lines, pitch markings and whatever is only context. */
  faint: "#aab2ba",
  /** Tracks behind bars, and cells without a value. */
  wash: "#eef1f3",
  grass: "#f4f7f3",
  /** The one series of a chart, or what is above a reference. */
  primary: PALETTE[0],
  /** What stands out from it, or is below the reference. */
  accent: PALETTE[1],
} as const;

/** What the dark theme puts in place of `PALETTE`. */
// deno-fmt-ignore
export const DARK_PALETTE: readonly string[] = [
  "#3d9fe6", "#f5803a", "#25bf93", "#e393c0", "#f2c230", "#9bd7f7", "#dfe3e8", "#959ba2",
];

/** And in place of `COLORS`. */
export const DARK_COLORS = {
  background: "#11171e",
  ink: "#eef2f5",
  muted: "#9eabb7",
  faint: "#566371",
  wash: "#232d38",
  grass: "#19222b",
} as const;

/** Little to much, for Plot's `color`: `{ ...SEQUENTIAL, domain: [0, 9] }`. */
export const SEQUENTIAL = {
  type: "linear",
  range: ["#f7fbfd", "#c9e2f0", "#7db8da", "#2a83bb", "#08456f"],
  interpolate: "lab",
} as const;

/** Orange through white to blue. Give it a domain with the neutral value in the middle. */
export const DIVERGING = {
  type: "linear",
  range: ["#a84300", "#eda465", "#f7f5f2", "#74b2d6", "#075a8e"],
  interpolate: "lab",
} as const;

/** PNGs use the first face. The others are about as wide, so a browser without it also fits. */
export const FONT_FAMILY = "'DejaVu Sans Condensed', Helvetica, Arial, sans-serif";
export const FONT_SIZE = { title: 19, subtitle: 13, label: 12, small: 11 } as const;

/** Options for a text mark that must stay legible over lines and dots. */
export const HALO = { stroke: COLORS.background, strokeWidth: 3, paintOrder: "stroke" } as const;

/** Options for a rule or line that marks a reference, such as the mean. */
export const REFERENCE_LINE = { stroke: COLORS.muted, strokeDasharray: "4 3" } as const;
