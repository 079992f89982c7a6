/** The chips, and when each may be played. */
import { UsageError } from "../../../io/errors.ts";

/** Wildcard, Free Hit, Bench Boost and Triple Captain, as the game's API spells them. */
export type Chip = "wildcard" | "freehit" | "bboost" | "3xc";

export const CHIP_NAMES: Readonly<Record<Chip, string>> = {
  wildcard: "Wildcard",
  freehit: "Free Hit",
  bboost: "Bench Boost",
  "3xc": "Triple Captain",
};
export const CHIPS = Object.keys(CHIP_NAMES) as Chip[];

/** One chip, to be played once from one gameweek to another, both included. */
export interface ChipWindow {
  chip: Chip;
  from: number;
  to: number;
  /** Nobody knew of it before `from`, so no earlier plan may count on it. */
  surprise?: boolean;
}

export interface PlayedChip {
  chip: Chip;
  gameweek: number;
}

export function isChip(name: unknown): name is Chip {
  return CHIPS.includes(name as Chip);
}

/** A chip as people type it: `bboost`, `Bench Boost` or `BB`. */
function parseChip(typed: string): Chip {
  const plain = (text: string) => text.toLowerCase().replace(/[\s_-]/g, "");
  const short = { wildcard: "wc", freehit: "fh", bboost: "bb", "3xc": "tc" };
  const chip = CHIPS.find((own) =>
    [own, plain(CHIP_NAMES[own]), short[own]].includes(plain(typed))
  );
  if (chip) return chip;
  throw new UsageError(`No chip ${JSON.stringify(typed)}. They are ${CHIPS.join(", ")}.`);
}

/** `wildcard=9` */
export function parseChipPlay(typed: string): PlayedChip {
  const [, chip, gameweek] = /^(.+)=\s*(\d+)\s*$/.exec(typed) ?? [];
  if (chip) return { chip: parseChip(chip), gameweek: Number(gameweek) };
  throw new UsageError(`Expected a chip and its gameweek, as wildcard=9, not "${typed}".`);
}

/** Whether it makes the week's transfers free. */
export function freesTransfers(chip: Chip | null): boolean {
  return chip === "wildcard" || chip === "freehit";
}

export function covers({ from, to }: ChipWindow, gameweek: number): boolean {
  return from <= gameweek && gameweek <= to;
}

/** The chips that are neither played nor expired before a gameweek's deadline. */
export function chipsLeft(
  windows: readonly ChipWindow[],
  played: readonly PlayedChip[],
  gameweek: number,
): ChipWindow[] {
  const left = windows.toSorted((a, b) => a.to - b.to || a.from - b.from);
  for (const use of played.toSorted((a, b) => a.gameweek - b.gameweek)) {
    const spent = left.findIndex((own) => own.chip === use.chip && covers(own, use.gameweek));
    if (spent >= 0) left.splice(spent, 1);
  }
  return left.filter(({ from, to, surprise }) => to >= gameweek && !(surprise && from > gameweek));
}
