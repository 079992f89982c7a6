/** The balls, predictions and alerts on disk. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { checksumOf, Database } from "../../../store/database.ts";
import { readerOf } from "../../../store/reading.ts";
import { WICKETS_SCHEMA } from "./schema.ts";
import { WriterLock } from "../../../store/writer_lock.ts";
import type { Alert, PostedBall, Prediction } from "./format.ts";

const FILE_NAME = "wickets.sqlite";

/** A ball as it arrived, and the prediction that acknowledged it. */
export interface Entry {
  received: string;
  ball: PostedBall;
  prediction: Prediction;
}

type Stored<T> = Record<keyof T, string> & { id: number; checksum: number };

export class Log {
  constructor(private readonly database: Database) {}

  #entries(where: string, ...values: string[]): Entry[] {
    return this.database.all<Stored<Entry>>(
      `SELECT * FROM balls WHERE ${where} ORDER BY id`,
      ...values,
    )
      .map(({ id, received, ball, prediction, checksum }) => {
        this.database.verify(`ball ${id}`, checksum, received, ball, prediction);
        return { received, ball: JSON.parse(ball), prediction: JSON.parse(prediction) };
      });
  }

  #alerts(clause: string, ...values: (string | number | null)[]): Alert[] {
    return this.database.all<Stored<{ alert: Alert }>>(`SELECT * FROM alerts ${clause}`, ...values)
      .map(({ id, alert, checksum }) => {
        this.database.verify(`alert ${id}`, checksum, alert);
        return { id, ...JSON.parse(alert) };
      });
  }

  /** A match's entries in order of arrival. */
  matchEntries(match: string): Entry[] {
    return this.#entries("match_id = ?", match);
  }

  /** Each match's last entry. */
  lastEntries(): Entry[] {
    return this.#entries("id IN (SELECT max(id) FROM balls GROUP BY match_id)");
  }

  /** Each match's last alert. */
  lastAlerts(): Alert[] {
    return this.#alerts("WHERE id IN (SELECT max(id) FROM alerts GROUP BY match_id) ORDER BY id");
  }

  /** The newest `most` alerts after `id`, of one match or of all, oldest first. */
  alertsAfter(id: number, match: string | undefined, most: number): Alert[] {
    const clause = "WHERE id > ? AND match_id = coalesce(?, match_id) ORDER BY id DESC LIMIT ?";
    return this.#alerts(clause, id, match ?? null, most).reverse();
  }

  addEntry({ received, ball, prediction }: Entry): void {
    const texts = [received, JSON.stringify(ball), JSON.stringify(prediction)];
    const sql = "INSERT INTO balls VALUES (NULL, ?, ?, ?, ?, ?)";
    this.database.run(sql, ball.match, ...texts, checksumOf(...texts));
  }

  addAlert(alert: Omit<Alert, "id">): Alert {
    const text = JSON.stringify(alert);
    this.database.run(
      "INSERT INTO alerts VALUES (NULL, ?, ?, ?)",
      alert.match,
      text,
      checksumOf(text),
    );
    return {
      id: this.database.get<{ id: number }>("SELECT last_insert_rowid() AS id")!.id,
      ...alert,
    };
  }

  /** Runs `write`, all of whose changes are on the disk when this returns, or none if it throws. */
  transaction<T>(write: () => T): T {
    try {
      const result = write();
      this.database.commit();
      return result;
    } catch (error) {
      this.database.rollBack();
      throw error;
    }
  }
}

/** Opens the store for one service, until `stack` is disposed of. */
export function openLog(folder: string, stack: DisposableStack): Log {
  Deno.mkdirSync(folder, { recursive: true });
  const file = join(folder, FILE_NAME);
  const lock = new WriterLock(file);
  stack.defer(() => lock.release());
  if (existsSync(file)) readerOf(file, WICKETS_SCHEMA)((database) => database.checkStructure());
  const database = new Database(file, WICKETS_SCHEMA);
  stack.defer(() => database.close());
  database.migrate();
  // An acknowledged ball must outlast a power cut, which the usual setting does not promise.
  database.exec("PRAGMA synchronous = FULL");
  return new Log(database);
}

/** What `read` makes of each stored match's entries. A service may be running meanwhile. */
export function readMatches<T>(folder: string, read: (entries: Entry[]) => T): T[] {
  const file = join(folder, FILE_NAME);
  if (!existsSync(file)) return [];
  return readerOf(file, WICKETS_SCHEMA)((database) => {
    const log = new Log(database);
    return database.version === 0
      ? []
      : database.snapshot(() =>
        log.lastEntries().map(({ ball }) => read(log.matchEntries(ball.match)))
      );
  });
}
