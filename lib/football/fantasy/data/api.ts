/** Saved responses of the game's API, known by their content, whatever they are called. */
import type { z } from "zod";
import { describeIssues } from "../../../io/bytes/json.ts";
import { DugoutError } from "../../../io/errors.ts";
import { quote } from "../../../io/tables/csv_table.ts";
import { cleanText } from "../../../io/words.ts";
import { sum } from "../../../stats/arithmetic.ts";
import { bootstrapSchema, fixturesSchema, liveSchema, summarySchema } from "./api_schemas.ts";
import { type EntryResponse, type Fixture, POSITIONS } from "./model.ts";
import { type FileRecords, type LineRecord, readCounts } from "./records.ts";

/** Ownership is rounded to a tenth of a percent, so 0.0 stands for about this much. */
const UNOWNED_PERCENT = 0.02;
/** `explain` has these for a match whenever they are not 0. */
const EXPLAINED =
  /^(minutes|goals_scored|assists|own_goals|penalties_\w+|\w+_cards|bonus|clean_sheets)$/;

function checked<T>(schema: z.ZodType<T>, value: unknown, source: string, what: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new DugoutError(`${source}: not a whole ${what} response: ${describeIssues(result.error)}`);
}

function score(match: { team_h_score?: number | null; team_a_score?: number | null }) {
  const { team_h_score: home, team_a_score: away } = match;
  return (home == null || away == null ? null : [home, away]) as Fixture["score"];
}

function readBootstrap(value: Record<string, unknown>, source: string): FileRecords {
  const { events, teams, elements, total_players } = checked(
    bootstrapSchema,
    value,
    source,
    "bootstrap-static",
  );
  const codes = new Map(teams.map(({ id, code }) => [id, code]));
  const stray = elements.find(({ team }) => !codes.has(team));
  if (stray) {
    throw new DugoutError(`${source}: element ${stray.id} is of team ${stray.team}, not in teams`);
  }
  const managers = total_players ?? 0;
  const { game_settings, game_config, chips, element_types } = value;
  const listings = elements.map((one) => ({
    element: one.id,
    club: one.team,
    price: one.now_cost,
    selected: one.selected_by_percent == null || managers === 0
      ? null
      : (one.selected_by_percent || UNOWNED_PERCENT) / 100 * managers,
    transfersIn: one.transfers_in_event ?? null,
    transfersOut: one.transfers_out_event ?? null,
    flag: {
      status: one.status,
      chance: (one.chance_of_playing_next_round ?? { a: 100, d: 50 }[one.status] ?? 0) / 100,
      news: one.news ?? "",
    },
    officialForecast: one.ep_next ?? null,
    totals: readCounts((name) => one[name]),
  }));
  return {
    source,
    time: events[0].deadline_time,
    clubs: teams.map(({ id, code, name, short_name }) => ({
      id,
      code,
      name,
      shortName: short_name,
    })),
    players: elements.map((one) => ({
      element: one.id,
      code: one.code,
      name: cleanText(one.web_name),
      fullName: cleanText(`${one.first_name} ${one.second_name}`),
      position: POSITIONS[one.element_type - 1] ?? null,
      club: one.team,
      clubCode: codes.get(one.team)!,
      startPrice: one.now_cost - (one.cost_change_start ?? 0),
    })),
    snapshot: {
      before: events.find(({ is_next }) => is_next)?.id ?? null,
      managers,
      deadlines: new Map(events.map(({ id, deadline_time }) => [id, deadline_time])),
      listings,
      settings: { source, game_settings, game_config, chips, element_types },
    },
  };
}

function readFixtures(value: unknown, source: string): FileRecords {
  const fixtures = checked(fixturesSchema, value, source, "fixtures").map((one) => {
    const over = one.finished || one.finished_provisional;
    const sides = one.stats.flatMap(({ h, a }) => [
      ...h.map(({ element }) => [element, true] as const),
      ...a.map(({ element }) => [element, false] as const),
    ]);
    return {
      id: one.id,
      gameweek: one.event,
      kickOff: one.kickoff_time,
      home: one.team_h,
      away: one.team_a,
      score: over ? score(one) : null,
      inPlay: !over && one.started === true,
      atHome: new Map(sides),
    };
  });
  return { source, time: fixtures.find(({ kickOff }) => kickOff)?.kickOff ?? undefined, fixtures };
}

function readSummary(value: unknown, source: string): FileRecords {
  const lines = checked(summarySchema, value, source, "element-summary").history.map((one) => ({
    element: one.element,
    fixture: one.fixture,
    counts: readCounts((name) => one[name]),
    match: {
      gameweek: one.round,
      kickOff: one.kickoff_time,
      atHome: one.was_home,
      opponent: one.opponent_team,
      score: score(one),
    },
    market: {
      price: one.value,
      selected: one.selected ?? null,
      transfersIn: one.transfers_in ?? null,
      transfersOut: one.transfers_out ?? null,
    },
  }));
  return { source, time: lines[0]?.match.kickOff, lines };
}

/** A double gameweek comes summed. What its matches do not itemise is shared out by minutes. */
function readLive(value: unknown, source: string): FileRecords {
  const { elements } = checked(liveSchema, value, source, "live gameweek");
  const lines = elements.flatMap(({ id, stats, explain }) =>
    explain.map(({ fixture, stats: items }): LineRecord => {
      const own = (name: string) => items.find(({ identifier }) => identifier === name)?.value ?? 0;
      const share = stats.minutes > 0 ? own("minutes") / stats.minutes : 1 / explain.length;
      const counts = readCounts((name) => {
        const whole = stats[name];
        if (explain.length === 1 || whole == null) return whole;
        if (name !== "total_points") return EXPLAINED.test(name) ? own(name) : whole * share;
        return sum(items.map((item) => item.points + (item.points_modification ?? 0)));
      });
      return { element: id, fixture, counts };
    })
  );
  return { source, lines };
}

function has(value: unknown, ...keys: string[]): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && keys.some((key) => key in value);
}

function entryKind(value: unknown, source: string): EntryResponse["kind"] | undefined {
  if (has(value, "picks")) return has(value, "transfers") ? "my-team" : "picks";
  if (has(value, "current", "past")) return "history";
  if (has(value, "started_event", "summary_overall_points")) return "summary";
  if (!Array.isArray(value)) return;
  const none = value.length === 0 && /transfers[^\\/]*$/i.test(source);
  return none || has(value[0], "element_in") ? "transfers" : undefined;
}

function readEntry(value: unknown, source: string): FileRecords | undefined {
  const values = Array.isArray(value) && has(value[0], "picks") ? value : [value];
  const kind = entryKind(values[0], source);
  if (!kind) return;
  const first = Array.isArray(value) ? value[0] : value;
  const told = kind === "summary" ? first.id : first?.entry ?? first?.automatic_subs?.[0]?.entry;
  const named = /entry[-_\\/]?(\d+)(?!.*entry[-_\\/]?\d)/i.exec(source)?.[1];
  const entry = Number(told ?? named) || null;
  return { source, entries: values.map((one) => ({ source, kind, entry, value: one })) };
}

/** What a saved response holds, or undefined if it is of no kind that is needed. */
export function readResponse(value: unknown, source: string): FileRecords | undefined {
  const refusal = has(value, "detail") ? value.detail : value;
  if (typeof refusal === "string") {
    throw new DugoutError(`${source}: the API answered ${quote(refusal)}; download it again`);
  }
  if (has(value, "events", "teams", "game_settings")) return readBootstrap(value, source);
  if (has(value, "elements")) return readLive(value, source);
  if (has(value, "history", "history_past")) return readSummary(value, source);
  if (Array.isArray(value) && has(value[0], "team_h", "team_a")) return readFixtures(value, source);
  const entry = readEntry(value, source);
  if (entry || !/(bootstrap|fixtures|element-summary|live)[^\\/]*$/i.test(source)) return entry;
  throw new DugoutError(`${source}: it does not hold the response that it is named after`);
}
