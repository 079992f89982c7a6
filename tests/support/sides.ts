// @ts-nocheck: tests need no types.
import { join } from "node:path";
import { open } from "../../lib/football/open.ts";
import { event, match, ndjson } from "./football.ts";

// Synthetic: three clubs over two seasons, and one international between Ashby's and Brill's elevens.
const TEAMS = { 1: "Ashby", 2: "Brill", 3: "Manchester City", 8: "Wales", 9: "Norway" };
const ROLES = ["GK", "DF", "DF", "DF", "DF", "MD", "MD", "MD", "MD", "FW", "FW"];
export const eleven = (club) => ROLES.map((_, i) => 100 * club + i + 1);

function side(teamId, where, ids, scorer) {
  const lineup = ids.map((playerId) => ({
    playerId,
    goals: playerId === scorer ? "1" : "0",
    ownGoals: "0",
    yellowCards: "0",
    redCards: "0",
  }));
  const formation = { lineup, bench: [], substitutions: "null" };
  const score = Number(ids.includes(scorer));
  return { teamId, side: where, score, scoreET: 0, scoreP: 0, formation };
}

/** A home win by the goal of the home side's last player. */
function game(id, date, [home, away], { competitionId = 50, seasonId = 1, elevens } = {}) {
  const [first, second] = elevens ?? [eleven(home), eleven(away)];
  const passes = [[first, home], [second, away]].flatMap(([ids, teamId]) =>
    ids.map((player) => event(player, 8, [(player + id) % 3 ? 1801 : 1802], { teamId }))
  );
  const goal = event(first[10], 10, [101, 1801], { teamId: home, subEventId: 100 });
  return match(id, [...passes, goal], {
    competitionId,
    seasonId,
    dateutc: `${date} 15:00:00`,
    label: `${TEAMS[home]} - ${TEAMS[away]}, 1 - 0`,
    winner: home,
    teamsData: { [home]: side(home, "home", first, first[10]), [away]: side(away, "away", second) },
  });
}

// Player 111 moves from Ashby to Brill.
const moved = [[...eleven(2).slice(0, 10), 111], eleven(3)];
export const FIRST = [
  game(1, "2019-09-01", [1, 2]),
  game(2, "2019-10-01", [1, 3]),
  game(3, "2019-11-01", [3, 2]),
  game(4, "2020-02-01", [2, 3], { elevens: moved }),
].flat();
export const SECOND = game(5, "2020-09-01", [3, 1], { seasonId: 2 });
export const CUP = game(6, "2020-06-20", [8, 9], {
  competitionId: 7,
  seasonId: 3,
  elevens: [eleven(1), eleven(2)],
});
const NAMES = { 111: "Piers Quillfeather", 999: "Otto Quillfeather", 110: "Bartholomew Ashgrove" };
const PLAYERS = "name,birthArea,birthDate,foot,role,height,passportArea,weight,Id\n" +
  [...[1, 2, 3].flatMap(eleven), 999].map((id) =>
    `${NAMES[id] ?? `Number${id} Smith`},Wales,1995-01-01,right,${ROLES[id % 100 - 1] ?? "FW"},` +
    `180,Wales,75,${id}\n`
  ).join("");

/** Calls `use` with a folder of the roster and these records. */
export async function inFiles(records, use) {
  const folder = await Deno.makeTempDir({ prefix: "dugout-" });
  try {
    await Deno.writeTextFile(join(folder, "players.csv"), PLAYERS);
    await Deno.writeTextFile(join(folder, "teams.csv"), "name,Id\nAshby FC,1\nBrill AFC,2\n");
    await Deno.writeTextFile(join(folder, "stream.ndjson"), ndjson(records));
    return await use(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

export const opened = (records, options) =>
  inFiles(records, (folder) => open(folder, { onNotice() {}, ...options }));
