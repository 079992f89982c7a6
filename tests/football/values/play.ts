// @ts-nocheck: tests need no types.
// Synthetic passages of play. Players 101-111 are team 1, and 201-211 team 2.
import { createEvents, setTag } from "../../../lib/football/model/events.ts";
import { classify } from "../../../lib/football/providers/classify.ts";
import { dropPlaceholders } from "../../../lib/football/providers/wyscout/events.ts";
import { Body, Kind, Result } from "../../../lib/football/values/action_kinds.ts";
import { namesOf, Subtype, Tag, Type } from "../../../lib/football/model/vocabulary.ts";

/** Events from rows of `[player, "type subtype tag…", [x, y, endX, endY], { period, seconds }]`. */
export function eventsOf(rows) {
  const events = createEvents(rows.length);
  rows.forEach(([player, words, places = [], rest = {}], row) => {
    const [type, subtype, ...tags] = words.split(" ");
    const [x = NaN, y = NaN, endX = NaN, endY = NaN] = places;
    const team = Math.floor(player / 100);
    const cells = { player, team, x, y, endX, endY, period: 1, seconds: 2 * row, ...rest };
    Object.assign(cells, { type: Type[type], subtype: Subtype[subtype] });
    for (const [name, value] of Object.entries(cells)) events[name][row] = value;
    for (const tag of tags) setTag(events, row, Tag[tag]);
  });
  return dropPlaceholders(classify(events));
}

/** Actions from text such as `101 pass success`, all in the middle of the pitch. */
export function play(...lines) {
  return lines.map((line, event) => {
    const [player, kind, result = "success", period = 1] = line.split(" ");
    return {
      ...{
        event,
        period: +period,
        seconds: event,
        team: Math.floor(player / 100),
        player: +player,
      },
      ...{ kind: Kind[kind], result: Result[result], body: Body.foot, style: 0, contested: false },
      ...{ x: 50, y: 34, endX: 55, endY: 34 },
    };
  });
}

/** `101 pass success` for each action. */
export function told(actions) {
  const [kinds, results] = [Kind, Result].map(namesOf);
  return actions.map(({ player, kind, result }) =>
    `${player} ${kinds.get(kind)} ${results.get(result)}`
  );
}
