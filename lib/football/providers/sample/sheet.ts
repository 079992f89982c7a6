import type { Random } from "../../../stats/random.ts";
import type { Fixture } from "../../sample/fixtures.ts";
import { FIRST_ID } from "../../sample/ids.ts";
import type { Played } from "../../sample/match.ts";
import { garbled } from "./roster.ts";
import type { Actor, Side } from "../../sample/side.ts";
import type { Club } from "../../sample/squads.ts";

const JUNK_OWN_GOALS_RATE = 0.11;
const NULL_GOALS_RATE = 0.1;
const OFFICIALS = ["referee", "firstAssistant", "secondAssistant", "fourthOfficial"];
const OFFICIAL_CREWS = 7;
const MONTHS =
  "January February March April May June July August September October November December"
    .split(" ");

function sheetRow(random: Random, actor: Actor): object {
  return {
    playerId: actor.id,
    ownGoals: String(actor.ownGoals || (random() < JUNK_OWN_GOALS_RATE ? 2 : 0)),
    redCards: String(actor.red),
    goals: String(actor.goals || (random() < NULL_GOALS_RATE ? null : 0)),
    yellowCards: String(actor.yellow),
  };
}

function teamData(random: Random, club: Club, place: "home" | "away", side?: Side): object {
  return {
    scoreET: 0,
    coachId: FIRST_ID.coach + club.id - FIRST_ID.team,
    side: place,
    teamId: club.id,
    score: side?.score ?? 0,
    scoreP: 0,
    hasFormation: side ? 1 : 0,
    formation: {
      bench: side?.bench.map((actor) => sheetRow(random, actor)) ?? [],
      lineup: side?.lineup.map((actor) => sheetRow(random, actor)) ?? [],
      substitutions: side?.substitutions.length ? side.substitutions : "null",
    },
    scoreHT: side?.halfTimeScore ?? 0,
  };
}

/** As in "August 12, 2023 at 4:00:00 PM GMT+2". Intl is slow to start, and varies by version. */
function spokenDate(time: number): string {
  const local = new Date(time + 2 * 3_600_000);
  const day = `${MONTHS[local.getUTCMonth()]} ${local.getUTCDate()}, ${local.getUTCFullYear()}`;
  const hour = local.getUTCHours();
  const clock = `${(hour + 11) % 12 + 1}${local.toISOString().slice(13, 19)}`;
  return `${day} at ${clock} ${hour < 12 ? "AM" : "PM"} GMT+2`;
}

/** The match record of a fixture. Without `played`, the match was postponed. */
export function matchRecord(random: Random, fixture: Fixture, played?: Played): object {
  const { home, away, index, kickOff } = fixture;
  const [homeScore, awayScore] = [played?.home.score ?? 0, played?.away.score ?? 0];
  const clubs = [home, away].map((club) => garbled(club.label, club.id)).join(" - ");
  const crew = FIRST_ID.referee + (index % OFFICIAL_CREWS) * OFFICIALS.length;
  return {
    status: played ? "Played" : "Postponed",
    roundId: FIRST_ID.round,
    gameweek: fixture.gameweek,
    teamsData: {
      [home.id]: teamData(random, home, "home", played?.home),
      [away.id]: teamData(random, away, "away", played?.away),
    },
    seasonId: FIRST_ID.season,
    dateutc: new Date(kickOff).toISOString().slice(0, 19).replace("T", " "),
    winner: homeScore === awayScore ? 0 : homeScore > awayScore ? home.id : away.id,
    venue: garbled(home.venue, home.id),
    wyId: FIRST_ID.match + index,
    label: `${clubs}, ${homeScore} - ${awayScore}`,
    date: spokenDate(kickOff),
    referees: OFFICIALS.map((role, i) => ({ refereeId: crew + i, role })),
    duration: "Regular",
    competitionId: FIRST_ID.competition,
    synthetic: true,
  };
}
