import type { Schema } from "../../store/database.ts";

const FORMAT_1 = `
  -- One row. revision rises with every change to the data; fitted says whether ratings, chemistry
  -- and the core models are up to date with it.
  CREATE TABLE state (revision INTEGER NOT NULL, fitted INTEGER NOT NULL, synthetic INTEGER);
  INSERT INTO state VALUES (0, 0, NULL);

  -- What came in.
  CREATE TABLE players (id INTEGER PRIMARY KEY, profile TEXT NOT NULL, checksum INTEGER NOT NULL);
  CREATE TABLE teams (id INTEGER PRIMARY KEY, name TEXT NOT NULL);
  CREATE TABLE matches (id INTEGER PRIMARY KEY, sheet TEXT NOT NULL, checksum INTEGER NOT NULL);
  CREATE TABLE events (
    match_id INTEGER PRIMARY KEY, count INTEGER NOT NULL, checksum INTEGER NOT NULL,
    columns BLOB NOT NULL
  );
  CREATE TABLE problems (
    source TEXT NOT NULL, line INTEGER NOT NULL, kind TEXT NOT NULL, reason TEXT NOT NULL,
    text TEXT NOT NULL, UNIQUE (source, line, reason, text)
  );

  -- What follows from it.
  CREATE TABLE summaries (
    match_id INTEGER PRIMARY KEY, kickoff TEXT NOT NULL, state TEXT NOT NULL,
    events INTEGER NOT NULL, checksum INTEGER NOT NULL, notes TEXT NOT NULL,
    appearances BLOB NOT NULL
  );
  CREATE TABLE ratings (player_id INTEGER PRIMARY KEY, matches INTEGER NOT NULL, rating REAL NOT NULL);
  CREATE TABLE chemistry (player_id INTEGER PRIMARY KEY, checksum INTEGER NOT NULL, partners BLOB NOT NULL);
  CREATE TABLE models (
    name TEXT PRIMARY KEY, revision INTEGER NOT NULL, checksum INTEGER NOT NULL, body BLOB NOT NULL
  );
`;

// No row is rewritten, so this takes a moment whatever the store's size. A reader knows a sheet or
// events of format 1 by their shape, and upgrades them as it reads.
const FORMAT_2 = `
  ALTER TABLE events ADD details TEXT NOT NULL DEFAULT '';
  ALTER TABLE teams ADD source_id TEXT;
  ALTER TABLE teams ADD national INTEGER NOT NULL DEFAULT 0;
  -- kind is match, team or player. The id is a provider's for what the store has under the target.
  CREATE TABLE links (
    kind TEXT NOT NULL, id INTEGER NOT NULL, target INTEGER NOT NULL, PRIMARY KEY (kind, id)
  );
`;

/** The football store. Its format version is the number of migrations. */
export const FOOTBALL_SCHEMA: Schema = {
  applicationId: 0x44474654,
  migrations: [FORMAT_1, FORMAT_2],
};
