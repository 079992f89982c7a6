/** The file of match information: the competition, the result, the pitch and the squads. */
import { z } from "zod";
import { describeIssues } from "../../../io/bytes/json.ts";
import { descendants, type XmlElement } from "../../../io/bytes/xml.ts";
import { DugoutError } from "../../../io/errors.ts";
import { neutralId } from "../../model/ids.ts";
import { LENGTH, WIDTH } from "../../model/pitch.ts";
import { type Player, type Role, type Team, unknownPlayer } from "../../model/roster.ts";
import type { KnownMatch } from "../derived_sheet.ts";
import { optionalText } from "../fields.ts";

/** A side, with everyone on its sheet. */
export interface Squad {
  team: Team;
  score?: number;
  players: Player[];
  starters: number[];
}

export interface Information {
  match: Omit<KnownMatch, "home" | "away">;
  /** Home, then away. */
  squads: Squad[];
  /** Metres. */
  pitch: { length: number; width: number };
}

/** Our id for one of Sportec's, such as `DFL-OBJ-0001BX`. */
export function ownId(id: string): number {
  return neutralId(4, id);
}

const sourceId = z.string().min(1);
const moment = z.iso.datetime({ offset: true }).optional();
const metres = (usual: number) => z.coerce.number().min(45).max(130).catch(usual);

const general = z.object({
  MatchId: sourceId,
  CompetitionId: optionalText,
  CompetitionName: optionalText,
  SeasonId: optionalText,
  Season: optionalText,
  MatchDay: z.coerce.number().int().min(1).nullable().catch(null),
  PlannedKickoffTime: moment,
  KickoffTime: moment,
  Result: optionalText,
});
const environment = z.object({
  StadiumName: optionalText,
  PitchX: metres(LENGTH),
  PitchY: metres(WIDTH),
});
const team = z.object({ TeamId: sourceId, TeamName: optionalText });
const player = z.object({
  PersonId: sourceId,
  FirstName: optionalText,
  LastName: optionalText,
  Shortname: optionalText,
  Starting: optionalText,
  PlayingPosition: optionalText,
});

function read<T>(schema: z.ZodType<T>, element: XmlElement, source: string): T {
  const { data, error } = schema.safeParse(element.attributes);
  if (!error) return data;
  throw new DugoutError(`${source}, line ${element.line}: ${describeIssues(error)}`);
}

/** The codes are German: Torwart, Verteidiger, Sturm, Links- and Rechtsaußen. */
function roleAt(position: string | null): Role | null {
  if (position === null) return null;
  if (position === "TW") return "GK";
  return position.includes("V") ? "DF" : /ST|^[LR]A$/.test(position) ? "FW" : "MD";
}

function readSquad(element: XmlElement, source: string): Squad {
  const { TeamId, TeamName } = read(team, element, source);
  const listed = descendants(element, "Player").map((one) => read(player, one, source));
  return {
    team: { id: ownId(TeamId), sourceId: TeamId, name: TeamName ?? TeamId },
    players: listed.map(({ PersonId, FirstName, LastName, Shortname, PlayingPosition }) => ({
      ...unknownPlayer(ownId(PersonId)),
      sourceId: PersonId,
      name: [FirstName, LastName].filter(Boolean).join(" ") || (Shortname ?? PersonId),
      shortName: Shortname,
      role: roleAt(PlayingPosition),
    })),
    starters: listed.filter((one) => one.Starting === "true").map((one) => ownId(one.PersonId)),
  };
}

export function readInformation(root: XmlElement, source: string): Information {
  const find = (name: string, role?: string): XmlElement => {
    const found = descendants(root, name).find((it) => !role || it.attributes.Role === role);
    if (found) return found;
    throw new DugoutError(`${source}: there is no <${name}${role ? ` Role="${role}"` : ""}>`);
  };
  const about = read(general, find("General"), source);
  const ground = environment.parse(descendants(root, "Environment")[0]?.attributes ?? {});
  const result = /^(\d+):(\d+)$/.exec(about.Result ?? "");
  const kickoff = about.PlannedKickoffTime ?? about.KickoffTime;
  return {
    match: {
      id: ownId(about.MatchId),
      sourceId: about.MatchId,
      provider: "sportec",
      competition: about.CompetitionId ? ownId(about.CompetitionId) : null,
      season: about.SeasonId ? ownId(about.SeasonId) : null,
      competitionName: about.CompetitionName,
      seasonName: about.Season,
      kickoff: kickoff && `${new Date(kickoff).toISOString().slice(0, 19)}Z`,
      venue: ground.StadiumName,
      gameweek: about.MatchDay,
    },
    squads: ["home", "guest"].map((role, side) => ({
      ...readSquad(find("Team", role), source),
      ...result && { score: Number(result[side + 1]) },
    })),
    pitch: { length: ground.PitchX, width: ground.PitchY },
  };
}
