/** The best players by goals and by the core metrics. */
import type { Career } from "../../../football/ratings/careers.ts";
import { metricsOf } from "../../../football/ratings/metrics.ts";
import { meanRating, ratingLeaders } from "../../../football/stats/leaders.ts";
import { counted } from "../../../io/words.ts";
import type { Draft } from "../draft.ts";
import { type Content, grid, note, panel } from "../../html.ts";
import { rankColumn, stacked, table } from "../../table.ts";
import { best, fixed, listed, percentage } from "../../words.ts";

type Entry = Career & { id: number };

interface Board {
  title: string;
  heading: string;
  entries: Entry[];
  by(entry: Entry): number;
  written(value: number): string;
  /** What is given for each side of one who has several. By default the minutes. */
  split?: "goals";
}

export const TOP = 10;
/** A share of fewer passes or duels than this says nothing. */
const FEWEST_TRIES = 10;

function board(draft: Draft, { title, heading, entries, by, written, split }: Board): Content {
  const sorted = entries.toSorted((a, b) => by(b) - by(a) || a.minutes - b.minutes);
  const rows = sorted.slice(0, TOP);
  if (rows.length === 0) return null;
  const level = sorted.slice(TOP).filter((entry) => by(entry) === by(rows.at(-1)!)).length;
  return panel(
    title,
    table(title, rows, [
      rankColumn(rows, by),
      ["Player", ({ id }) => stacked(draft.player(id), draft.sides(id, split)), "text"],
      ["Minutes", ({ minutes }) => fixed(minutes)],
      [heading, (entry) => written(by(entry)), "key"],
    ]),
    level > 0 && note(`And ${level} more on ${written(by(rows.at(-1)!))}.`),
  );
}

function findScorer(draft: Draft, scorers: Entry[]): void {
  if (scorers.length === 0) return;
  const [{ goals, minutes }, names] = [scorers[0], scorers.map(({ id }) => draft.player(id))];
  const rate = goals > 1 ? `, one every ${fixed(minutes / goals)} minutes` : "";
  draft.find(
    "Top scorer",
    counted(goals, "goal"),
    scorers.length > 1
      ? `${listed(names)} scored most, with ${goals} each.`
      : `${names[0]} scored most: ${goals} in ${counted(minutes, "minute")}${rate}.`,
  );
}

function findRating(draft: Draft, regulars: Entry[], scorers: Entry[]): void {
  const leaders = best(regulars, meanRating);
  if (leaders.length !== 1) return;
  const rating = fixed(meanRating(leaders[0]), 3);
  const place = scorers.length === 1 ? regulars.findIndex(({ id }) => id === scorers[0].id) + 1 : 0;
  draft.find(
    "Best mean rating",
    rating,
    `${draft.player(leaders[0].id)} has the best mean rating of ${regulars.length} regulars.` +
      (place > 1 ? ` The top scorer is number ${place} among them.` : ""),
  );
}

export function leadersSection(draft: Draft): Content {
  const { careers } = draft.data.ratings;
  const entryOf = (id: number): Entry => ({ id, ...careers.get(id)! });
  const scorers = [...careers.keys()].map(entryOf).filter(({ goals }) => goals > 0);
  const regulars = ratingLeaders(draft.data).map(entryOf);
  const topScorers = best(scorers, ({ goals }) => goals);
  findScorer(draft, topScorers);
  findRating(draft, regulars, topScorers);
  const share = (value: number) => percentage(value, 1);
  const boards: Board[] = [
    {
      title: "Goals",
      heading: "Goals",
      entries: scorers,
      by: (e) => e.goals,
      written: fixed,
      split: "goals",
    },
    {
      title: "Mean rating",
      heading: "Rating",
      entries: regulars,
      by: meanRating,
      written: (value) => fixed(value, 3),
    },
    {
      title: "Pass accuracy",
      heading: "Accuracy",
      entries: regulars.filter(({ tally }) => tally.passWeight >= FEWEST_TRIES),
      by: ({ tally }) => metricsOf(tally).pass_accuracy,
      written: share,
    },
    {
      title: "Duels, outfield players",
      heading: "Won",
      entries: regulars.filter(({ id, tally }) =>
        tally.duels >= FEWEST_TRIES && draft.data.player(id).role !== "GK"
      ),
      by: ({ tally }) => metricsOf(tally).duel_effectiveness,
      written: share,
    },
  ];
  return [
    note(
      "All but the scorers are regulars, with at least half the minutes of whoever played most. " +
        "The rating, from 0 to 1, averages passing, duels, free kicks and shots on target, so it " +
        "rewards tidy play more than goals. A key pass counts twice and a neutral duel half. " +
        "A player's figures are for all the sides that are listed.",
      draft.competitions.length > 1 && " All competitions and seasons count together.",
    ),
    grid(boards.map((one) => board(draft, one))),
  ];
}
