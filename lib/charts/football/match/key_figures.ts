/** The two teams' figures, back to back. */
import type { TeamMatchRow } from "../../../football/stats/tables/team_tables.ts";
import { type Block, element, textAt } from "../../kit/svg.ts";
import { COLORS, FONT_SIZE, PALETTE } from "../../kit/theme.ts";

type Row = [
  label: string,
  value: (team: TeamMatchRow) => number | null,
  digits: number,
  unit?: "%",
];

/** Rounded so that the two sides' shares add up to 100. */
function wholeShare({ home }: TeamMatchRow, share: number | null): number | null {
  return share && (home ? Math.round(share) : 100 - Math.round(100 - share));
}

const PPDA: Row = ["Pressing (PPDA; lower is more)", (team) => team.ppda, 1];
const ROWS: Row[] = [
  ["Expected goals", (team) => team.xg, 2],
  ["Shots", (team) => team.shots, 0],
  ["On target", (team) => team.shots_on_target, 0],
  ["Possession", (team) => wholeShare(team, team.possession), 0, "%"],
  ["Field tilt", (team) => wholeShare(team, team.field_tilt), 0, "%"],
  ["Pass accuracy", (team) => team.percent_passes_completed, 0, "%"],
  ["Progressive passes", (team) => team.progressive_passes, 0],
  ["Corners", (team) => team.corners, 0],
  PPDA,
];
const ROW_HEIGHT = 33;
const BAR = { top: 18, height: 6, gap: 3 };

/** Each bar is split by the teams' shares, and the one that did more has its figure in bold. */
export function keyFigures(teams: readonly TeamMatchRow[], width: number): Block {
  const rows = ROWS.map((row, r) => {
    const [label, value, digits, unit = ""] = row;
    const values = teams.map(value);
    const [home, away] = (row === PPDA ? values.toReversed() : values).map((one) => one ?? 0);
    const share = home + away > 0 && !values.includes(null) ? home / (home + away) : undefined;
    const split = (share ?? 0.5) * (width - BAR.gap);
    const sides = [[0, split], [split + BAR.gap, width - BAR.gap - split]].map(([x, length], i) => {
      const leads = share !== undefined && (i === 0 ? share > 0.5 : share < 0.5);
      const fill = share === undefined ? COLORS.wash : PALETTE[i];
      return element("rect", { x, y: BAR.top, width: length, height: BAR.height, rx: 3, fill }) +
        textAt(i * width, 12, values[i] === null ? "–" : values[i].toFixed(digits) + unit, {
          "text-anchor": i === 0 ? "start" : "end",
          "font-size": 14,
          "font-weight": leads ? "bold" : undefined,
        });
    });
    const name = textAt(width / 2, 12, label, {
      "text-anchor": "middle",
      "font-size": FONT_SIZE.label,
      fill: COLORS.muted,
    });
    return element("g", { transform: `translate(0,${r * ROW_HEIGHT})` }, sides.join("") + name);
  });
  return { markup: rows.join(""), height: ROWS.length * ROW_HEIGHT - 8 };
}
