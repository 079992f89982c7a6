// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { open } from "../../lib/football/open.ts";
import { answer } from "../../lib/requests/mod.ts";
import { schemas } from "../../lib/requests/schemas.ts";
import { dugout, ROOT } from "../support/cli.ts";
import { permittedTest, testInFolder } from "../support/helpers.ts";
import { mailbox } from "../support/requests.ts";

const season = await open({ sample: true });
const example = (name) => JSON.parse(Deno.readTextFileSync(join(ROOT, "requests", `${name}.json`)));
const ANSWERED = {
  winning_chance: ["winning_chance", "winning_chance_explained"],
  profile: ["profile", "profile_explained", "profile_never_played"],
  match: ["match", "match_explained"],
};
const REFUSED = {
  error_invalid_match: ["Invalid Match", "reason"],
  error_invalid_player: ["Invalid Player"],
  error_invalid_player_ambiguous: ["Invalid Player", "reason", "candidates"],
  error_invalid_player_in_team: ["Invalid Player", "reason"],
  error_invalid_player_misspelt: ["Invalid Player", "did_you_mean"],
  error_invalid_request: ["Invalid Request", "reason"],
  error_invalid_team: ["Invalid Team", "reason"],
  error_player_retired: ["Player Retired", "reason", "players"],
};

permittedTest("each example gives what its name says, and fits the published schemas", async () => {
  const published = await schemas();
  const check = (name, value) => z.fromJSONSchema(published[name]).parse(value);
  for (const [kind, names] of Object.entries(ANSWERED)) {
    for (const name of names) {
      const response = await answer(example(name), { season });
      check(`${kind}.request`, example(name));
      check(`${kind}.response`, response);
      assert.equal("explanation" in response, name.endsWith("_explained"), name);
      assert.throws(() => check(`${kind}.response`, { ...response, extra: 1 }));
    }
  }
  assert.throws(() => check("profile.request", { name: "no type" }));
  for (const [name, [error, ...keys]] of Object.entries(REFUSED)) {
    const response = check("error.response", await answer(example(name), { season }));
    assert.deepEqual([response.error, ...Object.keys(response)], [error, "error", ...keys], name);
  }
  assert.equal(
    (await answer(example("profile_never_played"), { season })).percent_pass_accuracy,
    0,
  );
});

permittedTest("Player Retired lists everyone once, and an estimate names its cluster", async () => {
  const request = example("winning_chance");
  const { players } = await answer({ ...request, team2: request.team1, date: "2060-01-01" }, {
    season,
  });
  assert.deepEqual(players, Object.values(request.team1).slice(1));
  const { explanation } = await answer(example("winning_chance_explained"), { season });
  const [newcomer, ...others] = explanation.team1.players.filter((player) => player.estimated);
  const { cluster } = season.players.objects().find((row) => row.player_id === newcomer.id);
  assert.deepEqual([newcomer.estimated_from, others], [`cluster ${cluster}`, []]);
});

testInFolder("demo streams the sample and answers the examples, in any folder", async (cwd) => {
  const { code, stdout, stderr } = await dugout(["demo"], { cwd });
  assert.equal(code, 0, stderr);
  assert.match(stderr, /tcp:\/\/127\.0\.0\.1/);
  assert.match(stdout, /Rated 90 matches[^]*synthetic/);
  assert.ok(!existsSync(join(cwd, "data")));
  for (const name of [...Object.values(ANSWERED).flat(), ...Object.keys(REFUSED)]) {
    assert.deepEqual(mailbox(cwd).read(`${name}.json`), await answer(example(name), { season }));
  }
});

testInFolder("schemas --out writes one file a schema", async (cwd) => {
  const { files } = (await dugout(["schemas", "--out", "out", "--json"], { cwd })).json;
  const written = files.map((file) => JSON.parse(Deno.readTextFileSync(join(cwd, file))));
  assert.deepEqual(written, JSON.parse(JSON.stringify(Object.values(await schemas()))));
});
