/** The sample's team, as the API would tell of it. It has never made a transfer. */
import { sum } from "../../../stats/arithmetic.ts";
import type { EntryResponse } from "../data/model.ts";
import type { LineRecord } from "../data/records.ts";
import type { SamplePlayer } from "./players.ts";

/** The id of the sample's team. */
const SAMPLE_ENTRY = 1;

const BUDGET = 1000;
const STARTERS = "GK DEF DEF DEF DEF MID MID MID MID FWD FWD".split(" ");
const BENCH = "GK DEF MID FWD".split(" ");
const DEAREST = { starter: 70, substitute: 50 };

/** The best in each place that a modest price allows, each from another club. */
export function sampleSquad(players: SamplePlayer[]): SamplePlayer[] {
  const squad: SamplePlayer[] = [];
  const ranked = players.toSorted((a, b) => b.selected - a.selected);
  for (const place of [...STARTERS, ...BENCH]) {
    const limit = squad.length < STARTERS.length ? DEAREST.starter : DEAREST.substitute;
    const fits = ({ position, price, club }: SamplePlayer) =>
      position === place && price <= limit && squad.every((other) => other.club !== club);
    squad.push({ ...ranked.find(fits)! });
  }
  return squad;
}

/** Its responses after these gameweeks. Its points are its eleven's, with no substitutes. */
export function sampleEntry(squad: SamplePlayer[], weeks: LineRecord[][]): EntryResponse[] {
  const captain = STARTERS.length - 1;
  const picks = squad.map(({ element }, index) => ({
    element,
    position: index + 1,
    multiplier: index === captain ? 2 : +(index < STARTERS.length),
    is_captain: index === captain,
    is_vice_captain: index === captain - 1,
  }));
  const weights = new Map(picks.map(({ element, multiplier }) => [element, multiplier]));
  const scores = weeks.map((lines) =>
    sum(lines.map(({ element, counts }) => counts.total_points * (weights.get(element) ?? 0)))
  );
  const current = scores.map((points, index) => ({
    event: index + 1,
    points,
    total_points: sum(scores.slice(0, index + 1)),
    bank: BUDGET - sum(squad.map(({ price }) => price)),
    value: BUDGET,
    event_transfers: 0,
    event_transfers_cost: 0,
  }));
  const response = (kind: EntryResponse["kind"], value: unknown): EntryResponse => {
    return { source: `the sample's ${kind}`, kind, entry: SAMPLE_ENTRY, value };
  };
  return [
    response("history", { current, past: [], chips: [] }),
    response("transfers", []),
    ...current.map((entry_history) =>
      response("picks", { active_chip: null, automatic_subs: [], entry_history, picks })
    ),
  ];
}
