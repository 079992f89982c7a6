import type { Command } from "commander";
import { type InPlay, inPlay } from "../../../cricket/in_play/chances.ts";
import { inPlayOptions } from "../../../cricket/in_play/options.ts";
import { matchReport } from "../../../cricket/matches/report.ts";
import { openOptions } from "../../../cricket/options.ts";
import { percent } from "../../../io/words.ts";
import { only } from "../../../options/parse.ts";
import { addFlags } from "../../flags.ts";
import { common } from "../../options.ts";
import { print, textTable } from "../../print.ts";
import { MATCHES_HELP, matchTitle, openData } from "../shared.ts";

type Row = Record<string, number>;

function readable(own: InPlay): string {
  const all = own.balls.objects() as Row[];
  const endsOver = ({ balls }: Row, i: number): boolean =>
    balls % own.ballsPerOver === 0 && balls > all[i - 1]?.balls;
  const rows = all.filter((row, i) => endsOver(row, i) || row.innings !== all[i + 1]?.innings)
    .map((row) => ({
      batting: own.teams[row.innings - 1],
      overs: row.overs,
      score: `${row.runs}/${row.wickets}`,
      needs: row.target === null ? null : Math.max(0, row.target - row.runs),
      projected: Math.round(row.projected_total),
      favourite: own.teams[row.chance >= 0.5 ? 0 : 1],
      chance: percent(Math.max(row.chance, 1 - row.chance), 1).padStart(6),
    }));
  return [
    matchTitle(own),
    `Par was ${Math.round(own.par)}. After each over (--json has every ball):`,
    textTable(rows),
    own.credit,
  ].join("\n\n");
}

/** `dugout cricket in-play match` */
export function define(command: Command): void {
  command.description("the chance of winning and the projected total through one match");
  addFlags(command.argument("[sources...]", MATCHES_HELP), openOptions, inPlayOptions);
  common(command, "cricket in-play match odis_json.zip --match 1144530")
    .action(async (sources: string[], flags) => {
      const data = await openData(sources, flags);
      const own = inPlay(data, only(inPlayOptions, flags));
      print(flags, { ...matchReport(own), skipped: data.problems }, () => readable(own));
    });
}
