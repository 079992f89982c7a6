import { chemistryOf } from "../../football/ratings/chemistry.ts";
import type { SeasonData } from "../../football/season_data.ts";
import { topTeam } from "../../football/stats/leaders.ts";
import { byRole, squadOf, subjectOf } from "../../football/stats/subjects.ts";
import { leader } from "./scope.ts";
import { type Labelled, labelledPlayers, type Names } from "../../football/stats/short_names.ts";

/** A team; one player, who stands for their team; or several players. */
export type TeamOrPlayers = Names;

/** The players of a chemistry chart. */
export interface Group {
  title: string;
  /** A sentence on how they were picked, if the user did not pick them. */
  note: string;
  players: Labelled[];
  /** Each pair once, `a` before `b`. Chemistry is undefined for two who have not met. */
  pairs: { a: Labelled; b: Labelled; chemistry: number | undefined }[];
}

export const NO_PAIRS = "No two of these players have met in a rated match.";
const SQUAD_SIZE = 16;

function allPairs(data: SeasonData, players: Labelled[]): Group["pairs"] {
  return players.flatMap((a, i) =>
    players.slice(i + 1).map((b) => ({ a, b, chemistry: chemistryOf(data.chemistry, a.id, b.id) }))
  );
}

function squadGroup(data: SeasonData, asked: string | number | undefined): Omit<Group, "pairs"> {
  const subject = asked === undefined ? leader("team", topTeam(data)) : subjectOf(data, asked);
  const own = subject?.kind === "player" ? [subject.id] : [];
  const id = own.length > 0 ? data.club(own[0]) : subject?.id;
  if (id === undefined) return { title: "Chemistry", note: "", players: [] };
  const squad = squadOf(id, data.rated);
  const ids = [...new Set([...own, ...squad])].slice(0, SQUAD_SIZE);
  const isAdded = own.some((player) => squad.indexOf(player) >= SQUAD_SIZE);
  const added = isAdded ? `${data.shortName(own[0])} and the` : "The";
  return {
    title: `${data.shortTeamName(id)}: chemistry`,
    note: `${added} ${ids.length - Number(isAdded)} players with most minutes.`,
    players: labelledPlayers(data, byRole(data, ids)),
  };
}

/** The players that were asked for, or a team's most used ones; by default the top team's. */
export function chemistryGroup(data: SeasonData, asked: TeamOrPlayers): Group {
  const queries = [asked].flat();
  const group = queries.length > 1
    ? { title: "Chemistry", note: "", players: labelledPlayers(data, queries) }
    : squadGroup(data, queries[0]);
  return { ...group, pairs: allPairs(data, group.players) };
}
