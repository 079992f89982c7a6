import type { Events } from "../../model/events.ts";
import { NO_PLAYER } from "../../model/ids.ts";
import { type Grid, toPitch } from "../../model/pitch.ts";
import { Period, Subtype, Tag, Type } from "../../model/vocabulary.ts";
import { type EventRow, eventsFromRows, type Place, UNKNOWN } from "../event_rows.ts";
import type { Faults } from "../faults.ts";
import { type Information, ownId } from "./information.ts";
import { eventParts } from "./kinds.ts";
import type { Entry } from "./timeline.ts";

/** Throw-ins and corners are taken from beside the pitch. */
const MARGIN_METRES = 5;
/** A ball that is touched later than this after a pass has been fetched, or has rolled on. */
const FLIGHT_SECONDS = 10;
const TOUCHES = [
  "Play",
  "ShotAtGoal",
  "OtherBallAction",
  "BallClaiming",
  "TacklingGame",
  "OwnGoal",
];

/** The pitch as the team that attacks towards the greater x sees it: y starts at its right. */
function gridFor({ length, width }: Information["pitch"]): Grid {
  return {
    along: [0, 5.5, 11, 16.5, length - 16.5, length - 11, length - 5.5, length],
    across: [width / 2, 20.16, 9.16, 3.66, -3.66, -9.16, -20.16, -width / 2]
      .map((fromMiddle) => width / 2 + fromMiddle),
    margin: MARGIN_METRES,
  };
}

/** `Position` is where the ball was played, and `Source-Position` where the player first had it. */
function placeFor(team: string | undefined, entry: Entry, grid: Grid, first = false): Place | null {
  const { values } = entry;
  const key = first && values["X-Source-Position"] ? "Source-Position" : "Position";
  const place = toPitch(grid, Number(values[`X-${key}`] || NaN), Number(values[`Y-${key}`] || NaN));
  if (!place || !team) return null;
  const forwards = entry.period === Period.shootOut ? place[0] > 50 : team === entry.left;
  return forwards ? place : [100 - place[0], 100 - place[1]];
}

/** A pass has no end of its own. This is the event at which the ball next turns up, if any. */
function arrival(entries: readonly Entry[], at: number): Entry | undefined {
  const { period, seconds } = entries[at];
  for (let i = at + 1; entries[i]?.period === period; i++) {
    const { names, seconds: then } = entries[i];
    if (names[0] === "ThrowIn") return entries[i];
    if (then - seconds > FLIGHT_SECONDS) return;
    if (then > seconds && TOUCHES.includes(names[0])) return entries[i];
  }
}

/** A shot names who set it up. That is a key pass if his is the last pass before it. */
function tagKeyPass(pass: EventRow | undefined, shot: EventRow, { values }: Entry): void {
  const credits = (id?: string) => id !== undefined && ownId(id) === pass?.player;
  if (!pass || pass.receiver !== shot.player || shot.kind[0] !== Type.shot) return;
  if (credits(values.AssistShotAtGoal)) pass.kind = [...pass.kind, Tag.keyPass];
  if (credits(values.Assist)) pass.kind = [...pass.kind, Tag.assist];
}

export function toEvents(entries: readonly Entry[], match: Information, faults: Faults): Events {
  const grid = gridFor(match.pitch);
  const teams = new Map(
    match.squads.flatMap(({ team, players }) => players.map((it) => [it.sourceId, team.sourceId])),
  );
  // Hashing an id costs more than all else here, and a match has few.
  const ids = new Map<string, number>();
  const numbered = (id: string): number => ids.get(id) ?? ids.set(id, ownId(id)).get(id)!;
  const rows: EventRow[] = [];
  let lastPass: EventRow | undefined;
  entries.forEach((entry, at) => {
    const { names, values, period, seconds } = entry;
    for (const { kind, player, team = player && teams.get(player) } of eventParts(entry)) {
      if (kind === UNKNOWN) faults.unknownType(names[0]);
      const row: EventRow = {
        id: rows.length + 1,
        sourceId: values.EventId,
        period,
        seconds,
        // A whistle is nobody's, but every event has a team.
        team: team ? numbered(team) : match.squads[0].team.id,
        player: player ? numbered(player) : NO_PLAYER,
        kind,
      };
      rows.push(row);
      if (kind[1] === Subtype.saveAttempt) continue;
      row.start = placeFor(team, entry, grid);
      if (names.includes("ShotAtGoal") && kind[0] !== Type.marker) {
        if (Number.isFinite(Number(values.xG || NaN))) row.xg = Number(values.xG);
        tagKeyPass(lastPass, row, entry);
        lastPass = undefined;
      } else if (names.includes("Play") || kind[1] === Subtype.clearance) {
        const next = arrival(entries, at);
        row.end = next && placeFor(team, next, grid, true);
        // A pass that failed names whoever cut it out.
        const { Recipient } = values;
        if (Recipient && teams.get(Recipient) === team) row.receiver = numbered(Recipient);
        if (kind[1] !== Subtype.clearance) lastPass = row;
      }
    }
  });
  return eventsFromRows(rows);
}
