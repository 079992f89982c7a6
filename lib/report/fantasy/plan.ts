/** This week's squad on a pitch, and the weeks after. */
import { POSITIONS } from "../../football/fantasy/data/model.ts";
import { playerLookup } from "../../football/fantasy/decide/reasons.ts";
import type { Plan } from "../../football/fantasy/decide/results.ts";
import type { Outlook } from "../../football/fantasy/points/projection.ts";
import { CHIP_NAMES } from "../../football/fantasy/rules/chips.ts";
import { counted } from "../../io/words.ts";
import { type Content, grid, h, note, panel } from "../html.ts";
import { stacked, table } from "../table.ts";
import { fixed } from "../words.ts";

function pitch({ gameweeks: [week] }: Plan, { players }: Outlook): Content {
  const row = (element: number) => players.find((own) => own.element === element)!;
  function card(element: number): Content {
    const { name, team, opponents, points, news } = row(element);
    const badge = element === week.captain ? "C" : element === week.vice_captain && "V";
    const isNew = week.transfers.some((own) => own.in === element);
    return h(
      "li",
      {
        class: isNew ? "card new" : "card",
        title: [`${name}, ${team}`, news].filter(Boolean).join(". "),
      },
      badge && h("i", {}, badge),
      h("span", {}, name),
      h("small", {}, (opponents || "No match").split(", ").map((one) => h("div", {}, one))),
      h("b", {}, fixed(points, 1)),
    );
  }
  const lines = POSITIONS.map((position) =>
    h("ul", {}, week.eleven.filter((element) => row(element).position === position).map(card))
  );
  const flagged = week.squad.map(row).filter(({ news }) => news);
  return h(
    "div",
    {},
    h("div", { class: "pitch" }, lines),
    h("ul", { class: "bench", "aria-label": "Bench" }, week.bench.map(card)),
    note("Expected points, with new players in orange. The bench is in order."),
    flagged.map(({ name, news }) => note(`${name}: ${news}`)),
  );
}

export function squadSection(plan: Plan, outlook: Outlook): Content {
  const { transfers, chip } = plan.gameweeks[0];
  const find = playerLookup(plan);
  const player = (element: number, price: number) =>
    stacked(find(element).name, `${find(element).team} · ${fixed(price, 1)}`);
  const moves = transfers.length > 0 && panel(
    chip ? `Transfers, with the ${CHIP_NAMES[chip]}` : "Transfers",
    table("Transfers", transfers, [
      ["Sell", (own) => player(own.out, own.sold_for), "text"],
      ["Buy", (own) => player(own.in, own.bought_for), "text"],
    ]),
  );
  const why = h("ul", { class: "reasons" }, plan.reasons.map((reason) => h("li", {}, reason)));
  return grid(pitch(plan, outlook), h("div", {}, moves, panel("Why", why)));
}

export function planSection(plan: Plan): Content {
  const find = playerLookup(plan);
  const cards = plan.gameweeks.map((week) => {
    const { gameweek, chip, points, hit, transfers, free_transfers: free } = week;
    return h(
      "li",
      {},
      h("h3", {}, `Gameweek ${gameweek}`, chip && h("span", { class: "chip" }, CHIP_NAMES[chip])),
      h("b", {}, fixed(points, 1)),
      hit > 0 ? ` points, less a hit of ${hit}` : " points",
      transfers.map((own) => h("div", {}, `${find(own.out).name} → ${find(own.in).name}`)),
      transfers.length === 0 && h("div", {}, free === null ? "A free choice" : "No transfer"),
      h(
        "small",
        {},
        `Captain ${find(week.captain).name} · ` +
          `${free === null ? "unlimited transfers" : counted(free, "free transfer")} · ` +
          `${fixed(week.bank, 1)} left`,
      ),
    );
  });
  return [
    note("Act on the first week only, and plan again before the next deadline."),
    h("ul", { class: "findings" }, cards),
    plan.notes.map((text) => note(text)),
  ];
}
