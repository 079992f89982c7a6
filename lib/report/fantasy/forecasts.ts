/** The fixture ticker and the table of projections. */
import { POSITIONS } from "../../football/fantasy/data/model.ts";
import type { Outlook, Projection } from "../../football/fantasy/points/projection.ts";
import { totalPoints } from "../../football/fantasy/points/shortlist.ts";
import { fold } from "../../io/bytes/text.ts";
import { sum } from "../../stats/arithmetic.ts";
import { type Content, h, note } from "../html.ts";
import { type Column, stacked, table } from "../table.ts";
import { fixed } from "../words.ts";

/** The expected goal differences at which a match gets the next colour. */
const EASE = [-0.8, -0.3, 0.3, 0.8];

export function fixturesSection({ season: { clubs }, gameweeks, matches }: Outlook): Content {
  const sides = matches.flatMap(({ fixture: { home, away, gameweek }, homeGoals, awayGoals }) => [
    { club: home, other: away, gameweek, venue: "H", scores: homeGoals, concedes: awayGoals },
    { club: away, other: home, gameweek, venue: "A", scores: awayGoals, concedes: homeGoals },
  ]);
  const rows = [...clubs.values()].map(({ id, shortName }) => {
    const own = sides.filter(({ club }) => club === id);
    return { shortName, own, ease: sum(own.map(({ scores, concedes }) => scores - concedes)) };
  }).sort((a, b) => b.ease - a.ease);
  const tie = ({ other, venue, scores, concedes }: typeof sides[number]) =>
    h(
      "div",
      { class: `tie ease${EASE.filter((edge) => scores - concedes > edge).length}` },
      stacked(
        `${clubs.get(other)!.shortName} ${venue}`,
        `${fixed(scores, 1)}–${fixed(concedes, 1)}`,
      ),
    );
  const weeks = gameweeks.map((id): Column<typeof rows[number]> => [`GW${id}`, ({ own }) => {
    const ties = own.filter(({ gameweek }) => gameweek === id);
    return ties.length > 0 ? ties.map(tie) : h("small", {}, "blank");
  }]);
  return [
    note("Expected goals for and against, the best run first. Blue is easy, and orange is hard."),
    table("Fixtures", rows, [["Club", ({ shortName }) => shortName, "text", "key"], ...weeks]),
  ];
}

export function projectionsSection({ players, gameweeks }: Outlook, squad: number[]): Content {
  const rows = [...Map.groupBy(players, ({ element }) => element).values()]
    .sort((a, b) => totalPoints(b) - totalPoints(a));
  const sorting = (heading: string) => h("button", { type: "button" }, heading);
  const figure = (heading: string, value: (weeks: Projection[]) => number, digits = 1) => {
    const cell = (weeks: Projection[]) =>
      h("data", { value: value(weeks).toFixed(2) }, fixed(value(weeks), digits));
    return [sorting(heading), cell] as const;
  };
  const player = ([{ element, name, team, position }]: Projection[]) =>
    stacked(
      h("data", { value: fold(name), "data-position": position }, name),
      ` ${team} · ${position}${squad.includes(element) ? " · yours" : ""}`,
    );
  const positions = POSITIONS.map((position) => h("option", {}, position));
  return [
    note("Expected points. Tap a heading to sort by it."),
    h(
      "div",
      { class: "filters" },
      h("input", {
        type: "search",
        placeholder: "Player, club or “yours”",
        "aria-label": "Search",
      }),
      h("select", { "aria-label": "Position" }, h("option", { value: "" }, "All"), positions),
    ),
    table("Projections", rows, [
      [sorting("Player"), player, "text"],
      [...figure("Price", ([{ price }]) => price)],
      [...figure("Total", totalPoints), "key"],
      ...gameweeks.map((
        id,
        week,
      ): Column<Projection[]> => [...figure(`GW${id}`, (own) => own[week].points)]),
      [...figure("Per million", (own) => totalPoints(own) / own[0].price), "extra"],
      [...figure("Minutes", ([{ minutes }]) => minutes, 0), "extra"],
    ]),
    h("button", { id: "more", type: "button", hidden: true }, "Show more"),
  ];
}
