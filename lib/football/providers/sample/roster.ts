import type { Club, SamplePlayer } from "../../sample/squads.ts";

const DOUBLED_SPACE_EVERY = 9;

/** Text as Wyscout's files hold it: a literal escape for each accent, and at times a doubled space. */
export function garbled(text: string, id: number): string {
  const spaced = id % DOUBLED_SPACE_EVERY === 0 ? text.replace(" ", "  ") : text;
  return spaced.replace(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

// No invented name holds a comma or a quote, so no cell needs quoting.
function csv(header: string, rows: (string | number)[][]): string {
  return [header, ...rows.map((row) => row.join(",")), ""].join("\n");
}

export function playersCsv(players: readonly SamplePlayer[]): string {
  return csv(
    "name,birthArea,birthDate,foot,role,height,passportArea,weight,Id",
    players.filter((player) => player.listed).map((
      { name, country, birthDate, foot, role, height, weight, id },
    ) => [garbled(name, id), country, birthDate, foot, role, height, country, weight, id]),
  );
}

export function teamsCsv(clubs: readonly Club[]): string {
  return csv("name,Id", clubs.map(({ name, id }) => [garbled(name, id), id]));
}
