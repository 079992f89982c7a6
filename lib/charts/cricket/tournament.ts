/** Charts of a simulated tournament. */
import * as Plot from "@observablehq/plot";
import type { Tournament } from "../../cricket/tournament/tournament.ts";
import { counted } from "../../io/words.ts";
import { parseOptions } from "../../options/parse.ts";
import { cellLabels } from "../kit/cells.ts";
import { type ChartOptions, type Figure, figure, type Heading } from "../kit/figure.ts";
import { chartOptions } from "../kit/options.ts";
import { truncate, widest } from "../kit/text.ts";
import { COLORS, SEQUENTIAL } from "../kit/theme.ts";

interface Side {
  team: string;
  group: string | null;
}

interface Cell extends Side {
  column: string;
  chance: number;
}

const ROUNDS = {
  second_stage: "Second stage",
  play_offs: "Play-offs",
  quarter_final: "Quarter-final",
  semi_final: "Semi-final",
  final: "Final",
  title: "Title",
};
const ROW_HEIGHT = 30;

/** Only what happened in every simulation, or in none, is shown as certain. */
function percent({ chance }: Cell): string {
  if (chance === 0) return "–";
  if (chance < 0.01) return "<1%";
  return chance > 0.99 && chance < 1 ? ">99%" : `${Math.round(100 * chance)}%`;
}

function chanceGrid(
  { simulations, credit }: Tournament,
  { title, subtitle }: Heading,
  cells: Cell[],
  options: ChartOptions,
): Figure {
  const grouped = new Set(cells.map(({ group }) => group)).size > 1;
  const label = ({ team, group }: Side): string => grouped ? `${group}: ${team}` : team;
  const names = [...new Set(cells.map(label))];
  const columns = [...new Set(cells.map(({ column }) => column))];
  const at = { x: ({ column }: Cell) => column, y: label };
  return figure({
    title,
    subtitle: `${subtitle}, in ${counted(simulations, "simulation")}. A dash is none of them.`,
    credit,
    legend: [],
    leastWidth: 200 + columns.length * (widest([...columns, "100%"]) + 14),
    plot(width): Plot.PlotOptions {
      const short = (name: string): string => truncate(name, 0.3 * width);
      return {
        height: 32 + ROW_HEIGHT * names.length,
        marginBottom: 4,
        marginRight: 0,
        marginLeft: widest(names.map(short)) + 14,
        x: { type: "band", domain: columns, axis: "top", label: null, tickSize: 0, padding: 0.03 },
        y: { type: "band", domain: names, label: null, tickSize: 0, tickFormat: short },
        color: { ...SEQUENTIAL, domain: [0, 1] },
        marks: [
          Plot.cell(cells, { ...at, fill: "chance", stroke: COLORS.wash }),
          cellLabels<Cell>(cells, { ...at, text: percent, value: ({ chance }) => chance }),
        ],
      };
    },
  }, parseOptions(chartOptions, options));
}

/** Each side's chance of each knock-out round and of the title, the favourite first. */
export function titleOdds(tournament: Tournament, options: ChartOptions = {}): Figure {
  const sides = tournament.odds.objects() as (Side & Record<string, number>)[];
  const cells = sides.sort((a, b) => b.title - a.title || b.final - a.final).flatMap((side) =>
    Object.entries(ROUNDS).filter(([key]) => key in side)
      .map(([key, column]) => ({ team: side.team, group: side.group, column, chance: side[key] }))
  );
  const title = `Tournament odds at the end of ${tournament.asOf}`;
  const subtitle = "How often each side got this far";
  return chanceGrid(tournament, { title, subtitle }, cells, options);
}

/** Each side's chance of each place in its group. */
export function groupPlaces(tournament: Tournament, options: ChartOptions = {}): Figure {
  const places = tournament.positions.objects() as (Side & { position: number; chance: number })[];
  const cells = places.map((place) => ({ ...place, column: String(place.position) }));
  const title = `Projected table at the end of ${tournament.asOf}`;
  const subtitle = "How often each side finished in each place";
  return chanceGrid(tournament, { title, subtitle }, cells, options);
}
