// @ts-nocheck: tests need no types.
// Football stores of format 1, as the first release wrote them, made from today's.
import { join } from "node:path";
import { FOOTBALL_SCHEMA } from "../../lib/football/store/schema.ts";
import { checksumOf, Database } from "../../lib/store/database.ts";

export function releasedSheet(sheet) {
  const { competitionName: _a, seasonName: _b, international: _c, ...released } = sheet;
  return released;
}

export const releasedColumns = (bytes) => bytes.subarray(0, bytes.length / 70 * 65);

const openStore = (folder) => new Database(join(folder, "football.sqlite"), FOOTBALL_SCHEMA);

export function formatOf(folder) {
  const database = openStore(folder);
  database.close();
  return database.version;
}

/** Takes from the store in `folder` all that later formats added. */
export function downgrade(folder) {
  const database = openStore(folder);
  for (const { id, sheet } of database.all("SELECT * FROM matches")) {
    const json = JSON.stringify(releasedSheet(JSON.parse(sheet)));
    database.run("REPLACE INTO matches VALUES (?, ?, ?)", id, json, checksumOf(json));
  }
  for (const { match_id, count, columns } of database.all("SELECT * FROM events")) {
    const bytes = releasedColumns(columns);
    const row = [match_id, count, checksumOf(bytes), bytes];
    database.run("REPLACE INTO events VALUES (?, ?, ?, ?, '')", ...row);
  }
  database.commit();
  database.exec(`DROP TABLE links;
    ALTER TABLE events DROP details; ALTER TABLE teams DROP source_id;
    ALTER TABLE teams DROP national; PRAGMA user_version = 1`);
  database.close();
}
