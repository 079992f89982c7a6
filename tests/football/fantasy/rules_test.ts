// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { chipsLeft, parseChipPlay } from "../../../lib/football/fantasy/rules/chips.ts";
import { seasonRules } from "../../../lib/football/fantasy/rules/seasons.ts";
import { lineupPoints, squadFaults } from "../../../lib/football/fantasy/rules/squads.ts";
import {
  hit,
  nextFreeTransfers,
  sellingPrice,
} from "../../../lib/football/fantasy/rules/transfers.ts";

const [OLD, NEW] = [seasonRules("2023-24"), seasonRules("2025-26")];
const SQUAD = "GK DEF DEF DEF MID MID MID MID FWD FWD FWD GK MID DEF DEF".split(" ")
  .map((position, element) => ({ element, position, name: `P${element}`, team: `T${element}` }));
const LINEUP = {
  eleven: SQUAD.slice(0, 11),
  bench: SQUAD.slice(11),
  captain: SQUAD[10],
  vice: SQUAD[9],
};

/** Each who plays scores his element. */
function scored(absent, chip = null, booked = []) {
  return lineupPoints(
    OLD,
    LINEUP,
    chip,
    ({ element }) =>
      booked.includes(element)
        ? { points: -1, minutes: 0, cards: 1 }
        : absent.includes(element)
        ? undefined
        : { points: element, minutes: 90, cards: 0 },
  );
}

Deno.test("substitutes keep the formation legal, and the vice-captain stands in", () => {
  assert.equal(scored([]), 55 + 10);
  assert.equal(scored([0]), 65 + 11);
  assert.equal(scored([1]), 65 - 1 + 13, "a third defender is needed, so the midfielder waits");
  assert.equal(scored([10]), 45 + 12 + 9);
  assert.equal(scored([9, 10]), 36 + 12 + 13);
  assert.equal(scored([10], "3xc"), 45 + 12 + 18);
  assert.equal(scored([1], "bboost"), 105 - 1 + 10);
  assert.equal(scored([], null, [4]), 65 - 4 - 1, "a card on the bench blocks a substitute");
});

Deno.test("free transfers are banked, capped and carried as each season has it", () => {
  const next = (rules, gameweek, free, made, chip = null) =>
    nextFreeTransfers(rules, gameweek, { free, made, chip });
  assert.deepEqual([next(OLD, 5, 2, 0), next(NEW, 5, 2, 0), next(NEW, 5, 5, 0)], [2, 3, 5]);
  assert.deepEqual([next(OLD, 5, 2, 9, "wildcard"), next(NEW, 5, 3, 9, "freehit")], [1, 3]);
  assert.deepEqual([next(NEW, 1, Infinity, 15), next(NEW, 5, 1, 3), next(NEW, 15, 1, 1)], [
    1,
    1,
    5,
  ]);
  assert.equal(next(seasonRules("2022-23"), 16, 1, 1), Infinity);
  assert.equal(next(seasonRules("2026-27"), 15, 1, 1), 1);
  assert.deepEqual([hit(NEW, 1, 3, null), hit(NEW, 1, 3, "wildcard")], [8, 0]);
});

Deno.test("a seller gets half of a rise, rounded down, and bears a fall", () => {
  assert.deepEqual([48, 51, 52, 53].map((price) => sellingPrice(NEW, 50, price)), [48, 50, 51, 51]);
});

Deno.test("chips expire, and one that came in mid-season is not foreseen", () => {
  const left = (season, played, gameweek) =>
    chipsLeft(seasonRules(season).chips, played.map(parseChipPlay), gameweek)
      .map(({ chip, to }) => `${chip} ${to}`).sort().join();
  assert.equal(left("2025-26", ["WC=3", "Free Hit=20"], 21), "3xc 38,bboost 38,wildcard 38");
  assert.equal(left("2021-22", ["fh=3", "tc=4", "bb=5", "wc=6"], 19), "wildcard 38");
  assert.equal(left("2021-22", ["fh=3", "tc=4", "bb=5", "wc=6"], 20), "freehit 38,wildcard 38");
});

Deno.test("the API's settings come before the known rules", () => {
  const rules = seasonRules("2030-31", {
    game_settings: { squad_total_spend: 1050, max_extra_free_transfers: 2 },
    chips: [{ name: "manager", start_event: 1, stop_event: 9 }, {
      name: "3xc",
      start_event: 4,
      stop_event: 9,
    }],
  });
  assert.deepEqual([rules.budget, rules.mostFreeTransfers, rules.clubLimit], [1050, 3, 3]);
  assert.deepEqual(rules.chips, [{ chip: "3xc", from: 4, to: 9 }]);
  assert.throws(() => seasonRules("2030-31", { chips: [{ name: "3xc" }] }), /start_event/);
});

Deno.test("all of a squad's faults are listed", () => {
  assert.deepEqual(squadFaults(NEW, SQUAD), []);
  const crowded = SQUAD.slice(1).map((own, i) => i < 4 ? { ...own, team: "ALD" } : own);
  assert.deepEqual(squadFaults(NEW, crowded), [
    "it has 14 players, not 15",
    "it has 1 GK, not 2",
    "it has 4 of ALD (P1, P2, P3, P4), and 3 is the most",
  ]);
});
