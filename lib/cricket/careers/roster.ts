/** Everyone in the data, each with his figures from all sources, every innings once. */
import type { Appearance, PlayerFigures } from "../figures.ts";
import type { CricketData } from "../open.ts";
import { linkPlayers } from "./link.ts";
import { figuresOf } from "./scorecard.ts";

export interface Player extends PlayerFigures {
  /** The registry id, else the Statsguru id, else the name. */
  id: string;
  name: string;
  /** The team that he played for most. */
  team: string | null;
  /** The innings for which two sources give different runs. */
  disputed: number;
}

type Row = Appearance & { innings?: number | null; runs?: number };

/** A roster is costly, and lives exactly as long as its data. */
const ROSTERS = new WeakMap<CricketData, Player[]>();

/** A key for each row that is the same in any source. Rows of one day are told apart by order. */
function keysOf(rows: Row[], perInnings: boolean): string[] {
  const seen = new Map<string, number>();
  return rows.map(({ date, opponent, format, innings }) => {
    const match = `${date} ${opponent}`;
    seen.set(match, (seen.get(match) ?? 0) + 1);
    const long = format === "test" || format === "mdm";
    if (!long) return `${match} ${seen.get(match)}`;
    // A side's first innings is the match's first or second.
    return perInnings ? `${match} ${innings ? Math.ceil(innings / 2) : seen.get(match)}` : match;
  });
}

/** A later source wins where both tell: lists, which come last, are the official figures. */
function joinRows<T extends Row>(sources: T[][], perInnings: boolean): [T[], number] {
  const joined = new Map<string, T>();
  const disputed = new Set<string>();
  for (const rows of sources) {
    keysOf(rows, perInnings).forEach((key, i) => {
      const [earlier, row] = [joined.get(key), rows[i]];
      if (!earlier) return void joined.set(key, row);
      if (earlier.runs !== row.runs) disputed.add(key);
      const told = Object.entries(row).filter(([, value]) => value !== null);
      joined.set(key, {
        ...earlier,
        ...Object.fromEntries(told),
        format: earlier.format ?? row.format,
      });
    });
  }
  const byDate = (a: T, b: T): number =>
    a.date < b.date ? -1 : a.date > b.date ? 1 : (a.innings ?? 0) - (b.innings ?? 0);
  return [[...joined.values()].sort(byDate), disputed.size];
}

/** A list may put another player's name to an id. Such a name yields to one that is his alone. */
function namesOf(entries: PlayerFigures[], owners: Map<string, Set<string>>): string[] {
  const names = [...new Set(entries.toReversed().flatMap((entry) => entry.names))];
  const own = names.filter((name) => (owners.get(name)?.size ?? 0) <= 1);
  return own.length > 0 ? own : names;
}

function playerOf(entries: PlayerFigures[], owners: Map<string, Set<string>>): Player {
  const names = namesOf(entries, owners);
  const ids = [...new Set(entries.flatMap((entry) => entry.ids))];
  const file = entries.find((entry) => entry.file !== null)?.file ?? null;
  const teams = [...Map.groupBy(entries.flatMap((entry) => entry.teams), (team) => team)]
    .sort(([, a], [, b]) => b.length - a.length).map(([team]) => team);
  const [batting, battingDisputes] = joinRows(entries.map((entry) => entry.batting), true);
  const [bowling, bowlingDisputes] = joinRows(entries.map((entry) => entry.bowling), true);
  const [matches] = joinRows(entries.map((entry) => entry.matches), false);
  const name = names[0] ?? file ?? ids[0] ?? "unnamed";
  return {
    ...{ id: ids[0] ?? name, name, team: teams[0] ?? null, ids, names, teams, file },
    ...{ matches, batting, bowling, disputed: battingDisputes + bowlingDisputes },
  };
}

export function rosterOf(data: CricketData): Player[] {
  if (!ROSTERS.has(data)) {
    const owners = new Map<string, Set<string>>();
    for (const { names: [name], ids: [id], matches } of data.lists) {
      if (name && id && matches.length > 0) {
        owners.set(name, (owners.get(name) ?? new Set()).add(id));
      }
    }
    const groups = linkPlayers(figuresOf(data.matches), data.lists);
    ROSTERS.set(data, groups.map((entries) => playerOf(entries, owners)));
  }
  return ROSTERS.get(data)!;
}
