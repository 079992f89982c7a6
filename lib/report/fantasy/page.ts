/** A fantasy team's plan as one self-contained HTML page. */
import type { FantasyData } from "../../football/fantasy/data/model.ts";
import { findGameweek } from "../../football/fantasy/data/seasons.ts";
import { type PlanOptions, planOptions } from "../../football/fantasy/decide/options.ts";
import { planWithOutlook } from "../../football/fantasy/decide/plan.ts";
import type { Plan } from "../../football/fantasy/decide/results.ts";
import { CHIP_NAMES } from "../../football/fantasy/rules/chips.ts";
import { writeAtomic } from "../../io/bytes/atomic.ts";
import { counted } from "../../io/words.ts";
import { parseOptions } from "../../options/parse.ts";
import { htmlDocument } from "../document.ts";
import { h, note, notice } from "../html.ts";
import { fixed, longDate } from "../words.ts";
import { fixturesSection, projectionsSection } from "./forecasts.ts";
import { planSection, squadSection } from "./plan.ts";
import { sortScript } from "./script.ts";
import { FANTASY_STYLE } from "./style.ts";

/** A plan, and its page. */
export interface FantasyReport {
  /** What `fantasy.plan` gives. */
  plan: Plan;
  /** The whole page. */
  html: string;
  /** Writes the page to a file. */
  save(path: string): Promise<void>;
}

/**
 * `fantasy.plan` as a page that needs no network: the squad on a pitch, the plan, a fixture ticker
 * and sortable projections.
 *
 * ```ts
 * import { fantasy } from "dugout";
 * const page = await fantasy.report(await fantasy.open([], { sample: true }), { weeks: 2 });
 * console.log(page.plan.reasons[0]);
 * ```
 */
export async function fantasyReport(
  data: FantasyData,
  options?: PlanOptions,
): Promise<FantasyReport> {
  const { plan, outlook } = await planWithOutlook(data, parseOptions(planOptions, options));
  const { gameweek, chip, transfers, points, hit, squad } = plan.gameweeks[0];
  const deadline = new Date(findGameweek(outlook.season, gameweek).deadline).toISOString();
  const summary = [
    chip && CHIP_NAMES[chip],
    transfers.length > 0 && counted(transfers.length, "transfer"),
    `${fixed(points - hit, 1)} points expected${hit > 0 ? `, after a hit of ${hit}` : ""}`,
  ];
  const html = htmlDocument({
    title: `Gameweek ${gameweek}`,
    synthetic: data.synthetic,
    lead: [
      h("p", {}, summary.filter(Boolean).join(" · ")),
      note(`Deadline ${longDate(deadline)}, ${deadline.slice(11, 16)} UTC. ${data.credit}.`),
      data.synthetic && notice("These players and clubs are made up."),
      plan.stopped && notice("The time limit stopped the search, so a better plan may exist."),
    ],
    sections: [
      { id: "squad", title: "This week", body: squadSection(plan, outlook) },
      { id: "plan", title: "Plan", body: planSection(plan) },
      { id: "fixtures", title: "Fixtures", body: fixturesSection(outlook) },
      { id: "projections", title: "Projections", body: projectionsSection(outlook, squad) },
    ],
    style: FANTASY_STYLE,
    script: sortScript(),
  });
  const made = { plan, html, save: (path: string) => writeAtomic(path, html) };
  // As a notebook cell's last value it reads as its reasons, not as its markup.
  const inspect = () => plan.reasons.join("\n");
  return Object.defineProperty(made, Symbol.for("Deno.customInspect"), { value: inspect });
}
