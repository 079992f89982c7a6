/** The ways to look at a career. They stand apart so that `--help` need not load the tables. */

export const DISCIPLINES = ["batting", "bowling"] as const;
export type Discipline = typeof DISCIPLINES[number];

export const SPLITS = ["opponent", "ground", "position", "innings", "year"] as const;
export type Split = typeof SPLITS[number];

/** How many innings make up a player's form, unless told otherwise. */
export const FORM_INNINGS = 10;
