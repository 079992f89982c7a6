import { DatabaseSync, type SQLInputValue, type StatementSync } from "node:sqlite";
import { crc32 } from "node:zlib";
import { DugoutError } from "../io/errors.ts";

/** One kind of SQLite file that Dugout keeps. */
export interface Schema {
  /** Written to the file's header, to tell it from other programs' databases. */
  applicationId: number;
  /** `migrations[n]` takes format n to n + 1. A released step never changes; add one. */
  migrations: readonly string[];
}

const BUSY_MS = 10_000;
const DAMAGED = "is damaged";
const REMEDY = "It was left as it is; restore a copy, or read the data again into a new store.";

/** What SQLite's failures mean to a user, by their text: Deno does not always pass on the code. */
const CAUSES: [RegExp, string][] = [
  [/malformed|not a database|no such (table|column)|unsupported file/, `${DAMAGED} (%). ${REMEDY}`],
  [
    /disk is full/,
    "cannot grow: the disk is full. What was saved is intact; free some space and run the command again.",
  ],
  [/disk I\/O/, "cannot be written (%); the disk may be full. What was saved is intact."],
  [/locked|busy/, "is locked by another program."],
  [/readonly|unable to open/i, "cannot be opened or written (%); check its permissions."],
];

const NO_ACCESS = /readonly|unable to open|disk I\/O|disk is full/i;

/** The system, and not the file's content, stood in the way. */
export class NoAccessError extends DugoutError {}

/** A SQLite file with a format version, whose failures come out as clear errors. */
export class Database {
  readonly #sqlite: DatabaseSync;
  readonly #statements = new Map<string, StatementSync>();
  #writing = false;
  /** The file's format version; 0 when nothing has been written to it yet. */
  version: number;

  /** Opens `file`, or `:memory:`, and writes nothing to it. `copy` is opened in its place. */
  constructor(
    readonly file: string,
    readonly schema: Schema,
    { readOnly = false, copy = file } = {},
  ) {
    this.#sqlite = this.#guard(() => new DatabaseSync(copy, { readOnly }));
    try {
      this.exec(`PRAGMA busy_timeout = ${BUSY_MS}`);
      this.version = this.#checkFormat();
    } catch (error) {
      this.#sqlite.close();
      throw error;
    }
  }

  #guard<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      const message = (error as Error).message;
      const cause = CAUSES.find(([pattern]) => pattern.test(message))?.[1];
      if (cause === undefined || error instanceof DugoutError) throw error;
      const Kind = NO_ACCESS.test(message) ? NoAccessError : DugoutError;
      throw new Kind(`The store ${this.file} ${cause.replace("%", message)}`);
    }
  }

  #checkFormat(): number {
    const { application, version, tables } = this.get<Record<string, number>>(
      `SELECT application_id AS application, user_version AS version,
         (SELECT count(*) FROM sqlite_schema) AS tables
       FROM pragma_application_id, pragma_user_version`,
    )!;
    if (tables > 0 && application !== this.schema.applicationId) {
      throw new DugoutError(
        `${this.file} is not a Dugout store of this kind. It was left as it is.`,
      );
    }
    const known = this.schema.migrations.length;
    if (version > known) {
      throw new DugoutError(
        `The store ${this.file} has format ${version}, from a newer version of Dugout; this one ` +
          `reads up to format ${known}. It was left as it is; upgrade Dugout to open it.`,
      );
    }
    if (tables > 0 && version < 1) throw this.damaged("it has no format version");
    return version;
  }

  /** Readies the file for writing, creating or upgrading its tables in one transaction. */
  migrate(): void {
    const { applicationId, migrations } = this.schema;
    // Large pages suit columns of events. With the log, readers go on while a writer works.
    this.exec("PRAGMA page_size = 16384; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
    if (this.version === migrations.length) return;
    this.begin();
    for (const step of migrations.slice(this.#checkFormat())) this.exec(step);
    this.exec(
      `PRAGMA application_id = ${applicationId}; PRAGMA user_version = ${migrations.length}`,
    );
    this.commit();
    this.version = migrations.length;
  }

  #statement(sql: string): StatementSync {
    if (!this.#statements.has(sql)) this.#statements.set(sql, this.#sqlite.prepare(sql));
    return this.#statements.get(sql)!;
  }

  exec(sql: string): void {
    this.#guard(() => this.#sqlite.exec(sql));
  }

  get<Row>(sql: string, ...values: SQLInputValue[]): Row | undefined {
    return this.#guard(() => this.#statement(sql).get(...values) as Row | undefined);
  }

  all<Row>(sql: string, ...values: SQLInputValue[]): Row[] {
    return this.#guard(() => this.#statement(sql).all(...values) as Row[]);
  }

  /** Runs a change and gives the number of rows changed. Changes wait for `commit`. */
  run(sql: string, ...values: SQLInputValue[]): number {
    this.begin();
    return this.#guard(() => Number(this.#statement(sql).run(...values).changes));
  }

  private begin(): void {
    if (!this.#writing) this.exec("BEGIN IMMEDIATE");
    this.#writing = true;
  }

  commit(): void {
    if (this.#writing) this.exec("COMMIT");
    this.#writing = false;
  }

  /** Forgets the changes since the last commit. */
  rollBack(): void {
    // After a full disk SQLite may have rolled back by itself.
    if (this.#sqlite.isTransaction) this.exec("ROLLBACK");
    this.#writing = false;
  }

  /** Runs `read` on one unchanging state of the file, whatever a writer commits meanwhile. */
  snapshot<T>(read: () => T): T {
    if (this.#sqlite.isTransaction) return read();
    this.exec("BEGIN");
    try {
      return read();
    } finally {
      this.rollBack();
    }
  }

  /** Throws unless SQLite finds the whole file's structure sound. */
  checkStructure(): void {
    const verdict = this.get<Record<string, string>>("PRAGMA integrity_check(1)")!.integrity_check;
    if (verdict !== "ok") throw this.damaged(verdict.replace(/^\*.*\n/, ""));
  }

  /** Throws unless `parts` still have the checksum that they were written with. */
  verify(what: string, checksum: number, ...parts: (Uint8Array | string)[]): void {
    const readable = parts.every((part) => typeof part === "string" || part instanceof Uint8Array);
    if (!readable || checksumOf(...parts) !== checksum) {
      throw this.damaged(`${what}: wrong checksum`);
    }
  }

  damaged(detail: string): DugoutError {
    return new DugoutError(`The store ${this.file} ${DAMAGED} (${detail}). ${REMEDY}`);
  }

  /** Closes the file. Changes that were not committed are dropped. */
  close(): void {
    this.#sqlite.close();
  }
}

/** SQLite notices a broken page, but not changed bytes inside a value. This does. */
export function checksumOf(...parts: (Uint8Array | string)[]): number {
  // zlib takes an empty buffer as a request to start afresh.
  return parts.reduce((sum: number, part) => part.length === 0 ? sum : crc32(part, sum), 0);
}
