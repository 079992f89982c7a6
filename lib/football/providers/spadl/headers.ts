/** Tells SPADL's tables by their columns, however those are spelt. */

const COMPANIONS = [
  ["gameid", "hometeamid"],
  ["teamid", "teamname"],
  ["playerid", "playername"],
  ["playerid", "isstarter"],
  ["competitionid", "competitionname"],
];

function words(head: string): Set<string> {
  return new Set(head.toLowerCase().replace(/[ _]/g, "").split(/\W+/));
}

export function namesActions(head: string): boolean {
  const found = words(head);
  return found.has("timeseconds") && found.has("startx");
}

/** Whether it is a table of games, teams, players or competitions. */
export function namesCompanion(head: string): boolean {
  const found = words(head);
  return COMPANIONS.some((columns) => columns.every((column) => found.has(column)));
}
