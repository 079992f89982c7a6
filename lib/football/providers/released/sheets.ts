/** What the sheets of a football store of format 1, or of Spark output 1, did not say. */
import { PROVIDER_ID_RANGE } from "../../model/ids.ts";
import type { Sheet } from "../../model/match.ts";
import { describeCompetition } from "../wyscout/competitions.ts";

/** The competitions in StatsBomb's open data, by its own ids. */
const STATSBOMB_COMPETITIONS: Record<number, string> = {
  2: "Premier League",
  7: "Ligue 1",
  9: "1. Bundesliga",
  11: "La Liga",
  12: "Serie A",
  16: "Champions League",
  37: "FA Women's Super League",
  43: "FIFA World Cup",
  49: "NWSL",
  53: "UEFA Women's Euro",
  55: "UEFA Euro",
  72: "Women's World Cup",
  1238: "Indian Super league",
};

/** A released sheet with its competition's name, and its keys in the order that providers write. */
export function upgradeSheet(old: Sheet): Sheet {
  if (old.international !== undefined) return old;
  const { id, provider, competition, season } = old;
  const described = provider === "wyscout" ? describeCompetition(competition, season) : {
    competitionName: STATSBOMB_COMPETITIONS[competition! - PROVIDER_ID_RANGE] ?? null,
    seasonName: null,
    international: false,
  };
  return Object.assign({ id, provider, competition, season, ...described }, old);
}
