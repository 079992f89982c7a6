import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { DugoutError } from "../../io/errors.ts";
import { workspacePath } from "../../io/workspace.ts";
import { Database } from "../../store/database.ts";
import { FOOTBALL_SCHEMA } from "./schema.ts";
import { readerOf } from "../../store/reading.ts";
import { WriterLock } from "../../store/writer_lock.ts";
import { StoreReader } from "./reader.ts";
import { StoreWriter } from "./writer.ts";

/** A football store, on disk or in memory. It holds no file open between uses. */
export interface Store {
  /** Its folder, or null in memory. */
  readonly folder: string | null;
  /** Whether any data has been written to it. */
  exists(): boolean;
  /** Runs `read` on one unchanging state of the store. */
  read<T>(read: (reader: StoreReader) => T): T;
  /** Takes the right to write. Disposing of it drops what was not committed. */
  openWriter(): { writer: StoreWriter } & Disposable;
}

const FILE_NAME = "football.sqlite";

export function defaultStoreFolder(): string {
  return workspacePath("data", "store");
}

function checkAll(database: Database): void {
  if (database.version === 0) database.checkStructure();
  else new StoreReader(database).verifyAll();
}

function openForWriting(file: string): { writer: StoreWriter } & Disposable {
  using opened = new DisposableStack();
  const lock = opened.adopt(new WriterLock(file), (lock) => lock.release());
  if (!existsSync(file)) lock.unseal();
  else if (!lock.isSealed()) readerOf(file, FOOTBALL_SCHEMA)(checkAll);
  let sound = false;
  opened.defer(() => void (sound && lock.seal()));
  const database = opened.adopt(
    new Database(file, FOOTBALL_SCHEMA),
    (database) => database.close(),
  );
  database.migrate();
  sound = true;
  const held = opened.move();
  return { writer: new StoreWriter(database), [Symbol.dispose]: () => held.dispose() };
}

/** The store in `folder`, which the first writer creates. */
export function storeIn(folder: string): Store {
  if (statSync(folder, { throwIfNoEntry: false })?.isFile()) {
    throw new DugoutError(`${folder} is a file, but a store is a folder.`);
  }
  const file = join(resolve(folder), FILE_NAME);
  const withDatabase = readerOf(file, FOOTBALL_SCHEMA);
  return {
    folder,
    exists: () =>
      existsSync(file) &&
      withDatabase((database) =>
        database.version > 0 && new StoreReader(database).state().revision > 0
      ),
    read(read) {
      if (!existsSync(file)) throw new DugoutError(`The store ${file} is gone.`);
      return withDatabase((database) => database.snapshot(() => read(new StoreReader(database))));
    },
    openWriter() {
      Deno.mkdirSync(resolve(file, ".."), { recursive: true });
      return openForWriting(file);
    },
  };
}

/** A store that lasts as long as the program. */
export function storeInMemory(): Store {
  const database = new Database(":memory:", FOOTBALL_SCHEMA);
  database.migrate();
  const writer = new StoreWriter(database);
  return {
    folder: null,
    exists: () => writer.state().revision > 0,
    read: (read) => read(writer),
    openWriter: () => ({ writer, [Symbol.dispose]: () => database.rollBack() }),
  };
}
