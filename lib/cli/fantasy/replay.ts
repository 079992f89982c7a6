import type { Command } from "commander";
import { replayOptions } from "../../football/fantasy/decide/options.ts";
import { replay } from "../../football/fantasy/decide/replay.ts";
import { progress } from "../../io/progress.ts";
import { counted } from "../../io/words.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print } from "../print.ts";
import { weeksTable } from "./sheet.ts";
import { openSources, withSources } from "./sources.ts";

export function define(command: Command): void {
  common(withSources(addFlags(command, replayOptions)), "fantasy replay data/fpl --season 2023-24")
    .action(async (sources: string[], flags: CommonOptions) => {
      const data = await openSources(sources, flags);
      const status = progress();
      const played = await replay(data, {
        ...only(replayOptions, flags),
        onProgress: (gameweek, points) => status.update(`Gameweek ${gameweek}: ${points} points`),
      }).finally(() => status.clear());
      const { season, gameweeks, names, points } = played;
      print(
        flags,
        played,
        () =>
          `${weeksTable(gameweeks, (element) => names[element])}\n\n${season}: ` +
          `${counted(points, "point")} after hits, in ${counted(gameweeks.length, "gameweek")}.`,
      );
    });
}
