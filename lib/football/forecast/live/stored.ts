/** The live chance through a match in the store, whole or still under way. */
import type { ColumnTable } from "arquero";
import { from as fromRows } from "arquero";
import { DugoutError } from "../../../io/errors.ts";
import { isoDate } from "../../../io/tables/dates.ts";
import { Period } from "../../model/vocabulary.ts";
import { KICK_OFF, tally } from "../counts.ts";
import type { Game } from "../league.ts";
import type { Model } from "../model.ts";
import { kickOffGoals } from "../walk.ts";
import { liveChance, type Moment } from "./chance.ts";

/** A match at the start of each minute, around each goal and red card, and at its latest event. */
export function moments({ data }: Model, { match, clubs, goals }: Game): Moment[] {
  const [events] = data!.events([match!]);
  const found: Moment[] = [];
  let now: Moment = { period: Period.firstHalf, seconds: 0, tallies: KICK_OFF };
  let tick = 0;
  for (let row = 0; row < events.length && events.period[row] <= Period.secondHalf; row++) {
    const [period, seconds, { tallies }] = [events.period[row], events.seconds[row], now];
    if (period !== now.period) tick = 0;
    for (; tick <= seconds; tick += 60) found.push({ period, seconds: tick, tallies });
    now = { period, seconds, tallies: tally(tallies, events, row, clubs[1].id) };
    if (now.tallies.goals !== tallies.goals || now.tallies.redCards !== tallies.redCards) {
      found.push({ ...now, tallies }, now);
    }
  }
  found.push(now);
  if (match!.state !== "rated") return found;
  // The sheet has the last word, unless its score includes extra time.
  const tallies = match!.sheet.duration === "Regular" ? { ...now.tallies, goals } : now.tallies;
  return [...found, { ...now, period: Period.firstExtra, tallies }];
}

/** See `Forecaster.live`. */
export function liveTable(model: Model, sides: (string | number)[], date?: string): ColumnTable {
  if (!model.data) {
    throw new DugoutError("Results alone have no events; a live chance needs a store.");
  }
  const [home, away] = sides.map((side) => model.club(side));
  const met = model.leagues.flatMap((league) =>
    league.games.filter(({ match, clubs }) => match && clubs[0] === home && clubs[1] === away)
      .map((game) => ({ league, game, date: isoDate(game.day) }))
  ).sort((a, b) => a.game.day - b.game.day);
  const found = met.findLast((own) => own.date === (date ?? own.date));
  if (!found) {
    const days = met.map((own) => own.date).join(", ");
    throw new DugoutError(
      `The store has no match in which ${home.name} host ${away.name}` +
        (days ? ` on ${date}. They did on ${days}.` : "."),
    );
  }
  const means = kickOffGoals(model, found.league, found.game);
  return fromRows(
    moments(model, found.game).map((moment) => (
      { date: found.date, ...liveChance([home.name, away.name], means, moment) }
    )),
  );
}
