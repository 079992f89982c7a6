import type { Schema } from "../../../store/database.ts";

const FORMAT_1 = `
  -- Every ball in order of arrival, with the prediction that acknowledged it. Nothing is ever
  -- changed: a correction is a later row for the same place in the match.
  CREATE TABLE balls (
    id INTEGER PRIMARY KEY, match_id TEXT NOT NULL, received TEXT NOT NULL, ball TEXT NOT NULL,
    prediction TEXT NOT NULL, checksum INTEGER NOT NULL
  );
  CREATE INDEX balls_by_match ON balls (match_id);

  CREATE TABLE alerts (
    id INTEGER PRIMARY KEY, match_id TEXT NOT NULL, alert TEXT NOT NULL, checksum INTEGER NOT NULL
  );
  CREATE INDEX alerts_by_match ON alerts (match_id);
`;

/** The wicket service's store. Its format version is the number of migrations. */
export const WICKETS_SCHEMA: Schema = { applicationId: 0x4447574b, migrations: [FORMAT_1] };
