// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { readCounts } from "../../../lib/football/fantasy/data/records.ts";
import {
  bonusPoints,
  scorePoints,
  seasonScoring,
} from "../../../lib/football/fantasy/points/scoring.ts";

function points(counts, position, year, scoring) {
  const settings = scoring ? { source: "b.json", game_config: { scoring } } : null;
  return scorePoints(
    readCounts((name) => counts[name]),
    position,
    seasonScoring({ year, settings }),
  );
}

Deno.test("a match is scored by its season's rules", () => {
  const keeper = { minutes: 90, goals_scored: 1, saves: 5, goals_conceded: 3, penalties_saved: 1 };
  assert.deepEqual([2023, 2024].map((year) => points(keeper, "GK", year)), [13, 17]);
  const busy = { minutes: 59, clearances_blocks_interceptions: 7, tackles: 2, recoveries: 3 };
  assert.deepEqual(["DEF", "MID"].map((position) => points(busy, position, 2025)), [1, 3]);
  assert.equal(points(busy, "MID", 2024), 1);
  assert.equal(points({ minutes: 0, yellow_cards: 1 }, "FWD", 2025), -1);
});

Deno.test("the API's own settings beat the year's rules", () => {
  const match = { minutes: 90, assists: 1, goals_scored: 1 };
  const scoring = { assists: 4, goals_scored: { GKP: 1, DEF: 1, MID: 7, FWD: 1 } };
  assert.equal(points(match, "MID", 2030, scoring), 13);
  assert.throws(
    () => points(match, "MID", 2030, { assists: "x" }),
    /b.json: game_config.scoring.assists/,
  );
});

Deno.test("ties for bonus share the better rank", () => {
  assert.deepEqual(bonusPoints([40, 40, 30, 20]), [3, 3, 1, 0]);
  assert.deepEqual(bonusPoints([40, 30, 30, 20]), [3, 2, 2, 0]);
});
