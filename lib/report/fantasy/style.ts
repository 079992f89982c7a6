import { STYLE } from "../style.ts";

/** The report's style, and what the fantasy page adds to it. */
export const FANTASY_STYLE = `${STYLE}
main > section:first-child { margin-top: 28px; }
.pitch { position: relative; isolation: isolate; display: grid; gap: 18px; padding: 22px 6px 26px; overflow: hidden; border-radius: 8px 8px 0 0; background: repeating-linear-gradient(#2f7d4f 0 12.5%, #2a7448 0 25%); }
.pitch::before, .pitch::after { content: ""; position: absolute; left: 50%; border: 2px solid #ffffff55; translate: -50%; }
.pitch::before { top: -2px; width: 56%; height: 19%; }
.pitch::after { bottom: -56px; width: 112px; height: 112px; border-radius: 50%; }
.pitch ul, .bench { display: flex; justify-content: center; gap: clamp(4px, 1.4vw, 14px); }
.pitch ul { position: relative; z-index: 1; }
.bench { padding: 12px 6px; border-radius: 0 0 8px 8px; background: #cfe3d7; }
.card { position: relative; display: grid; grid-template: auto 1fr auto / minmax(0, 1fr); flex: 0 1 96px; min-width: 0; border-radius: 6px; background: #fff; font-size: 12.5px; line-height: 1.25; text-align: center; }
.card span { display: block; padding: 4px 2px 0; overflow: hidden; font-weight: 600; text-overflow: ellipsis; white-space: nowrap; }
.card small { padding: 0 2px 3px; font-size: 10.5px; }
.card b { display: block; padding: 2px; border-radius: 0 0 6px 6px; background: var(--deep); color: #fff; }
.card.new b { background: #a8480a; }
.card i { position: absolute; top: -13px; right: -3px; width: 19px; border-radius: 50%; background: #ffd23f; font-size: 11px; font-style: normal; font-weight: 700; line-height: 19px; }
.reasons li { padding: 7px 0; border-bottom: 1px solid var(--line); font-size: 15px; }
.panel + .panel { margin-top: 24px; }
.grid > .panel + .panel { margin-top: 0; }
.findings li div { font-size: 15px; }
.chip { margin-left: 8px; padding: 2px 8px; border-radius: 10px; background: #ffd23f; color: var(--ink); white-space: nowrap; }
#fixtures td:not(:first-child), #fixtures th:not(:first-child) { padding: 2px; text-align: center; }
#fixtures td:first-child, #fixtures th:first-child { min-width: 0; width: 1%; white-space: nowrap; }
.tie { padding: 3px 1px; border-radius: 4px; font-size: 13px; }
.tie small { color: inherit; font-size: 11px; }
td .tie + .tie { margin-top: 2px; }
.ease0 { background: #f0ab78; } .ease1 { background: #f9dfca; } .ease2 { background: var(--wash); }
.ease3 { background: #cde2f1; } .ease4 { background: #8fc0e3; }
.filters { display: flex; gap: 8px; margin-bottom: 10px; }
select { padding: 10px; border: 1px solid var(--muted); border-radius: 8px; background: #fff; color: inherit; font: inherit; }
th button { margin: 0; padding: 10px 0; border: 0; background: none; }
th[aria-sort] { color: var(--ink); }
th[aria-sort=descending] button::after { content: "▾"; }
th[aria-sort=ascending] button::after { content: "▴"; }
#projections td:first-child, #projections th:first-child { position: sticky; left: 0; background: #fff; }
@media screen and (max-width: 500px) {
  nav { gap: 18px; }
  .card { font-size: 11.5px; }
}
@media print { select { display: none; } th button { display: inline; } }
`;
