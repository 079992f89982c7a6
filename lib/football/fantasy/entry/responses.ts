/** A team's saved responses, found among all that were read, and checked. */
import { dirname } from "node:path";
import { z } from "zod";
import { describeIssues } from "../../../io/bytes/json.ts";
import { DugoutError } from "../../../io/errors.ts";
import type { EntryResponse, FantasySeason } from "../data/model.ts";

const id = z.int().min(1);
const count = z.int().min(0);
const week = z.object({
  event: id,
  points: z.int(),
  bank: z.int(),
  event_transfers: count,
  event_transfers_cost: count,
});
const SCHEMAS = {
  picks: z.object({
    active_chip: z.string().nullish(),
    automatic_subs: z.array(z.object({ element_in: id, element_out: id })).default([]),
    entry_history: week,
    picks: z.array(
      z.object({
        element: id,
        position: id,
        is_captain: z.boolean(),
        is_vice_captain: z.boolean(),
      }),
    ),
  }),
  history: z.object({
    current: z.array(week),
    chips: z.array(z.object({ name: z.string(), event: id })),
  }),
  transfers: z.array(z.object({
    event: id,
    time: z.string(),
    element_in: id,
    element_in_cost: count,
    element_out: id,
    element_out_cost: count,
  })),
};
type Parsed<Kind extends keyof typeof SCHEMAS> = z.output<typeof SCHEMAS[Kind]>;

export interface Entry {
  /** How messages call it. */
  label: string;
  /** Its gameweeks, in order. */
  weeks: z.output<typeof week>[];
  chips: Parsed<"history">["chips"];
  /** In the order in which they were made. */
  transfers: Parsed<"transfers">;
  /** By gameweek. */
  picks: Map<number, Parsed<"picks">>;
}

/** The ids of the teams that have responses. */
export function savedEntries({ entries }: FantasySeason): number[] {
  return [...new Set(entries.flatMap(({ entry }) => entry ?? []))];
}

/** Some responses name no team. They are this one's if no other team's lie beside them. */
function ownResponses(
  season: FantasySeason,
  entry: number | undefined,
  onNotice: (message: string) => void,
): EntryResponse[] {
  const { entries, name } = season;
  const saved = savedEntries(season);
  if (entries.length > 0 && saved.length === 0) {
    if (entry) onNotice(`The saved responses name no team, and are taken for team ${entry}'s.`);
    return entries;
  }
  if (!entry || !saved.includes(entry)) {
    const others = saved.length > 0 ? `, only of ${saved.join(", ")}` : "";
    throw new DugoutError(
      `The sources have no response of team ${entry} in ${name}${others}. ` +
        `"dugout download fpl --entry ${entry}" saves them.`,
    );
  }
  const beside = Map.groupBy(entries, ({ source }) => dirname(source));
  return entries.filter((response) => {
    const named = beside.get(dirname(response.source))!.flatMap((other) => other.entry ?? []);
    const owners = response.entry ? [response.entry] : named.length > 0 ? named : saved;
    return owners.every((owner) => owner === entry);
  });
}

/** A team's history, transfers and picks. Of several copies of a response, the fullest counts. */
export function readEntry(
  season: FantasySeason,
  entry: number | undefined,
  onNotice: (message: string) => void,
): Entry {
  const responses = ownResponses(season, entry, onNotice);
  const label = entry ? `Team ${entry}` : "The team";
  function all<Kind extends keyof typeof SCHEMAS>(kind: Kind): Parsed<Kind>[] {
    return responses.filter((response) => response.kind === kind).map(({ source, value }) => {
      const { data, error } = SCHEMAS[kind].safeParse(value);
      if (!error) return data as Parsed<Kind>;
      throw new DugoutError(`${source}: not a whole ${kind} response: ${describeIssues(error)}`);
    });
  }
  const size = ({ current, chips }: Parsed<"history">) => current.length + chips.length;
  const history = all("history").sort((a, b) => size(a) - size(b)).at(-1);
  let transfers = all("transfers").sort((a, b) => a.length - b.length).at(-1);
  const isAsPicked = history?.current.every((own) => own.event_transfers === 0) &&
    !history.chips.some(({ name }) => name === "wildcard" || name === "freehit");
  if (!transfers && isAsPicked) {
    onNotice(`${label} has no saved transfers, so none is taken to be made this week.`);
    transfers = [];
  }
  if (!history || !transfers) {
    throw new DugoutError(
      `${label}: its ${history ? "transfers" : "history"} response is not among the sources. ` +
        `"dugout download fpl --entry ${entry ?? "ID"}" saves it.`,
    );
  }
  for (const { kind, source } of responses) {
    if (kind === "my-team") onNotice(`${source} is not used; the public history tells the same.`);
  }
  return {
    label,
    weeks: history.current.toSorted((a, b) => a.event - b.event),
    chips: history.chips,
    transfers: transfers.toSorted((a, b) => a.event - b.event || a.time.localeCompare(b.time)),
    picks: new Map(all("picks").map((picks) => [picks.entry_history.event, picks])),
  };
}
