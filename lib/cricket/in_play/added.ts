/** What each player did to his side's chance of winning. */
import type { ColumnTable } from "arquero";
import { tableOf } from "../../io/tables/build.ts";
import { counted } from "../../io/words.ts";
import { parseOptions } from "../../options/parse.ts";
import { battingOrder, isOut } from "../laws.ts";
import type { Match } from "../match.ts";
import { type RecordOptions, recordOptions } from "../matches/options.ts";
import { playerId, selectAlike } from "../matches/select.ts";
import type { CricketData } from "../open.ts";
import { examples, likeMatches, limitedBalls, type Recorded, walkMatches } from "./history.ts";
import { fitInPlay, type InPlayFit, outlook, trainingRows } from "./model.ts";
import { opening, situations } from "./situation.ts";

interface Share {
  id: string;
  team: string;
  role: "batting" | "bowling";
  change: number;
}

/** Each ball's change, for the batter and against the bowler. A wicket is on whoever was out. */
function ballShares(fit: InPlayFit, { match, terms, setting }: Recorded): Share[] {
  // Between equal sides, or a strong side's players would get no credit for being strong.
  const even = { ...setting, lead: 0 };
  const [balls, sides] = [limitedBalls(match, terms), battingOrder(match)];
  let before = 0;
  return situations(balls, match.format).flatMap((now, i) => {
    const { innings, batter, bowler, wickets } = balls[i];
    if (innings !== balls[i - 1]?.innings) {
      before = outlook(fit, opening(now.allowed, now.target), even).chance;
    }
    const { chance } = outlook(fit, now, even);
    const change = innings === 1 ? chance - before : before - chance;
    before = chance;
    const id = wickets.find(({ kind }) => isOut(kind))?.player ?? batter;
    return [
      { id, team: sides[innings - 1], role: "batting", change },
      { id: bowler, team: sides[2 - innings], role: "bowling", change: -change },
    ];
  });
}

/**
 * One row a player, the most win probability added first. 1 is a whole win. It describes what
 * happened, so the model is fitted to all the matches of that format and gender.
 *
 * @example cricket.winProbabilityAdded(data, { from: "2023-01-01", top: 10 })
 */
export function winProbabilityAdded(data: CricketData, given?: RecordOptions): ColumnTable {
  const options = parseOptions(recordOptions, given);
  const id = playerId(data, options.player, options);
  const { matches, side, isWanted } = selectAlike(data, options, [id]);
  const last = matches.at(-1)!;
  const { recorded } = walkMatches(likeMatches(data.matches, last));
  const fit = fitInPlay(trainingRows(examples(recorded)));
  const asked = new Set(matches);
  const scored = recorded.filter(({ match, terms }) =>
    asked.has(match) && terms.revision === "none" && ["win", "tie"].includes(match.outcome.result)
  );
  if (scored.length < matches.length) {
    options.onNotice(
      `Left out: ${
        counted(matches.length - scored.length, "match", "matches")
      } with no result, a ` +
        "revised target, or no earlier match to set par by.",
    );
  }
  const records = new Map<
    string,
    {
      id: string;
      name: string;
      team: string;
      matches: Set<Match>;
      batting: number;
      bowling: number;
    }
  >();
  for (const own of scored) {
    for (const { id: player, team, role, change } of ballShares(fit, own)) {
      if (!isWanted(team) || (id ?? player) !== player) continue;
      if (!records.has(player)) {
        const { name } = own.match.people.find((person) => person.id === player)!;
        records.set(player, { id: player, name, team, matches: new Set(), batting: 0, bowling: 0 });
      }
      const record = records.get(player)!;
      record[role] += change;
      record.team = team;
      record.matches.add(own.match);
    }
  }
  const rows = Array.from(
    records.values(),
    (own) => ({ ...own, added: own.batting + own.bowling }),
  );
  return tableOf(rows.sort((a, b) => b.added - a.added).slice(0, options.top), {
    player_id: (own) => own.id,
    name: (own) => own.name,
    team: (own) => side(own.team),
    matches: (own) => own.matches.size,
    batting: (own) => own.batting,
    bowling: (own) => own.bowling,
    added: (own) => own.added,
    per_match: (own) => own.added / own.matches.size,
  });
}
