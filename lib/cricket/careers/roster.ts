/** Everyone in the data, each with his figures from all sources, every innings once. */
import { aliasFor } from "../../names/name_index.ts";
import type { Appearance, PlayerFigures } from "../figures.ts";
import { groundNames } from "../names/grounds.ts";
import { sideNames } from "../names/sides.ts";
import type { CricketData } from "../open.ts";
import { nameInFile } from "./label.ts";
import { linkPlayers } from "./link.ts";
import { figuresFromBalls } from "./scorecard.ts";

export interface Player extends PlayerFigures {
  /** The registry id, else the Statsguru id, else the name or that of his file. */
  id: string;
  name: string;
  /** The innings for which two sources give different runs. */
  disputed: number;
  /** Whether an innings list has him, and so perhaps matches that Cricsheet lacks. */
  listed: boolean;
}

interface Roster {
  players: Player[];
  /** The sides that were taken for one. */
  notices: string[];
}

type Row = Appearance & { innings?: number | null; runs?: number };

/** A roster is costly, and lives exactly as long as its data. */
const ROSTERS = new WeakMap<CricketData, Roster>();

/** A key for each row that is the same in any source. Rows of one day are told apart by order. */
function rowKeys(rows: Row[], perInnings: boolean): string[] {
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
    rowKeys(rows, perInnings).forEach((key, i) => {
      const [earlier, row] = [joined.get(key), rows[i]];
      if (!earlier) return void joined.set(key, row);
      if (earlier.runs !== row.runs) disputed.add(key);
      const told = Object.entries(row).filter(([, value]) => value !== null);
      joined.set(key, {
        ...earlier,
        ...Object.fromEntries(told),
        format: earlier.format ?? row.format,
        // A list gives his country even where he played for a World XI.
        team: earlier.team ?? row.team,
      });
    });
  }
  const byDate = (a: T, b: T): number =>
    a.date < b.date ? -1 : a.date > b.date ? 1 : (a.innings ?? 0) - (b.innings ?? 0);
  return [[...joined.values()].sort(byDate), disputed.size];
}

/** A list may put another player's name to an id. Such a name yields to one that is his alone. */
function ownNames(entries: PlayerFigures[], owners: Map<string, Set<string>>): string[] {
  const names = [...new Set(entries.toReversed().flatMap((entry) => entry.names))];
  const own = names.filter((name) => (owners.get(name)?.size ?? 0) <= 1);
  return own.length > 0 ? own : names;
}

function joinPlayer(
  entries: PlayerFigures[],
  owners: Map<string, Set<string>>,
  listed: boolean,
): Player {
  const names = ownNames(entries, owners);
  const ids = [...new Set(entries.flatMap((entry) => entry.ids))];
  const file = entries.find((entry) => entry.file !== null)?.file ?? null;
  const teams = [...Map.groupBy(entries.flatMap((entry) => entry.teams), (team) => team)]
    .sort(([, a], [, b]) => b.length - a.length).map(([team]) => team);
  const [batting, battingDisputes] = joinRows(entries.map((entry) => entry.batting), true);
  const [bowling, bowlingDisputes] = joinRows(entries.map((entry) => entry.bowling), true);
  const [matches] = joinRows(entries.map((entry) => entry.matches), false);
  const name = names[0] ?? (file && nameInFile(file)) ?? ids[0] ?? "unnamed";
  return {
    ...{ id: ids[0] ?? names[0] ?? file ?? name, name, ids, names, teams, file, listed },
    ...{ matches, batting, bowling, disputed: battingDisputes + bowlingDisputes },
  };
}

function buildRoster({ matches, lists, aliases }: CricketData): Roster {
  const notices: string[] = [];
  const listed = lists.map(({ matches, teams }) =>
    matches.map(({ date, opponent }) => ({ date, teams: [...teams, opponent] }))
  );
  const side = sideNames([matches, ...listed], { aliases, onNotice: (own) => notices.push(own) });
  const ground = groundNames([...matches, ...lists.flatMap((list) => list.matches)], { aliases });
  const renameRow = <T extends Appearance>(row: T): T => ({
    ...row,
    team: row.team && side(row.team),
    opponent: side(row.opponent),
    ground: ground(row),
  });
  const rename = (entry: PlayerFigures): PlayerFigures => ({
    ...entry,
    names: entry.names.map((name) => aliasFor(name, { aliases }) ?? name),
    teams: entry.teams.map(side),
    matches: entry.matches.map(renameRow),
    batting: entry.batting.map(renameRow),
    bowling: entry.bowling.map(renameRow),
  });
  const owners = new Map<string, Set<string>>();
  for (const { names: [name], ids: [id], matches } of lists) {
    if (name && id && matches.length > 0) owners.set(name, (owners.get(name) ?? new Set()).add(id));
  }
  const renamed = lists.map(rename);
  const withInnings = new Set(renamed.filter((entry) => entry.matches.length > 0));
  const players = linkPlayers(figuresFromBalls(matches, renameRow), renamed)
    .map((entries) => joinPlayer(entries, owners, entries.some((own) => withInnings.has(own))));
  return { players, notices };
}

/** The data's players, with one name for each side and ground. */
export function roster(data: CricketData): Roster {
  if (!ROSTERS.has(data)) ROSTERS.set(data, buildRoster(data));
  return ROSTERS.get(data)!;
}
