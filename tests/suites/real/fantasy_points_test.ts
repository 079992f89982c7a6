import assert from "node:assert/strict";
import { outcomes } from "../../../lib/football/fantasy/data/seasons.ts";
import { backtest, open } from "../../../lib/football/fantasy/mod.ts";
import {
  bonusPoints,
  scorePoints,
  seasonScoring,
} from "../../../lib/football/fantasy/points/scoring.ts";
import { assertClose, realData, realTest } from "../../support/helpers.ts";

const SEASONS = ["2017-18", "2019-20", "2020-21", "2021-22", "2022-23", "2023-24", "2025-26"];
const read = (...paths) => open(paths.map((path) => realData("fpl", path)), { onNotice() {} });
let opened;
const archive = () => opened ??= read(...SEASONS.map((name) => `${name}.zip`));

realTest("the rules give every line's points, and all but one match's bonus", async () => {
  let lineCount = 0;
  const otherBonus = [];
  for (const season of (await archive()).seasons) {
    const scoring = seasonScoring(season);
    const lines = season.gameweeks.flatMap(({ lines }) => lines);
    lineCount += lines.length;
    const wrong = lines.filter(({ element, counts }) =>
      scorePoints(counts, season.players.get(element).position, scoring) !== counts.total_points
    );
    assert.deepEqual(wrong, []);
    const played = lines.filter(({ counts }) => counts.minutes > 0);
    for (const [id, match] of Map.groupBy(played, ({ fixture }) => fixture)) {
      const bonus = bonusPoints(match.map(({ counts }) => counts.bps));
      if (match.some(({ counts }, i) => counts.bonus !== bonus[i])) {
        otherBonus.push(`${season.name} ${id}`);
      }
    }
  }
  assert.equal(lineCount, 180_757);
  assert.deepEqual(otherBonus, ["2021-22 8"]);
});

realTest("2025-26's live responses tell the same as its archive", async () => {
  const [live] = (await read("api/2025-26/season.zip")).seasons;
  const saved = (await archive()).seasons.at(-1);
  assert.deepEqual(seasonScoring(live), seasonScoring(saved));
  assert.deepEqual(live.gameweeks.map(outcomes), saved.gameweeks.map(outcomes));
  const clubs = ({ gameweeks }) => gameweeks.flatMap(({ lines }) => lines.map(({ club }) => club));
  const told = clubs(saved);
  assert.ok(clubs(live).filter((club, index) => club !== told[index]).length <= 5);
});

realTest("next gameweek's points in 2023-24", async () => {
  const { rows, rmse } = backtest(await archive(), { season: "2023-24" });
  assert.equal(rows, 28_742);
  assertClose(rmse.last_five, 2.115, 0.001);
  assert.ok(rmse.forecast < 1.892, `RMSE ${rmse.forecast}`);
});
