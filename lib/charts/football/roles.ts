import { type Player, ROLES } from "../../football/model/roster.ts";
import { capitalised } from "../../io/words.ts";
import type { LegendItem } from "../kit/legend.ts";
import { COLORS, PALETTE } from "../kit/theme.ts";
import { ROLE_NAMES } from "./words.ts";

/** Blue and vermilion are left for the links between players. */
const ROLE_COLORS = { GK: PALETTE[4], DF: PALETTE[2], MD: COLORS.ink, FW: PALETTE[3] };

export function roleColor({ role }: Player): string {
  return role === null ? COLORS.faint : ROLE_COLORS[role];
}

/** The key to `roleColor`, for the roles that these players have. */
export function roleKey(players: readonly Player[]): LegendItem[] {
  return [...ROLES, null].flatMap((role) => players.find((player) => player.role === role) ?? [])
    .map((player) => ({
      label: player.role ? capitalised(ROLE_NAMES[player.role]) : "Role unknown",
      color: roleColor(player),
      shape: "dot",
    }));
}
