/**
 * Options that a release spelt otherwise, and their names now. Wherever an operation has the new
 * name, the old one works as a library option, a flag and a request key.
 */
export const RENAMED_OPTIONS: Readonly<Record<string, string>> = {
  runs: "simulations",
  warn: "onNotice",
};
