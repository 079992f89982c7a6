// @ts-nocheck: tests need no types.
// Small synthetic seasons for the report's tests, in the browser and out of it.
import { join } from "node:path";
import { ingestInto } from "../../lib/football/ingest/ingest.ts";
import { seasonOf } from "../../lib/football/season.ts";
import { storeInMemory } from "../../lib/football/store/store.ts";
import { event, ingested, match, ndjson, record } from "../support/football.ts";

const CLUBS = [
  "Ashby",
  "Brill",
  "Cowley",
  "Denby",
  "Esher",
  "Frome",
  "Goole",
  "Hythe",
  "Ince",
];
export const NASTY = ["<script>alert(1)</script>", "</script>", "Brighton & Hove", '"><img src=x>'];

/** The `n`th match, on the `n`th day, as [home, away, home goals, away goals, other fields]. */
function fixture([home, away, scored, conceded, rest], n, names = CLUBS) {
  const side = (team, where, score) => {
    const listed = (i) => ({ playerId: team * 100 + i + 1, goals: "null", redCards: "0" });
    const template = record(1).teamsData[1];
    const lineup = template.formation.lineup.map((player, i) => ({ ...player, ...listed(i) }));
    const formation = { lineup, bench: [], substitutions: "null" };
    return { ...template, teamId: team, side: where, score, formation };
  };
  const passes = (team) =>
    Array.from(
      { length: 12 },
      (_, i) => event(team * 100 + 9 + i % 3, 8, [1801], { subEventId: 85 }),
    );
  // Number 11 scores every goal.
  const shots = (team, goals) =>
    Array.from(
      { length: goals + 1 },
      (_, i) =>
        event(team * 100 + 11, 10, i < goals ? [101, 1801] : [1802], {
          subEventId: 100,
          positions: [{ x: 80 + 3 * i, y: 50 }, { x: 0, y: 0 }],
        }),
    );
  const events = [[home, scored], [away, conceded]]
    .flatMap(([team, goals]) => [...passes(team), ...shots(team, goals)]);
  return match(n + 1, events, {
    dateutc: `${new Date(Date.UTC(2020, 0, 1 + n)).toISOString().slice(0, 10)} 15:00:00`,
    label: `${names[home - 1]} - ${names[away - 1]}, ${scored} - ${conceded}`,
    winner: scored > conceded ? home : scored < conceded ? away : 0,
    venue: `Ground ${home}`,
    teamsData: { [home]: side(home, "home", scored), [away]: side(away, "away", conceded) },
    ...rest,
  });
}

export function streamOf(results, names) {
  return results.flatMap((result, n) => fixture(result, n, names));
}

export async function seasonWith(results) {
  return (await ingested(streamOf(results))).season;
}

/** Every club hosts every other. Club 1 always wins, 3–0; the others' scores vary. */
export function roundRobin(clubs) {
  const ids = Array.from({ length: clubs }, (_, i) => i + 1);
  return ids.slice(0, -1).flatMap((step) =>
    ids.map((home) => {
      const away = (home - 1 + step) % clubs + 1;
      const goals = (team, usual) => team === 1 ? 3 : home === 1 || away === 1 ? 0 : usual;
      return [home, away, goals(home, (home + step) % 3), goals(away, away % 2)];
    })
  );
}

/** A league with values, whose best club and players, and one broken line, have markup for names. */
export async function nastySeason(folder) {
  const names = { 111: NASTY[0], 110: NASTY[1], 109: NASTY[2], 101: NASTY[3] };
  Object.assign(names, { 211: "Søren Łukasz Agüero", 210: "N'Golo Straße" });
  const roles = ["GK", "DF", "DF", "DF", "DF", "MD", "MD", "MD", "FW", "FW", "FW"];
  const players = CLUBS.flatMap((club, team) =>
    roles.map((role, i) => {
      const wyId = (team + 1) * 100 + i + 1;
      const birthDate = `${1985 + wyId % 14}-03-01`;
      const firstName = names[wyId] ?? `${club} ${i + 1}`;
      return { wyId, firstName, lastName: "", role: { code2: role }, birthDate };
    })
  );
  const stream = streamOf(roundRobin(CLUBS.length), [NASTY[2], NASTY[0], ...CLUBS.slice(2)]);
  stream.splice(3, 0, event(999, 8, [], { id: 999, matchId: 1, eventSec: 2, teamId: 1 }));
  const [roster, source] = ["players.json", "<img src=x>.ndjson"].map((name) => join(folder, name));
  await Deno.writeTextFile(roster, JSON.stringify(players));
  await Deno.writeTextFile(source, ndjson([...stream, NASTY[0]]));
  const store = storeInMemory();
  await ingestInto(store, source, { players: roster });
  return seasonOf(store);
}
