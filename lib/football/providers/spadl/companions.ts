import type { CsvRow, CsvTable } from "../../../io/tables/csv.ts";
import type { DateOrder } from "../../../io/tables/dates.ts";
import { cleanText } from "../../../io/words.ts";
import type { KnownMatch } from "../derived_sheet.ts";
import { holdsActions } from "./actions.ts";
import { cell, idAt, identify } from "./tables.ts";

/** What tables say of games, teams and players. People often merge those into their actions. */
export class Companions {
  readonly games = new Map<string, CsvRow>();
  readonly teamNames = new Map<string, string>();
  readonly players = new Map<string, CsvRow>();
  /** Each game's rows in the table of players. */
  readonly squads = new Map<string, CsvRow[]>();
  readonly #seasons = new Map<string, CsvRow>();
  readonly #dates = new Map<string, string | null>();

  constructor(private readonly dateOrder?: DateOrder) {}

  /** Takes what a table has. False if that is nothing. */
  add(table: CsvTable): boolean {
    const has = (...columns: string[]) => columns.every((column) => table.has(column));
    const [games, teams, players, squads, seasons] = [
      has("game_id", "home_team_id"),
      has("team_id", "team_name"),
      has("player_id", "player_name") || has("player_id", "is_starter"),
      has("game_id", "player_id", "is_starter") && !holdsActions(table),
      has("competition_id", "competition_name"),
    ];
    const dates = games && has("game_date") ? table.dates("game_date", this.dateOrder) : [];
    table.rows.forEach((row, i) => {
      if (games) {
        this.games.set(idAt(row, "game_id"), row);
        this.#dates.set(idAt(row, "game_id"), dates[i]);
      }
      if (teams) this.teamNames.set(idAt(row, "team_id"), cleanText(cell(row, "team_name")));
      if (players && !this.players.has(idAt(row, "player_id"))) {
        this.players.set(idAt(row, "player_id"), row);
      }
      if (seasons) this.#seasons.set(seasonKey(row), row);
    });
    const listed = Map.groupBy(squads ? table.rows : [], (row) => idAt(row, "game_id"));
    for (const [game, rows] of listed) {
      this.squads.set(game, [...this.squads.get(game) ?? [], ...rows]);
    }
    return games || teams || players || seasons;
  }

  /** When and where a game was played, and in what. */
  about(game: string): Partial<Omit<KnownMatch, "home" | "away">> {
    const row = this.games.get(game);
    if (!row) return {};
    const [named, date] = [this.#seasons.get(seasonKey(row)), this.#dates.get(game)];
    const [, hour = "0", minute = "00"] = /\b([01]?\d|2[0-3]):([0-5]\d)/
      .exec(row.text("game_date").replace("T", " ")) ?? [];
    const id = (column: string) => idAt(row, column) ? identify(idAt(row, column)).id : null;
    return {
      competition: id("competition_id"),
      season: id("season_id"),
      competitionName: cell(named, "competition_name") || null,
      seasonName: cell(named, "season_name") || null,
      kickoff: date ? `${date}T${hour.padStart(2, "0")}:${minute}:00Z` : undefined,
      venue: cleanText(cell(row, "venue")) || null,
      gameweek: /^\d+$/.test(idAt(row, "game_day")) ? Number(idAt(row, "game_day")) : null,
    };
  }
}

function seasonKey(row: CsvRow): string {
  return `${idAt(row, "competition_id")} ${idAt(row, "season_id")}`;
}
