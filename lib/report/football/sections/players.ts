/** A card for everyone who has played. The page's script only chooses which of them show. */
import { ROLE_NAMES } from "../../../charts/football/words.ts";
import { type Career, FIRST_RATING, ratingOf } from "../../../football/ratings/careers.ts";
import { metricsOf } from "../../../football/ratings/metrics.ts";
import { meanRating } from "../../../football/stats/leaders.ts";
import type { Values } from "../../../football/values/values.ts";
import { fold } from "../../../io/bytes/text.ts";
import { counted } from "../../../io/words.ts";
import type { Draft } from "../draft.ts";
import { type Content, h, note } from "../../html.ts";
import { SHOWN_PLAYERS } from "../search.ts";
import { fixed, percentage } from "../../words.ts";
import type { ValuedPlayer } from "./values.ts";

/** Every trend has the same scale, from 0 to 1, so that two can be compared. */
const TREND = { width: 120, height: 50, matches: 60 };

function trend({ ratings }: Career): Content {
  const points = [FIRST_RATING, ...ratings].slice(-1 - TREND.matches).map((rating, i, all) =>
    `${Math.round(TREND.width * i / (all.length - 1))} ${Math.round(TREND.height * (1 - rating))}`
  );
  return h(
    "svg",
    {
      viewBox: `0 0 ${TREND.width} ${TREND.height}`,
      role: "img",
      "aria-label": `Rating trend, ending at ${fixed(ratings.at(-1), 2)}`,
    },
    h("path", { d: `M${points.join(" ")}` }),
  );
}

function figuresOf(career: Career, valued: ValuedPlayer | undefined): Record<string, string> {
  const [{ tally }, metrics] = [career, metricsOf(career.tally)];
  return {
    Matches: fixed(career.ratings.length),
    Minutes: fixed(career.minutes),
    Goals: fixed(career.goals),
    Fouls: fixed(metrics.fouls),
    Rating: fixed(ratingOf(career), 3),
    Mean: fixed(meanRating(career), 3),
    Passing: percentage(tally.passWeight > 0 ? metrics.pass_accuracy : NaN),
    Duels: percentage(tally.duels > 0 ? metrics.duel_effectiveness : NaN),
    ...valued && {
      VAEP: fixed(valued.vaep, 1),
      "Per 90": fixed(valued.vaep_per_90, 2),
      xG: fixed(valued.xg, 1),
      xT: fixed(valued.xt, 1),
    },
  };
}

function card(draft: Draft, id: number, valued: ValuedPlayer | undefined, shown: boolean): Content {
  const [player, career] = [draft.data.player(id), draft.data.ratings.careers.get(id)!];
  const role = player.role ? [ROLE_NAMES[player.role]] : [];
  const teams = draft.data.sides(id).map(({ team }) => draft.team(team));
  const words = new Set(
    fold([player.name, draft.player(id), ...teams, ...role].join(" ")).split(" "),
  );
  return h(
    "li",
    { "data-key": [...words].join(" "), hidden: !shown },
    h("h3", {}, draft.player(id), h("small", {}, [draft.sides(id), ...role].join(" · "))),
    trend(career),
    h(
      "p",
      {},
      Object.entries(figuresOf(career, valued))
        .map(([label, figure]) => h("i", {}, `${label} `, h("b", {}, figure))),
    ),
  );
}

export function playersSection(draft: Draft, values: Values | null): Content {
  const valued = new Map(
    (values?.players.objects() as ValuedPlayer[] ?? []).map((row) => [row.player_id, row]),
  );
  const ids = [...draft.data.ratings.careers]
    .sort(([a, one], [b, other]) => other.goals - one.goals || other.minutes - one.minutes || a - b)
    .map(([id]) => id);
  const cards = ids.map((id, i) => card(draft, id, valued.get(id), i < SHOWN_PLAYERS));
  return [
    note(
      `${counted(ids.length, "player")}, by goals and then minutes. The line is the rating after ` +
        `each match (the last ${TREND.matches} at most), on a scale from 0 to 1. ` +
        "Rating is its last point, and Mean its average.",
      values && " Per 90 is VAEP per 90 minutes.",
    ),
    h("input", {
      id: "search",
      type: "search",
      placeholder: "Name, team or role",
      "aria-label": "Search the players",
      autocomplete: "off",
      spellcheck: "false",
    }),
    h("p", { id: "found", class: "note", role: "status" }, "The search needs JavaScript."),
    h("ul", { id: "cards" }, cards),
    h("button", { id: "more", type: "button", hidden: true }, "Show more"),
  ];
}
