import { checksumOf } from "../../store/database.ts";
import type { Events } from "../model/events.ts";
import type { Sheet } from "../model/match.ts";
import { type Career, ratingOf } from "../ratings/careers.ts";
import type { Chemistry } from "../ratings/chemistry.ts";
import type { Summary } from "../ratings/summary.ts";
import { filledIn, type Player, type Team } from "../model/roster.ts";
import { encodeAppearances, encodePartners } from "./codec.ts";
import { type LinkKind, type Problem, StoreReader } from "./reader.ts";

/** Where each kind of thing is kept under its id. */
const ROWS: Record<LinkKind, string[]> = {
  match: ["matches WHERE id", "events WHERE match_id", "summaries WHERE match_id"],
  team: ["teams WHERE id"],
  player: ["players WHERE id"],
};

/** Typed writing to a football store. Nothing shows to readers until `database.commit()`. */
export class StoreWriter extends StoreReader {
  #changed(): void {
    this.database.run("UPDATE state SET revision = revision + 1");
  }

  #unfit(): void {
    this.database.run("UPDATE state SET fitted = 0");
  }

  markSynthetic(synthetic: boolean): void {
    this.database.run("UPDATE state SET synthetic = ?", Number(synthetic));
  }

  /** Some providers' roles come from playing, so a season on the bench must not take one away. */
  #withKnownRole(player: Player): Player {
    if (player.role !== null) return player;
    const sql = "SELECT profile ->> 'role' AS role FROM players WHERE id = ?";
    return { ...player, ...this.database.get<Pick<Player, "role">>(sql, player.id) };
  }

  /** A `partial` list only fills the gaps in the players that are there. */
  putPlayers(players: readonly Player[], partial = false): void {
    let changes = 0;
    for (const player of players) {
      const known = partial ? this.player(player.id) : undefined;
      const profile = JSON.stringify(known ? filledIn(known, player) : this.#withKnownRole(player));
      if (known && profile === JSON.stringify(known)) continue;
      changes += this.database.run(
        `INSERT INTO players VALUES (?, ?, ?) ON CONFLICT DO UPDATE
         SET profile = excluded.profile, checksum = excluded.checksum WHERE profile != excluded.profile`,
        player.id,
        profile,
        checksumOf(profile),
      );
    }
    if (changes === 0) return;
    this.#changed();
    this.#unfit();
  }

  putTeams(teams: readonly Team[]): void {
    const sql = `INSERT INTO teams (id, name, source_id) VALUES (?, ?, ?) ON CONFLICT DO UPDATE
                 SET name = excluded.name WHERE name != excluded.name`;
    for (const { id, name, sourceId = null, national } of teams) {
      if (this.database.run(sql, id, name, sourceId) > 0) this.#changed();
      // Nothing that is saved depends on this, so learning it makes nothing stale.
      if (national) this.database.run("UPDATE teams SET national = 1 WHERE id = ?", id);
    }
  }

  putSheet(sheet: Sheet): void {
    const json = JSON.stringify(sheet);
    this.database.run("REPLACE INTO matches VALUES (?, ?, ?)", sheet.id, json, checksumOf(json));
    this.#changed();
  }

  putEvents(id: number, { length, bytes, detailsText }: Events): void {
    const row = [id, length, checksumOf(bytes, detailsText), bytes, detailsText];
    this.database.run("REPLACE INTO events VALUES (?, ?, ?, ?, ?)", ...row);
    this.#changed();
  }

  putSummary({ id, kickoff }: Sheet, events: number, summary: Summary): void {
    const { state, scorers, warnings } = summary;
    if (state === "rated" || this.isRated(id)) this.#unfit();
    const notes = JSON.stringify({ scorers, warnings });
    const appearances = encodeAppearances(summary.appearances);
    const checksum = checksumOf(kickoff + state + notes, appearances);
    const row = [id, kickoff, state, events, checksum, notes, appearances];
    this.database.run("REPLACE INTO summaries VALUES (?, ?, ?, ?, ?, ?, ?)", ...row);
  }

  /** Only a writer needs these, as all that is stored has the targets' ids already. */
  links(): Record<LinkKind, Map<number, number>> {
    const links = { match: new Map(), team: new Map(), player: new Map() };
    type Row = { kind: LinkKind; id: number; target: number };
    for (const { kind, id, target } of this.database.all<Row>("SELECT * FROM links")) {
      links[kind].set(id, target);
    }
    return links;
  }

  /** Notes that `id` stands for `target`, and takes out what was stored under it. */
  putLink(kind: LinkKind, id: number, target: number): void {
    this.database.run("DELETE FROM links WHERE kind = ? AND id = ?", kind, target);
    this.database.run(
      "UPDATE links SET target = ? WHERE kind = ? AND target = ?",
      target,
      kind,
      id,
    );
    this.database.run("REPLACE INTO links VALUES (?, ?, ?)", kind, id, target);
    for (const rows of ROWS[kind]) this.database.run(`DELETE FROM ${rows} = ?`, id);
    this.#changed();
    this.#unfit();
  }

  putProblem({ source, line, kind, reason, text }: Problem): void {
    const sql = "INSERT OR IGNORE INTO problems VALUES (?, ?, ?, ?, ?)";
    this.database.run(sql, source, line, kind, reason, text);
  }

  /** Saves a model, or its results, as of the present revision. */
  putModel(name: string, body: Uint8Array): void {
    const sql = "REPLACE INTO models VALUES (?, (SELECT revision FROM state), ?, ?)";
    this.database.run(sql, name, checksumOf(body), body);
  }

  #keepOnly(table: "ratings" | "chemistry", players: Iterable<number>): void {
    const sql = `DELETE FROM ${table} WHERE player_id NOT IN (SELECT value FROM json_each(?))`;
    this.database.run(sql, JSON.stringify([...players]));
  }

  /** Replaces the ratings and chemistry, and marks the store as up to date. */
  putRatings(careers: ReadonlyMap<number, Career>, chemistry: Chemistry): void {
    this.#keepOnly("ratings", careers.keys());
    for (const [id, career] of careers) {
      this.database.run(
        "REPLACE INTO ratings VALUES (?, ?, ?)",
        id,
        career.ratings.length,
        ratingOf(career),
      );
    }
    this.#keepOnly("chemistry", chemistry.keys());
    // A match changes few players' rows, and rewriting the rest would cost more than the fold.
    const sql = `INSERT INTO chemistry VALUES (?, ?, ?) ON CONFLICT DO UPDATE
                 SET checksum = excluded.checksum, partners = excluded.partners
                 WHERE partners != excluded.partners`;
    for (const [id, partners] of chemistry) {
      const bytes = encodePartners(partners);
      this.database.run(sql, id, checksumOf(bytes), bytes);
    }
    this.database.run("UPDATE state SET fitted = 1");
  }
}
