import type { Command } from "commander";
import { planOptions } from "../../football/fantasy/decide/options.ts";
import { plan } from "../../football/fantasy/decide/plan.ts";
import { playerLookup } from "../../football/fantasy/decide/reasons.ts";
import type { Plan } from "../../football/fantasy/decide/results.ts";
import { UsageError } from "../../io/errors.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, textTable, warn } from "../print.ts";
import { figure, sheetTable, weeksTable } from "./sheet.ts";
import { openSources, withSources } from "./sources.ts";

function planText(advice: Plan): string {
  const { season, gameweeks, gameweeks: [first], reasons } = advice;
  const find = playerLookup(advice);
  const transfers = first.transfers.map((own) => ({
    sell: `${find(own.out).name} (${find(own.out).team})`,
    "   for": figure(own.sold_for),
    buy: `${find(own.in).name} (${find(own.in).team})`,
    "    at": figure(own.bought_for),
  }));
  return [
    `${season}, gameweek ${first.gameweek}`,
    transfers.length > 0 && textTable(transfers),
    sheetTable(first, find),
    weeksTable(gameweeks, (element) => find(element).name),
    reasons.join("\n"),
  ].filter(Boolean).join("\n\n");
}

export function define(command: Command): void {
  command.option("--out <file>", "also write the plan as one page, ending in .html");
  common(
    withSources(addFlags(command, planOptions)),
    "fantasy plan --entry 742663 --out plan.html",
    "fantasy plan --squad mine.txt --bank 1.5 --free-transfers 2 --ban Saka --play bboost=36",
  ).action(async (sources: string[], flags: CommonOptions & { out?: string }) => {
    const { out } = flags;
    if (out !== undefined && !/\.html?$/i.test(out)) {
      throw new UsageError(`${out}: the page's file must end in .html.`);
    }
    const [data, options] = [await openSources(sources, flags), only(planOptions, flags)];
    const page = out &&
      await (await import("../../report/fantasy/page.ts")).fantasyReport(data, options);
    if (page) {
      await page.save(out);
      warn(`Wrote ${out}`);
    }
    const advice = page ? page.plan : await plan(data, options);
    print(flags, advice, () => planText(advice));
  });
}
