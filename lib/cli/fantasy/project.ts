import type { Command } from "commander";
import {
  projectOptions,
  type Shortlisting,
  shortlistOptions,
} from "../../football/fantasy/points/options.ts";
import { outlook, projectionTable } from "../../football/fantasy/points/project.ts";
import type { Projection } from "../../football/fantasy/points/projection.ts";
import { shortlist, totalPoints } from "../../football/fantasy/points/shortlist.ts";
import { percent } from "../../io/words.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common } from "../options.ts";
import { textTable } from "../print.ts";
import { deliver, type OutFlags, withOut } from "./output.ts";
import { openSources, withSources } from "./sources.ts";

const PLAYERS_SHOWN = 30;

function figure(value: number): string {
  return value.toFixed(1).padStart(5);
}

function shownRow(weeks: Projection[]): object {
  const [{ name, team, position, price, opponents, low, high, minutes, chance, news }] = weeks;
  const detail = weeks.length === 1
    ? {
      opponents,
      range: `${low} to ${high}`,
      minutes: Math.round(minutes),
      plays: percent(chance),
    }
    : Object.fromEntries(weeks.map((one) => [`GW${one.gameweek}`.padStart(5), figure(one.points)]));
  const points = figure(totalPoints(weeks));
  return { name, team, position, price: figure(price), points, ...detail, news };
}

export function define(command: Command): void {
  common(
    withOut(addFlags(withSources(command), shortlistOptions), "every row"),
    "fantasy project --weeks 5 --position MID --max-price 7.5",
    "fantasy project data/fpl --season 2023-24 --gameweek 20 --minutes Haaland=0",
  ).action(async (sources: string[], flags: OutFlags & Shortlisting) => {
    const data = await openSources(sources, flags);
    const found = outlook(data, only(projectOptions, flags));
    const [{ season, gameweeks }, players] = [found, shortlist(found, flags)];
    const table = projectionTable(players.flat());
    const { synthetic } = data;
    const json = { season: season.name, gameweeks, players: table.objects(), synthetic };
    await deliver(flags, table, json, () => {
      const shown = players.slice(0, flags.top ?? PLAYERS_SHOWN);
      const span = gameweeks.length > 1 ? `s ${gameweeks[0]} to` : "";
      return [
        `Expected points, ${season.name} gameweek${span} ${gameweeks.at(-1)}. ${data.credit}.`,
        textTable(shown.map(shownRow)),
        shown.length < players.length &&
        `These are the best ${shown.length} of ${players.length}. For more, add --top, --out or --json.`,
      ].filter(Boolean).join("\n\n");
    });
  });
}
