// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Command } from "commander";
import { z } from "zod";
import { addFlags } from "../../lib/cli/flags.ts";
import * as field from "../../lib/options/fields.ts";
import { only, parseOptions } from "../../lib/options/parse.ts";
import { requestFor } from "../../lib/requests/options.ts";

const { aliases, dateOrder, onNotice, simulations } = field.shared;
const schema = z.object({
  asOf: field.date.optional().describe("the last day"),
  markers: field.boolean.default(true),
  tiebreaks: field.list(field.choice(["wins", "head-to-head"])).optional(),
  newTeams: field.list(field.name).optional().meta({ flag: "--new-team <team>" }),
  history: field.paths.optional().meta({ flag: "--history <csv...>" }),
  ...{ aliases, dateOrder, onNotice, simulations },
});

function plain({ onNotice, ...rest }) {
  assert.equal(typeof onNotice, "function");
  return rest;
}

function typed(...args) {
  const command = addFlags(new Command().exitOverride(), schema, schema).action(() => {});
  return plain(parseOptions(schema, only(schema, command.parse(args, { from: "user" }).opts())));
}

Deno.test("an unknown option is refused with the nearest name", () => {
  assert.throws(() => parseOptions(schema, { as_of: "2019-01-01" }), /nearest is "asOf"/);
  assert.throws(() => parseOptions(schema, { simulation: 5 }), /nearest is "simulations"/);
  assert.throws(() => parseOptions(schema, "2019-01-01"), /Expected options in braces/);
});

Deno.test("the library, the flags and a request give the same options", () => {
  const right = {
    asOf: "2019-04-03",
    markers: false,
    tiebreaks: ["head-to-head", "wins"],
    newTeams: ["Arden", "Birch"],
    aliases: { Spurs: "Tottenham" },
    simulations: 50,
  };
  assert.deepEqual(plain(parseOptions(schema, right)), right);
  assert.deepEqual(
    typed(
      ..."--as-of=2019/04/03 --no-markers --tiebreaks Head-to-head,wins --simulations 50".split(
        " ",
      ),
      ..."--new-team Arden --new-team Birch --alias Spurs=Tottenham".split(" "),
    ),
    right,
  );
  const request = {
    ...{ as_of: "3 April 2019", markers: "no", tiebreaks: ["head to head", "WINS"] },
    ...{ new_teams: ["Arden", "Birch"], aliases: right.aliases, simulations: "50" },
  };
  assert.deepEqual(plain(requestFor(schema, "").parse(request)), right);
});

Deno.test("one bound holds in the library, the flags and a request", () => {
  const cause = /simulations: expected a whole number from 1 to 1000000, not 1000001/;
  assert.throws(() => parseOptions(schema, { simulations: 1_000_001 }), cause);
  assert.throws(() => typed("--simulations", "1000001"), cause);
  assert.throws(() => typed("--simulations", " "), /--simulations: expected a whole number/);
  assert.ok(!requestFor(schema, "").safeParse({ simulations: 1_000_001 }).success);
});

Deno.test("a released spelling works in all three", () => {
  assert.equal(parseOptions(schema, { runs: 7 }).simulations, 7);
  assert.equal(typed("--runs", "7").simulations, 7);
  assert.equal(requestFor(schema, "").parse({ runs: 7 }).simulations, 7);
  assert.equal(requestFor(schema, "").parse({ simulations: null }).simulations, 10_000);
});

Deno.test("dateOrder settles a date, and a request cannot name a file", () => {
  assert.equal(typed("--as-of", "03/04/2019", "--date-order", "mdy").asOf, "2019-03-04");
  assert.throws(() => typed("--as-of", "03/04/2019"), /--as-of: .*--date-order/);
  assert.deepEqual(typed("--history", "a.csv", "b.csv").history, ["a.csv", "b.csv"]);
  assert.equal(requestFor(schema, "").parse({ history: ["a.csv"] }).history, undefined);
});
