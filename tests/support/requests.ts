// @ts-nocheck: tests need no types.
// A small synthetic league for requests, built on the matches of football.ts.
import { join } from "node:path";
import { ingest } from "../../lib/football/ingest/ingest.ts";
import { event, match, ndjson } from "./football.ts";

const ROLES = "GK DF DF DF DF MD MD MD MD FW FW GK DF FW".split(" ");
const NAMES = { 110: "Sergio Agüero del Val", 111: "Ben Stone", 211: "Max Stone" };

/** Player 214 is missing from the roster, and nothing is known of 113's build. */
function rosterCsv() {
  const rows = [1, 2].flatMap((team) =>
    ROLES.map((role, i) => {
      const id = team * 100 + i + 1;
      const [foot, height, weight] = id === 113 ? ["", 0, 0] : ["left", 180, 75];
      return `${NAMES[id] ?? `Name${id}`},Wales,,${foot},${role},${height},Chile,${weight},${id}`;
    })
  );
  return ["name,birthArea,birthDate,foot,role,height,passportArea,weight,Id", ...rows.slice(0, -1)]
    .join("\n");
}

/** A match in which every starter plays well, and 110 scores `goals` for the home side. */
export function playedMatch(id, goals = 1) {
  const starters = [100, 200].flatMap((team) => Array.from({ length: 11 }, (_, i) => team + i + 1));
  const play = starters.flatMap((player) => [event(player, 8, [1801]), event(player, 1, [703])]);
  const shots = Array.from({ length: goals }, () => event(110, 10, [101, 1801]));
  return match(id, [...play, ...shots], { home: { score: goals } });
}

/** Ingests `records` and the roster into `folder/store`, and gives that path. */
export async function feedStore(folder, records) {
  const [stream, players, teams, store] = ["stream.ndjson", "players.csv", "teams.csv", "store"]
    .map((name) => join(folder, name));
  await Deno.writeTextFile(stream, ndjson(records));
  await Deno.writeTextFile(players, rosterCsv());
  await Deno.writeTextFile(teams, "name,Id\nAshby & Ōkham FC,1\nBrill Town,2\n");
  await ingest(stream, { store, players, teams });
  return store;
}

/** A team of a request, from a list of names or ids. */
export function team(name, players) {
  return { name, ...Object.fromEntries(players.map((player, i) => [`player${i + 1}`, player])) };
}

/** Request 1 for the two starting elevens, with these changes to each. */
export function chanceRequest(first = {}, second = {}) {
  const eleven = (base) => Array.from({ length: 11 }, (_, i) => base + i + 1);
  return {
    req_type: 1,
    date: "2020-08-11",
    team1: { ...team("A", eleven(100)), ...first },
    team2: { ...team("B", eleven(200)), ...second },
  };
}

/** Paths and helpers for `folder/requests` and `folder/responses`. */
export function mailbox(folder) {
  const [requests, responses] = ["requests", "responses"].map((name) => join(folder, name));
  Deno.mkdirSync(requests, { recursive: true });
  return {
    requests,
    responses,
    send(name, request) {
      const text = typeof request === "string" ? request : JSON.stringify(request);
      Deno.writeTextFileSync(join(requests, name), text);
    },
    /** The response, or undefined while there is none. One that is not whole JSON throws. */
    read(name) {
      try {
        return JSON.parse(Deno.readTextFileSync(join(responses, name)));
      } catch (error) {
        if (!(error instanceof Deno.errors.NotFound)) throw error;
      }
    },
    names: () => Array.from(Deno.readDirSync(responses), ({ name }) => name).sort(),
  };
}
