import { DugoutError } from "../../../io/errors.ts";
import type { CsvRow } from "../../../io/tables/csv.ts";
import { pause } from "../../../io/waiting.ts";
import { Period } from "../../model/vocabulary.ts";
import { deriveSheet, type KnownSide } from "../derived_sheet.ts";
import { Faults, setAside } from "../faults.ts";
import type { Feed, FeedItem } from "../item.ts";
import type { ReadOptions, SourceFile } from "../provider.ts";
import { type Action, checkColumns, readActions } from "./actions.ts";
import { Companions } from "./companions.ts";
import { drift, toEvents } from "./events.ts";
import { listedLineUp, startingRoles, toPlayer } from "./squads.ts";
import { hasActions, idAt, identify, readSpadlTable } from "./tables.ts";

const NOT_SPADL = "it is no table of SPADL actions, games, teams or players";

/** The home side first: as the table of games has it, or else the one that first attacks right. */
function sidesIn(actions: readonly Action[], game: CsvRow | undefined): string[] {
  const teams = [...new Set(actions.map(({ team }) => team))];
  const home = idAt(game, "home_team_id");
  if (home) return [home, idAt(game, "away_team_id") || teams.find((team) => team !== home) || ""];
  const rightwards = (team: string) => drift(actions, team, Period.firstHalf);
  return teams.sort((a, b) => rightwards(b) - rightwards(a));
}

function roster(actions: readonly Action[], squad: CsvRow[], known: Companions): FeedItem {
  const ids = new Set([
    ...squad.map((row) => idAt(row, "player_id")),
    ...actions.map((it) => it.player),
  ]);
  const keepers = new Set(
    actions.flatMap((it) => /^keeper_(claim|pu|pi)|^goalkick/.test(it.type) ? [it.player] : []),
  );
  ids.delete("");
  const players = [...ids].map((id) => toPlayer(id, known.players.get(id), keepers.has(id)));
  return { kind: "players", players, partial: true };
}

function gameItems(game: string, actions: Action[], known: Companions, faults: Faults): FeedItem[] {
  const [row, squad] = [known.games.get(game), known.squads.get(game) ?? []];
  const sides = sidesIn(actions, row);
  const stray = actions.find(({ team }) => !sides.slice(0, 2).includes(team));
  if (stray || !sides[1]) {
    const cause = stray ? `team ${stray.team} is not one of its two sides` : "it has one team only";
    faults.add("rejected", `game ${game || "with no game_id"} is left out: ${cause}`);
    return [];
  }
  const events = toEvents(actions, sides[0], faults);
  const [home, away] = (["home", "away"] as const).map((side, i): KnownSide => ({
    id: identify(sides[i]).id,
    name: known.teamNames.get(sides[i]) || `Team ${sides[i]}`,
    score: /^\d+$/.test(idAt(row, `${side}_score`)) ? Number(idAt(row, `${side}_score`)) : null,
    lineUp: listedLineUp(squad, sides[i], actions),
    roles: startingRoles(squad),
  }));
  // A game with no id is known by its opening, so that reading it again changes nothing.
  const id = game ? identify(game) : { id: identify(JSON.stringify(actions.slice(0, 20))).id };
  const assumed = row ? [] : ["the home side is guessed from the direction of play"];
  const match = { ...known.about(game), ...id, provider: "spadl", assumed, home, away };
  const teams = sides.filter((team) => known.teamNames.get(team))
    .map((team) => ({ ...identify(team), name: known.teamNames.get(team)! }));
  return [
    { kind: "teams", teams },
    roster(actions, squad, known),
    { kind: "sheet", sheet: deriveSheet(match, events) },
    { kind: "events", match: id.id, events, snapshot: true },
  ];
}

async function* actionsFeed(file: SourceFile, known: Companions): Feed {
  const table = await readSpadlTable(file);
  checkColumns(table);
  known.add(table);
  const faults = new Faults(file.name);
  for (const [game, rows] of Map.groupBy(table.rows, (row) => idAt(row, "game_id"))) {
    // Ctrl-C is only heard while something waits.
    await pause(0);
    const actions = readActions(rows, faults);
    yield [...actions.length > 0 ? gameItems(game, actions, known, faults) : [], ...faults.items()];
  }
}

/** The tables that describe games are read first. Then the actions, one file in memory at a time. */
export async function* gameFeed(files: readonly SourceFile[], options: ReadOptions): Feed {
  const known = new Companions(options.dateOrder);
  const actionFiles: SourceFile[] = [];
  for (const file of files) {
    try {
      if (await hasActions(file)) actionFiles.push(file);
      else if (known.add(await readSpadlTable(file))) continue;
      else if (file.named) throw new DugoutError(`${file.name}: ${NOT_SPADL}.`);
      else options.onNotice(`Skipped ${file.name}: ${NOT_SPADL}.`);
    } catch (error) {
      yield setAside(file, error);
    }
  }
  if (actionFiles.length === 0) options.onNotice("No table among the sources has SPADL actions.");
  for (const file of actionFiles) {
    try {
      yield* actionsFeed(file, known);
    } catch (error) {
      yield setAside(file, error);
    }
  }
}
