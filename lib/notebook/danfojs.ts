// What the import map calls "danfojs". Deno fetches every package that the map, the lockfile or a
// literal import names before a first command, and this one is 394 MB. So only this file names it,
// and deno.json keeps it out of `deno check`.
export * from "npm:danfojs@1.1.2";
