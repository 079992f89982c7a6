// Football store 1 from both providers, its saved values 1, and Spark output 1.
import { football } from "dugout";
import { keepShape, keepValue } from "./findings.ts";
import { inReadOnlyCopy } from "./read_only.ts";

const TABLES = [
  "players",
  "appearances",
  "chemistry",
  "matches",
  "events",
  "standings",
  "problems",
];
/** Columns that a model estimates. */
const ESTIMATES = ["cluster", "estimated_rating", "level"];
const LATER = { wyscout: "later.ndjson", statsbomb: "open-data-later" };

async function keepTables(name, store) {
  const season = await keepShape(name, () => football.open({ store }));
  for (const table of TABLES) {
    await keepValue(`${name}, ${table}`, () => {
      const columns = season[table].columnNames().filter((column) => !ESTIMATES.includes(column));
      const rows = season[table].select(columns);
      // Each competition's table keeps its order, but which of them comes first is free.
      return table === "standings" ? rows.orderby("competition_id", "season_id", "position") : rows;
    });
  }
  return season;
}

async function keepStore(name, store) {
  const season = await keepTables(name, store);
  const saved = () => football.values(season, { model: "trees" });
  for (const part of ["report", "accuracy", "players", "pairs", "pairsByMatch"]) {
    await keepValue(`${name}, saved values, ${part}`, () => saved()[part]);
  }
  await keepShape(`${name}, saved values, actions`, () => saved().actions);
}

for (const [store, later] of Object.entries(LATER)) {
  await inReadOnlyCopy(store, (copy) => keepStore(`${store}, read-only`, copy));
  await keepStore(store, store);

  // This writer leaves the matches alone, so the earlier values must outlive it.
  await keepShape(`${store}, a second model`, async () => {
    const season = await football.open({ store });
    return football.fitValues(season, { model: "logistic" }).report;
  });
  await keepStore(`${store}, after a second model`, store);

  await keepShape(`${store}, an ingest`, () => football.ingest(later, { store }));
  await keepTables(`${store}, after an ingest`, store);
}

await keepShape("Spark output", () => football.ingest("spark", { store: "from-spark" }));
await keepTables("Spark output, ingested", "from-spark");
