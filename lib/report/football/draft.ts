import type { ChartOptions, Figure } from "../../charts/kit/figure.ts";
import { creditOf } from "../../charts/football/credit.ts";
import { dataOf, type Season } from "../../football/season.ts";
import type { SeasonData, Side } from "../../football/season_data.ts";
import { DugoutError, messageOf } from "../../io/errors.ts";
import { counted } from "../../io/words.ts";
import { type Competition, competitionsOf } from "./competitions.ts";
import { inlineChart } from "../inline_chart.ts";
import { type Content, notice } from "../html.ts";

/** One thing that the data shows. */
export interface Finding {
  /** What it is about. */
  topic: string;
  /** The number or score that the sentence turns on. */
  figure: string;
  /** The sentence. */
  text: string;
}

/** A part of the page that could not be made. */
export interface MissingPart {
  /** Its title. */
  part: string;
  /** Why not. */
  reason: string;
}

/** A report in the making: what its sections read, and what they have found or had to leave out. */
export class Draft {
  readonly data: SeasonData;
  /** The one with most matches first. */
  readonly competitions: Competition[];
  readonly findings: Finding[] = [];
  readonly missing: MissingPart[] = [];
  #charts = 0;

  constructor(readonly season: Season, readonly theme?: ChartOptions["theme"]) {
    this.data = dataOf(season);
    this.competitions = competitionsOf(this.data);
  }

  player(id: number): string {
    return this.data.shortName(id);
  }

  /** A team's short name, from its id or from the roster's name, which the models' tables use. */
  team(team: number | string): string {
    if (typeof team === "number") return this.data.shortTeamName(team);
    return this.data.teams.values().find(({ name }) => name === team)?.shortName ?? team;
  }

  /** Whom a player has played for; if for several, with his minutes or goals for each. */
  sides(id: number, figure: "minutes" | "goals" = "minutes"): string {
    const sides = this.data.sides(id);
    const share = (side: Side) =>
      sides.length > 1 ? ` (${counted(side[figure], figure.slice(0, -1))})` : "";
    return sides.map((side) => this.team(side.team) + share(side)).join(", ");
  }

  find(topic: string, figure: string, text: string): void {
    this.findings.push({ topic, figure, text });
  }

  /** Records why a part is missing, and gives the notice that stands in its place. */
  leaveOut(part: string, cause: unknown): Content {
    const expected = typeof cause === "string" || cause instanceof DugoutError;
    const reason = expected ? messageOf(cause) : `It could not be made: ${messageOf(cause)}`;
    this.missing.push({ part, reason });
    // The page is for sending round, and its readers have no business with the author's folders.
    const { folder } = this.data.store;
    const told = reason.replace(/--store (?:"[^"]*"|[^\s`]+)/g, "--store DIR");
    return notice(`${part}: ${folder?.match(/[\\/]/) ? told.replaceAll(folder, "DIR") : told}`);
  }

  /** A part of a section, or else the reason why it failed. */
  attempt(part: string, make: () => Content): Content {
    try {
      return make();
    } catch (error) {
      return this.leaveOut(part, error);
    }
  }

  /** A chart with the season's credit. */
  chart(part: string, draw: (options: ChartOptions) => Figure): Content {
    const credit = creditOf(this.data);
    return this.attempt(
      part,
      () =>
        inlineChart(
          (width) => draw({ width, credit, theme: this.theme }),
          `chart${++this.#charts}`,
        ),
    );
  }
}
