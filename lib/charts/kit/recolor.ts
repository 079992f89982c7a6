/**
 * Themes and users' colours. Every chart is drawn in the colours of theme.ts, which are exchanged
 * in the finished markup, so no chart has to know of either.
 */
import { UsageError } from "../../io/errors.ts";
import { clubColors } from "./club_colors.ts";
import { brightness, hex, lookAlike, mix, parseColor } from "./color.ts";
import { COLORS, DARK_COLORS, DARK_PALETTE, PALETTE, SEQUENTIAL } from "./theme.ts";

/** How a figure is to be coloured. */
export interface Look {
  theme?: "light" | "dark";
  /** CSS colours or clubs' names, or the one word `club`. */
  colors?: readonly string[];
}

/** A club's colour is lightened to this brightness, or it would vanish on the dark ground. */
const LEAST_ON_DARK = 112;
const PAINT = / (fill|stroke|color)="([^"]*)"/g;

function onDark(color: string): string {
  const lacking = LEAST_ON_DARK - brightness(color);
  if (lacking <= 0) return color;
  const channels = parseColor(color)!;
  const [least, most] = [Math.min(...channels), Math.max(...channels)];
  if (most - least < 20) return DARK_PALETTE[6];
  // Turning it up keeps a red red, where adding white alone would make it pink.
  const vivid = hex(channels.map((value) => value * Math.min(255 / most, 2.2)));
  const rest = Math.max(0, LEAST_ON_DARK - brightness(vivid));
  return mix(vivid, "#ffffff", rest / (255 - brightness(vivid)));
}

/** What stands in for each colour of the palette. `sides` are those whom `club` stands for. */
export function chosenPalette({ theme, colors = [] }: Look, sides: readonly string[]): string[] {
  const usual = theme === "dark" ? DARK_PALETTE : PALETTE;
  const bySide = colors.length === 1 && /^clubs?$/i.test(colors[0]);
  const wanted = bySide ? sides : colors;
  const taken: string[] = [];
  const isFree = (color: string) => !taken.some((other) => lookAlike(color, other));
  for (const [i, name] of wanted.slice(0, usual.length).entries()) {
    const own = clubColors(name).map((color) => theme === "dark" ? onDark(color) : color);
    if (bySide || own.length > 0) {
      const spare = [usual[i], ...usual];
      taken.push([...own, ...spare].find(isFree) ?? spare.find((one) => !taken.includes(one))!);
      continue;
    }
    const channels = parseColor(name);
    if (!channels) {
      throw new UsageError(
        `colors: "${name}" is neither a colour, such as "#c8102e" or "teal", nor a club whose ` +
          "colours are known.",
      );
    }
    taken.push(hex(channels));
  }
  const spare = usual.slice(0, taken.length).concat(usual[6]).filter(isFree);
  return usual.map((color, i) => taken[i] ?? (isFree(color) ? color : spare.shift() ?? color));
}

/** The ramp from little to much, in the first of the chosen colours. */
export function chosenRamp({ colors }: Look, sides: readonly string[]): readonly string[] {
  const [first] = chosenPalette({ colors }, sides);
  if (first === PALETTE[0]) return SEQUENTIAL.range;
  return [
    ...[0.97, 0.75, 0.42, 0.05].map((s) => mix(first, "#ffffff", s)),
    mix(first, "#000", 0.4),
  ];
}

/** Light for dark and dark for light, in the same hue, so that more still stands out more. */
function inverted(color: string): string {
  const [channels, ground] = [parseColor(color)!, parseColor(DARK_COLORS.grass)!];
  const shift = 255 - Math.max(...channels) - Math.min(...channels);
  return hex(channels.map((value, i) => ground[i] + (value + shift) * (1 - ground[i] / 255)));
}

/** `markup` in a theme and a palette. Colours that are not the kit's own stay, but for ramps. */
export function recolor(markup: string, { theme }: Look, palette: readonly string[]): string {
  const dark = theme === "dark";
  const swaps = new Map<string, string>(PALETTE.map((color, i) => [color, palette[i]]));
  if (!dark && PALETTE.every((color, i) => color === palette[i])) return markup;
  if (dark) {
    for (const [name, color] of Object.entries(DARK_COLORS)) {
      swaps.set(COLORS[name as keyof typeof DARK_COLORS], color);
    }
    for (const color of SEQUENTIAL.range) swaps.set(color, inverted(color));
  }
  // A scale writes the colours between its ends as `rgb(…)`.
  const swap = (color: string) =>
    swaps.get(color) ?? (dark && /^rgb\(\d+, \d+, \d+\)$/.test(color) ? inverted(color) : color);
  return markup.replace(
    /<[^>]*>/g,
    (tag) => tag.replace(PAINT, (_, name, color) => ` ${name}="${swap(color)}"`),
  );
}
