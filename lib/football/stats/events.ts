import { type ColumnTable, table } from "arquero";
import { createEvents, type Events, hasTag, isGoal } from "../model/events.ts";
import { NO_PLAYER } from "../model/ids.ts";
import type { SeasonData } from "../season_data.ts";
import { namesOf, Subtype, Tag, Type } from "../model/vocabulary.ts";

/** One event. Places run from 0 to 100, with the acting team attacking towards x = 100. */
export interface EventRow {
  match_id: number;
  event_id: number;
  /** 1 and 2 are the halves, 3 and 4 extra time, 5 a shoot-out. */
  period: number;
  /** Since the period began. */
  seconds: number;
  team_id: number;
  player_id: number | null;
  type: string;
  subtype: string | null;
  x: number | null;
  y: number | null;
  end_x: number | null;
  end_y: number | null;
  accurate: boolean;
  goal: boolean;
  /** Separated by spaces: `key_pass accurate`. */
  tags: string;
}

const TYPE_NAMES = namesOf(Type);
const SUBTYPE_NAMES = namesOf(Subtype);
const TAG_NAMES = namesOf(Tag);

function tagsOf(events: Events, row: number): string {
  const names = [];
  for (let word = 0; word < events.tags.length; word++) {
    for (let bits = events.tags[word][row]; bits !== 0; bits &= bits - 1) {
      names.push(TAG_NAMES.get(32 * word + 31 - Math.clz32(bits & -bits)));
    }
  }
  return names.join(" ");
}

/** Places are stored in single precision; this drops the digits that widening them makes up. */
function place(value: number): number | null {
  return Number.isNaN(value) ? null : Math.round(value * 1000) / 1000;
}

export function eventRow(match: number, events: Events, row: number): EventRow {
  const [type, subtype] = [events.type[row], events.subtype[row]];
  return {
    match_id: match,
    event_id: events.id[row],
    period: events.period[row],
    seconds: events.seconds[row],
    team_id: events.team[row],
    player_id: events.player[row] === NO_PLAYER ? null : events.player[row],
    type: TYPE_NAMES.get(type) ?? String(type),
    subtype: subtype === Subtype.none ? null : SUBTYPE_NAMES.get(subtype) ?? String(subtype),
    x: place(events.x[row]),
    y: place(events.y[row]),
    end_x: place(events.endX[row]),
    end_y: place(events.endY[row]),
    accurate: hasTag(events, row, Tag.accurate),
    goal: isGoal(events, row),
    tags: tagsOf(events, row),
  };
}

/** Every event of every match that has its record, in the order of play. */
export function eventsTable(data: SeasonData): ColumnTable {
  const names = Object.keys(eventRow(0, createEvents(1), 0));
  const columns = names.map((): unknown[] => []);
  data.store.read((reader) => {
    for (const { id } of data.matches) {
      const events = reader.events(id);
      for (let row = 0; row < events.length; row++) {
        Object.values(eventRow(id, events, row)).forEach((value, i) => columns[i].push(value));
      }
    }
  });
  return table(Object.fromEntries(names.map((name, i) => [name, columns[i]])));
}
