import type { ColumnTable } from "arquero";
import type { Command } from "commander";
import { selectOptions } from "../../cricket/matches/options.ts";
import { matchReport } from "../../cricket/matches/report.ts";
import { type Scorecard, scorecard } from "../../cricket/matches/scorecard.ts";
import { openOptions } from "../../cricket/options.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common } from "../options.ts";
import { print, textTable } from "../print.ts";
import { line, MATCHES_HELP, matchTitle, openData } from "./shared.ts";

type Row = Record<string, string | number | boolean | null>;

const EXTRAS = { byes: "b", leg_byes: "lb", wides: "w", no_balls: "nb", penalty: "pen" };

function inningsText(card: Scorecard, total: Row): string {
  const rows = (table: ColumnTable): Row[] =>
    (table.objects() as Row[]).filter(({ innings }) => innings === total.innings);
  const extras = Object.entries(EXTRAS).flatMap(([key, short]) =>
    total[key] ? `${short} ${total[key]}` : []
  );
  const falls = rows(card.wickets).map((own) =>
    `${own.wicket}-${own.score} (${own.batter}, ${own.overs})`
  );
  const score = `${total.runs}/${total.wickets}${total.declared ? " declared" : ""}`;
  return [
    line(
      `${total.team}${total.super_over ? ", super over" : ""}: ${score} in ${total.overs} overs`,
    ),
    textTable(rows(card.batting).map(({ innings: _, out: __, ...row }) => row)),
    `Extras: ${total.extras}${extras.length > 0 ? ` (${extras.join(", ")})` : ""}`,
    total.did_not_bat && line(`Did not bat: ${total.did_not_bat}`),
    falls.length > 0 && line(`Fall of wickets: ${falls.join(", ")}`),
    `\n${textTable(rows(card.bowling).map(({ innings: _, balls: __, ...row }) => row))}`,
  ].filter(Boolean).join("\n");
}

function readable(card: Scorecard): string {
  return [
    matchTitle(card),
    ...(card.totals.objects() as Row[]).map((total) => inningsText(card, total)),
    card.credit,
  ].join("\n\n");
}

/** `dugout cricket scorecard` */
export function define(command: Command): void {
  addFlags(command.argument("[sources...]", MATCHES_HELP), openOptions, selectOptions);
  common(
    command,
    "cricket scorecard odis_json.zip --match 1144530",
    "cricket scorecard --team India --to 2019-07-10",
  )
    .action(async (sources: string[], flags) => {
      const data = await openData(sources, flags);
      const card = scorecard(data, only(selectOptions, flags));
      print(flags, { ...matchReport(card), skipped: data.problems }, () => readable(card));
    });
}
