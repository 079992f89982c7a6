// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { open } from "../../lib/basketball/mod.ts";
import { writeTable } from "../../lib/io/tables/write.ts";
import { createContext } from "../../lib/requests/context.ts";
import { loadKind } from "../../lib/requests/kinds.ts";
import { respond } from "../../lib/requests/respond.ts";
import { ROOT } from "../support/cli.ts";
import { permittedTest, testInFolder } from "../support/helpers.ts";

const contextOf = (file) => createContext(assert.fail, { basketball: [file] });

testInFolder("basketball requests are answered from the served files", async (folder) => {
  const file = join(folder, "games.csv");
  await writeTable((await open([], { sample: true })).games, file);
  const context = contextOf(file);
  for (const name of ["basketball_rest", "basketball_schedule"]) {
    const example = JSON.parse(Deno.readTextFileSync(join(ROOT, "requests/more", `${name}.json`)));
    const response = (await loadKind(name)).response.parse(await respond(example, context));
    assert.equal(response.synthetic, false);
  }
  const rest = await respond({ req_type: "basketball_rest", team: "owls", season: 2022 }, context);
  assert.deepEqual([rest.team, rest.season], ["Harrowgate Owls", "2022-23"]);
  assert.deepEqual(rest.notes, ['Took "owls" for Harrowgate Owls.']);
  const schedule = { req_type: "basketball_schedule", team: "Owls", top: "2" };
  const { spots } = await respond(schedule, context);
  assert.deepEqual(spots.map(({ team }) => team), [rest.team, rest.team]);
  assert.match((await respond({ ...schedule, team: "Yaks" }, context)).reason, /"Yaks"/);
  assert.equal((await respond(schedule, contextOf(join(folder, "none.csv")))).error, "Unavailable");
});

permittedTest(
  "the examples of ratings, forecasts, odds and factors fit their schemas",
  async () => {
    const context = createContext(assert.fail, { basketball: [] });
    await context.cached("basketball", () => open([], { sample: true }));
    for (const name of ["ratings", "forecast", "season", "factors"].map((n) => `basketball_${n}`)) {
      const example = JSON.parse(
        Deno.readTextFileSync(join(ROOT, "requests/more", `${name}.json`)),
      );
      assert.ok((await loadKind(name)).response.parse(await respond(example, context)).synthetic);
    }
    const game = { req_type: "basketball_forecast", home: "Owls", away: "Moose", neutral: true };
    const { court_points, notes } = await respond(game, context);
    assert.deepEqual([court_points, notes.length], [0, 2]);
  },
);
