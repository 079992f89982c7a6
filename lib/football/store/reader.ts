import type { Database } from "../../store/database.ts";
import { BYTES_PER_EVENT, createEvents, type Events, eventsFromBytes } from "../model/events.ts";
import { FORMAT_1_BYTES_PER_EVENT, upgradeEvents } from "../providers/released/events.ts";
import { upgradeSheet } from "../providers/released/sheets.ts";
import { markInternationals } from "../model/internationals.ts";
import { byKickoff, type Sheet } from "../model/match.ts";
import type { Chemistry } from "../ratings/chemistry.ts";
import type { MatchState, Summary } from "../ratings/summary.ts";
import type { Player, Team } from "../model/roster.ts";
import { decodeAppearances, decodePartners } from "./codec.ts";

/** Something wrong with the input: a record that was set aside, or a lesser fault. */
export interface Problem {
  kind: "rejected" | "warning";
  source: string;
  /** 0 when it concerns the whole source. */
  line: number;
  reason: string;
  /** The record as it came. */
  text: string;
}

export interface StoredSummary extends Summary {
  id: number;
  kickoff: string;
  /** How many events the match has. */
  events: number;
}

interface StoreState {
  /** Rises with every change to the data. */
  revision: number;
  /** Whether the stored ratings, chemistry and core models are up to date. */
  fitted: boolean;
  /** Whether it holds the sample league; null while it holds nothing. */
  synthetic: boolean | null;
}

/** A model, or its results, and the store's revision when it was saved. */
interface StoredModel {
  revision: number;
  body: Uint8Array;
}

/** What one provider's id may stand for in another's. */
export type LinkKind = "match" | "team" | "player";

type Checked<Row> = Row & { id: number; checksum: number };

/** Typed reading of a football store. Each value is checked against its checksum. */
export class StoreReader {
  constructor(readonly database: Database) {}

  state(): StoreState {
    const row = this.database.get<Record<string, number>>("SELECT * FROM state");
    if (!row) throw this.database.damaged("its state is missing");
    const synthetic = row.synthetic === null ? null : row.synthetic === 1;
    return { revision: row.revision, fitted: row.fitted === 1, synthetic };
  }

  #documents<T>(what: string, sql: string, ...values: number[]): T[] {
    return this.database.all<Checked<{ json: string }>>(sql, ...values).map((row) => {
      this.database.verify(`${what} ${row.id}`, row.checksum, row.json);
      return JSON.parse(row.json);
    });
  }

  players(): Map<number, Player> {
    const sql = "SELECT id, checksum, profile AS json FROM players ORDER BY id";
    return new Map(this.#documents<Player>("player", sql).map((player) => [player.id, player]));
  }

  player(id: number): Player | undefined {
    const sql = "SELECT id, checksum, profile AS json FROM players WHERE id = ?";
    return this.#documents<Player>("player", sql, id)[0];
  }

  teams(): Team[] {
    type Row = { id: number; name: string; source_id?: string | null; national?: number };
    return this.database.all<Row>("SELECT * FROM teams ORDER BY id").map((row) => (
      { id: row.id, name: row.name, sourceId: row.source_id ?? undefined, national: !!row.national }
    ));
  }

  /** Every sheet, with `international` also set where the store as a whole shows it. */
  sheets(): Sheet[] {
    const national = new Set(this.teams().filter((team) => team.national).map(({ id }) => id));
    return markInternationals(this.sheetsAsGiven(), national);
  }

  /** Every sheet as its provider gave it, by id. */
  sheetsAsGiven(): Sheet[] {
    const sql = "SELECT id, checksum, sheet AS json FROM matches ORDER BY id";
    return this.#documents<Sheet>("match", sql).map(upgradeSheet);
  }

  /** The highest id of a match, or 0. */
  lastMatchId(): number {
    return this.database.get<{ id: number | null }>("SELECT max(id) AS id FROM matches")!.id ?? 0;
  }

  isRated(match: number): boolean {
    const sql = "SELECT state FROM summaries WHERE match_id = ?";
    return this.database.get<Summary>(sql, match)?.state === "rated";
  }

  /** A sheet as its provider gave it. */
  sheet(id: number): Sheet | undefined {
    const sql = "SELECT id, checksum, sheet AS json FROM matches WHERE id = ?";
    return this.#documents<Sheet>("match", sql, id).map(upgradeSheet)[0];
  }

  /** A match's events; none if none have come. */
  events(id: number): Events {
    type Row = { count: number; columns: Uint8Array; details?: string };
    const row = this.database.get<Checked<Row>>("SELECT * FROM events WHERE match_id = ?", id);
    if (!row) return createEvents(0);
    const { checksum, count, columns, details = "" } = row;
    this.database.verify(`events of match ${id}`, checksum, columns, details);
    if (columns.length === count * BYTES_PER_EVENT) return eventsFromBytes(columns, details);
    if (columns.length === count * FORMAT_1_BYTES_PER_EVENT) return upgradeEvents(columns);
    throw this.database.damaged(`events of match ${id}: wrong count`);
  }

  /** Changes whenever a match's events do, and is read without them. */
  eventsChecksum(id: number): number {
    const sql = "SELECT checksum FROM events WHERE match_id = ?";
    return this.database.get<{ checksum: number }>(sql, id)?.checksum ?? 0;
  }

  /** Matches whose events have come, but not their record. */
  orphans(): { id: number; events: number }[] {
    return this.database.all(
      `SELECT match_id AS id, count AS events FROM events
       WHERE match_id NOT IN (SELECT match_id FROM summaries) ORDER BY id`,
    );
  }

  /** Every match's summary, in kick-off order. */
  summaries(): StoredSummary[] {
    type Row = {
      kickoff: string;
      state: MatchState;
      events: number;
      notes: string;
      appearances: Uint8Array;
    };
    const sql = "SELECT match_id AS id, * FROM summaries";
    return this.database.all<Checked<Row>>(sql).map((row) => {
      const { id, kickoff, state, events, notes, appearances } = row;
      this.database.verify(
        `summary of match ${id}`,
        row.checksum,
        kickoff + state + notes,
        appearances,
      );
      const { scorers, warnings } = JSON.parse(notes);
      return {
        id,
        kickoff,
        state,
        events,
        scorers,
        warnings,
        appearances: decodeAppearances(appearances),
      };
    }).sort(byKickoff);
  }

  chemistry(): Chemistry {
    const sql = "SELECT player_id AS id, checksum, partners FROM chemistry ORDER BY id";
    return new Map(
      this.database.all<Checked<{ partners: Uint8Array }>>(sql).map(
        ({ id, checksum, partners }) => {
          this.database.verify(`chemistry of player ${id}`, checksum, partners);
          return [id, decodePartners(partners)];
        },
      ),
    );
  }

  model(name: string): StoredModel | undefined {
    const row = this.database.get<Checked<StoredModel>>(
      "SELECT * FROM models WHERE name = ?",
      name,
    );
    if (!row) return undefined;
    this.database.verify(`model ${name}`, row.checksum, row.body);
    return { revision: row.revision, body: row.body };
  }

  problems(): Problem[] {
    return this.database.all(
      "SELECT kind, source, line, reason, text FROM problems ORDER BY rowid",
    );
  }

  /** Reads everything, and so throws if anything is damaged. */
  verifyAll(): void {
    this.database.checkStructure();
    this.players();
    this.summaries();
    this.chemistry();
    for (const { id } of [...this.sheets(), ...this.orphans()]) this.events(id);
    for (const { name } of this.database.all<{ name: string }>("SELECT name FROM models")) {
      this.model(name);
    }
  }
}
