import { COLORS, DARK_COLORS, DARK_PALETTE } from "../charts/kit/theme.ts";

/** The charts' own colours, and the reader's own fonts. */
export const STYLE = `
:root {
  --ink: ${COLORS.ink}; --muted: ${COLORS.muted}; --wash: ${COLORS.wash};
  --primary: ${COLORS.primary}; --accent: ${COLORS.accent}; --line: #dbe0e4; --deep: #0c2f4a;
  --ground: ${COLORS.background}; --grass: #e6f2ec; --warm: #fdf3ea; --lost: #f6d3b8;
  --side: max(15px, (100% - 1112px) / 2);
  color-scheme: only light;
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
html { scroll-padding-top: 48px; -webkit-text-size-adjust: 100%; }
body {
  margin: 0; background: var(--ground); color: var(--ink); overflow-wrap: anywhere;
  font: 16px/1.45 system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif;
}
header { padding: 44px var(--side) 28px; background: var(--deep); color: #fff; }
header p { margin: 6px 0 0; }
header .note { color: #b9cbd9; }
header .notice { margin-top: 16px; }
h1 { margin: 0; font-size: clamp(28px, 5vw, 44px); line-height: 1.15; }
h2 { margin: 0 0 12px; padding-bottom: 6px; border-bottom: 2px solid var(--ink); font-size: 26px; }
h3 { margin: 0 0 6px; font-size: 18px; }
ul { margin: 0; padding: 0; list-style: none; }
small { display: block; color: var(--muted); font-size: 12.5px; font-weight: 400; }
code { font-size: 0.9em; }
nav {
  position: sticky; top: 0; z-index: 1; display: flex; gap: 22px; overflow-x: auto;
  padding: 0 var(--side); border-bottom: 1px solid var(--line); background: var(--ground);
}
nav a { padding: 11px 0; color: var(--primary); font-size: 15px; text-decoration: none; white-space: nowrap; }
nav a:hover { text-decoration: underline; }
main { padding: 0 var(--side) 48px; }
section { margin-top: 44px; }
section > .panel { margin-top: 24px; }
.note { max-width: 54em; margin: 8px 0 14px; color: var(--muted); font-size: 14px; }
.notice {
  margin: 10px 0; padding: 10px 14px; border-left: 4px solid var(--accent);
  background: var(--warm); color: var(--ink); font-size: 15px;
}
.grid { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 24px 32px; align-items: start; }
.logo { max-width: 240px; max-height: 80px; }

.findings, #cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 300px), 1fr)); gap: 14px; }
.findings li { padding: 14px 16px; border-radius: 8px; background: var(--wash); }
.findings h3 { margin: 0; color: var(--muted); font-size: 13px; }
.findings b { color: var(--primary); font-size: 28px; line-height: 1.3; }
.findings p { margin: 2px 0 0; font-size: 15px; }

.scroll, figure { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 15px; font-variant-numeric: tabular-nums; }
th, td { padding: 5px 8px; border-bottom: 1px solid var(--line); line-height: 1.3; text-align: right; white-space: nowrap; }
th { color: var(--muted); font-size: 13px; }
abbr { text-decoration: none; }
tbody tr:hover { background: var(--wash); }
td div + div { margin-top: 6px; }
.text { min-width: 7em; text-align: left; white-space: normal; }
.rank { width: 1%; color: var(--muted); text-align: left; }
td.key { font-weight: 700; }
.form { display: inline-block; width: 20px; margin-left: 3px; border-radius: 4px; background: var(--wash); font-size: 11px; line-height: 20px; text-align: center; }
.form.W { background: var(--primary); color: var(--ground); }
.form.L { background: var(--lost); }

figure { align-self: stretch; margin: 0; border: 1px solid var(--line); border-radius: 8px; }
figure > div > svg { display: block; width: 100%; }
.narrow { display: none; }

.eleven { display: grid; gap: 16px; padding: 18px 6px; border-radius: 8px; background: var(--grass); }
.eleven ul { display: flex; justify-content: space-evenly; gap: 6px; }
.eleven li { flex: 0 1 130px; font-size: 13px; line-height: 1.2; text-align: center; }
.eleven b { display: block; width: 54px; margin: 0 auto 4px; border-radius: 12px; background: var(--deep); color: #fff; line-height: 24px; }

input, button { padding: 10px 14px; border: 1px solid var(--muted); border-radius: 8px; background: var(--ground); color: inherit; font: inherit; }
input { width: min(100%, 420px); }
button { margin-top: 14px; cursor: pointer; }
#cards li { display: grid; grid-template: 1fr auto / minmax(0, 1fr) 108px; gap: 10px; padding: 12px 14px; border: 1px solid var(--line); border-radius: 8px; }
#cards h3 { margin: 0; font-size: 16px; line-height: 1.3; }
#cards svg { border-radius: 4px; background: var(--wash); fill: none; stroke: var(--primary); stroke-width: 1.6; stroke-linejoin: round; }
#cards p { display: grid; grid-column: 1 / -1; grid-template-columns: repeat(4, 1fr); gap: 6px; margin: 0; }
#cards i { color: var(--muted); font-size: 12px; font-style: normal; line-height: 1.3; }
#cards b { display: block; color: var(--ink); font-size: 15px; }

@media screen and (max-width: 900px) {
  .grid { grid-template-columns: minmax(0, 1fr); }
  figure { max-width: 620px; }
}
@media screen and (max-width: 500px) {
  header { padding-block: 28px 20px; }
}
@media print, (max-width: 500px) {
  .wide { display: none; }
  .narrow { display: block; }
  table { font-size: 14px; }
  th, td { padding-inline: 5px; }
  .eleven li { font-size: 11.5px; }
}
@media screen and (max-width: 620px) { .extra { display: none; } }
@page { margin: 12mm; }
@media print {
  :root { --side: 0; print-color-adjust: exact; }
  nav, input, button, #found, .grid .extra { display: none; }
  header { padding: 0; background: none; color: inherit; }
  header .note { color: var(--muted); }
  body { zoom: 0.85; }
  section { margin-top: 24px; }
  .narrow { max-width: 360px; margin: auto; }
  .grid { gap: 14px; }
  .findings, #cards { grid-template-columns: repeat(3, 1fr); gap: 10px; }
  .findings b { font-size: 20px; }
  #charts, #values, #forecasts { break-before: page; }
  :is(#values, #forecasts):not(:has(.grid)) { break-before: auto; }
  table, .note, .findings p { font-size: 12px; }
  th, td { padding-block: 3px; }
  small { font-size: 10px; }
  h2, h3, h2 + .note { break-after: avoid; }
  figure, li, tr, .note, .grid > .panel, #results, #problems, #credit { break-inside: avoid; }
  .scroll, figure { overflow: visible; }
}
`;

const DARK_STYLE = `
:root {
  --ink: ${DARK_COLORS.ink}; --muted: ${DARK_COLORS.muted}; --wash: ${DARK_COLORS.wash};
  --primary: ${DARK_PALETTE[0]}; --accent: ${DARK_PALETTE[1]}; --line: #2f3b47; --deep: #17456b;
  --ground: ${DARK_COLORS.background}; --grass: ${DARK_COLORS.grass}; --warm: #35271c; --lost: #6b3a1c;
  color-scheme: only dark;
}
`;

export function themedStyle(theme: "light" | "dark" = "light"): string {
  return theme === "dark" ? STYLE + DARK_STYLE : STYLE;
}
