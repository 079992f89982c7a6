/** The head of a match's page: who played, the score and the scorers. */
import type { Sheet } from "../../../football/model/match.ts";
import { type Block, element, textAt } from "../../kit/svg.ts";
import { textWidth, wrap } from "../../kit/text.ts";
import { COLORS, FONT_SIZE, PALETTE } from "../../kit/theme.ts";
import type { Goal } from "./timeline.ts";

const LINE = 18;

/** How a match was settled, if not in 90 minutes. */
function ending({ duration, straightToPenalties, home, away, winner }: Sheet): string {
  if (duration === "Regular") return "";
  if (duration === "ExtraTime") return "After extra time";
  const shootOut = home.shootOutScore === null
    ? `${[home, away].find(({ id }) => id === winner)?.name ?? "Settled"} on penalties`
    : `${home.shootOutScore}–${away.shootOutScore} on penalties`;
  return straightToPenalties ? shootOut : `${shootOut}, after extra time`;
}

/** `Kane 12′, 80′ (pen)` for each scorer. Goals that the events lack are owned up to. */
function scorers(goals: readonly Goal[], score: number): string[] {
  const lines = Array.from(
    Map.groupBy(goals, ({ scorer }) => scorer),
    ([scorer, own]) => `${scorer} ${own.map(({ when }) => when).join(", ")}`,
  );
  return goals.length === score ? lines : [...lines, `The events have ${goals.length} of ${score}`];
}

/** Items with dots between them, on as few lines as they fit. */
function packed(items: readonly string[], width: number, size: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const longer = `${lines.at(-1)} · ${item}`;
    if (lines.length > 0 && textWidth(longer, { size }) <= width) lines[lines.length - 1] = longer;
    else lines.push(...wrap(item, width, { size }));
  }
  return lines;
}

/** Each side's name stands on a bar of its colour, which is the key to the whole page. */
export function scoreline(sheet: Sheet, goals: readonly Goal[], width: number): Block {
  const [middle, roomy] = [width / 2, width > 700];
  const size = roomy ? { score: 54, name: 32, goal: 14 } : { score: 34, name: 17, goal: 12 };
  const score = `${sheet.home.score} – ${sheet.away.score}`;
  const gap = textWidth(score, { size: size.score, bold: true }) / 2 + (roomy ? 28 : 10);
  const [room, bold] = [middle - gap, { "font-weight": "bold" }];
  const names = [sheet.home, sheet.away]
    .map(({ name }) => wrap(name, room, { size: size.name, bold: true }));
  const step = 1.15 * size.name;
  const baseline = Math.max(...names.map(({ length }) => length)) * step;
  const sides = [sheet.home, sheet.away].map((team, i) => {
    const x = middle + (i === 0 ? -gap : gap);
    const own = scorers(goals.filter((goal) => goal.team === team.id), team.score);
    const lines = packed(own, room, size.goal);
    const content = [
      ...names[i].toReversed().map((line, row) =>
        textAt(x, baseline - row * step, line, { "font-size": size.name, ...bold })
      ),
      element("rect", {
        x: i === 0 ? 0 : x,
        y: baseline + 11,
        width: room,
        height: 4,
        rx: 2,
        fill: PALETTE[i],
      }),
      ...lines.map((line, row) =>
        textAt(x, baseline + 35 + row * LINE, line, { "font-size": size.goal })
      ),
    ].join("");
    const markup = element("g", { "text-anchor": i === 0 ? "end" : "start" }, content);
    return { markup, height: baseline + 21 + lines.length * LINE };
  });
  const [settled, bottom] = [ending(sheet), Math.max(...sides.map(({ height }) => height))];
  const centred = textAt(middle, baseline + 13, score, { "font-size": size.score, ...bold }) +
    textAt(middle, bottom + 16, settled, {
      "font-size": FONT_SIZE.subtitle,
      fill: COLORS.muted,
      ...bold,
    });
  return {
    markup: sides.map(({ markup }) => markup).join("") +
      element("g", { "text-anchor": "middle" }, centred),
    height: bottom + (settled ? 20 : 0),
  };
}
