/** A side's best players, each with his mark and what he did for it. */
import type { CountName } from "../../../football/stats/tables/counts.ts";
import type { PlayerMatchRow } from "../../../football/stats/tables/player_tables.ts";
import { counted } from "../../../io/words.ts";
import { type Block, element, textAt } from "../../kit/svg.ts";
import { truncate } from "../../kit/text.ts";
import { COLORS } from "../../kit/theme.ts";

/** A player's figures in a match, and his mark out of 10. */
export type MarkedPlayer = PlayerMatchRow & { mark: number };

/** What may be said of a player, and how many of it are as worth saying as a goal is. */
const DEEDS: [count: CountName, one: string, worthAGoal: number, many?: string][] = [
  ["goals", "goal", 0.01],
  ["assists", "assist", 0.1],
  ["saves", "save", 1],
  ["key_passes", "key pass", 3, "key passes"],
  ["shots", "shot", 5],
  ["take_ons_won", "take-on", 4],
  ["progressive_passes", "progressive pass", 11, "progressive passes"],
  ["tackles", "tackle", 6],
  ["interceptions", "interception", 9],
  ["clearances", "clearance", 9],
  ["passes_completed", "pass", 110, "passes"],
];
const SHOWN = { players: 3, deeds: 3 };
/** A late substitute who does nothing keeps a middling mark, which may beat most of a losing side. */
const LEAST_MINUTES = 20;
const ROW_HEIGHT = 42;
const BADGE = { width: 44, height: 34 };

function deeds(player: MarkedPlayer): string {
  return DEEDS.filter(([count]) => player[count] > 0)
    .sort((a, b) => player[b[0]] / b[2] - player[a[0]] / a[2]).slice(0, SHOWN.deeds)
    .map(([count, one, , many]) => counted(player[count], one, many)).join(", ");
}

/** `players` come best first. */
export function bestPlayers(players: readonly MarkedPlayer[], color: string, width: number): Block {
  const left = BADGE.width + 10;
  const name = { size: 14, bold: true };
  const involved = players.filter((one) =>
    one.minutes >= LEAST_MINUTES || one.goals + one.assists > 0
  );
  const rows = involved.slice(0, SHOWN.players).map((player, i) =>
    element(
      "g",
      { transform: `translate(0,${i * ROW_HEIGHT})` },
      [
        element("rect", { ...BADGE, rx: 6, fill: color, "fill-opacity": 0.16, stroke: color }),
        textAt(BADGE.width / 2, 23, player.mark.toFixed(1), {
          "text-anchor": "middle",
          "font-size": 16,
          "font-weight": "bold",
        }),
        textAt(left, 14, truncate(player.short_name, width - left, name), {
          "font-size": name.size,
          "font-weight": "bold",
        }),
        textAt(left, 30, truncate(deeds(player), width - left), { fill: COLORS.muted }),
      ].join(""),
    )
  );
  return { markup: rows.join(""), height: Math.max(0, rows.length * ROW_HEIGHT - 8) };
}
