import { DugoutError } from "../../../io/errors.ts";
import { pause } from "../../../io/waiting.ts";
import type { Team } from "../../model/roster.ts";
import type { Problem } from "../../store/reader.ts";
import type { Feed, FeedItem } from "../item.ts";
import type { Reading, ReadOptions } from "../provider.ts";
import { called, choose, type Edition, namesIn } from "./choose.ts";
import type { Layout } from "./layout.ts";
import { placeLooseFiles } from "./loose.ts";
import { type Listed, problemItems, readMatch } from "./match.ts";
import { readList } from "./read.ts";
import {
  competitionRecord,
  lineupRecord,
  type MatchRecord,
  matchRecord,
  ownId,
} from "./records.ts";
import { Squads } from "./squads.ts";

const NOTICE = "StatsBomb's data has no birth dates: its players have no age, so their ratings " +
  "do not change with the date. Credit StatsBomb, with its logo, in what you publish.";

/** A season, with its matches and whatever is wrong with their file. */
interface Season extends Edition {
  listed: Listed[];
  problems: Problem[];
}

/**
 * The seasons that have a file of matches. competitions.json only lends its names: it lists every
 * season there is, so one that it has and the folder lacks is no fault.
 */
async function readSeasons(layout: Layout, problems: Problem[]): Promise<Season[]> {
  const announced: Edition[] = [];
  for (const input of [...layout.competitions, ...layout.loose.competitions]) {
    announced.push(...await readList(input, competitionRecord, "season", problems) ?? []);
  }
  const present: Season[] = [];
  const add = (ids: number[], matches: MatchRecord[], source: string, problems: Problem[]) => {
    const [competition, season] = ids;
    const known = announced.find((it) =>
      it.competition_id === competition && it.season_id === season
    );
    const edition = {
      competition_id: competition,
      competition_name: known?.competition_name ?? matches[0]?.competition?.competition_name ??
        null,
      season_id: season,
      season_name: known?.season_name ?? matches[0]?.season?.season_name ?? null,
      competition_international: known?.competition_international,
    };
    present.push({
      ...edition,
      listed: matches.map((match) => ({ match, edition, source })),
      problems,
    });
  };
  for (const { competition, season, input } of layout.seasons) {
    const problems: Problem[] = [];
    const matches = await readList(input, matchRecord, "match record", problems) ?? [];
    add([competition, season], matches, input.name, problems);
  }
  for (const input of layout.loose.matches) {
    const matches = await readList(input, matchRecord, "match record", problems) ?? [];
    const ids = (
      it: MatchRecord,
    ) => [it.competition?.competition_id ?? 0, it.season?.season_id ?? 0];
    for (const some of Map.groupBy(matches, (it) => ids(it).join()).values()) {
      add(ids(some[0]), some, input.name, []);
    }
  }
  return present;
}

/**
 * Every line-up counts, chosen or not, so a player's entry is the same whichever season is read
 * and in whatever order. Faults in these files are reported with their matches.
 */
async function readSquads(layout: Layout): Promise<Squads> {
  const squads = new Squads();
  for (const [, input] of [...layout.lineups].sort(([a], [b]) => b - a)) {
    squads.addLineups(await readList(input, lineupRecord, "line-up", []) ?? []);
  }
  return squads;
}

/** The teams of the `chosen` matches, each under the name that it has in its latest of `all`. */
function teamsOf(chosen: readonly Listed[], all: readonly Listed[]): Team[] {
  const sides = ({ match: { home_team, away_team } }: Listed): [number, string][] => [
    [home_team.home_team_id, home_team.home_team_name],
    [away_team.away_team_id, away_team.away_team_name],
  ];
  const byDate = all.toSorted((a, b) => a.match.match_date.localeCompare(b.match.match_date));
  const names = new Map(byDate.flatMap(sides));
  return [...new Map(chosen.flatMap(sides)).keys()]
    .map((id) => ({ id: ownId(id), name: names.get(id)! }));
}

/** One match at a time, each after those of its players who have not been sent yet. */
async function* matchFeed(layout: Layout, matches: Map<number, Listed | undefined>): Feed {
  const squads = await readSquads(layout);
  const met = new Set<number>();
  const roster = (ids: number[]): FeedItem => ({
    kind: "players",
    players: ids.map((id) => squads.player(id)),
  });
  for (const [id, listed] of matches) {
    // Reading a file never waits, and Ctrl-C is only heard while something does.
    await pause(0);
    const { items, named, squad } = await readMatch(id, layout, listed);
    squads.addNamed(named);
    const fresh = [...new Set(squad)].filter((player) => !met.has(player));
    for (const player of fresh) met.add(player);
    yield [roster(fresh.filter((player) => squads.isSettled(player))), ...items];
  }
  yield [roster([...met].filter((player) => !squads.isSettled(player)))];
}

/** The feed of the chosen seasons of StatsBomb's files, and the competitions that they hold. */
export async function readLayout(layout: Layout, options: ReadOptions): Promise<Reading> {
  if (layout.events.size + layout.seasons.length + layout.loose.events.length === 0) {
    throw new DugoutError(
      `${layout.files[0].name}: a part of StatsBomb's data, with no match's events beside it. ` +
        "Give those too, or the folder that holds matches/, lineups/ and events/.",
    );
  }
  const problems: Problem[] = [];
  const present = await readSeasons(layout, problems);
  const all = present.flatMap((season) => season.listed);
  await placeLooseFiles(layout, all.map(({ match }) => match), options);
  const inCompetitions = called(present, "competition", options.competitions);
  // An unknown competition is the caller's to refuse, since it may be another provider's.
  const misnamed = inCompetitions.length === 0 && options.competitions?.length;
  const chosen = misnamed ? [] : choose(inCompetitions, "season", options.seasons);
  // Beside single matches, a list of the whole season is no promise of the rest.
  const listed = chosen.flatMap((season) => season.listed).filter(({ match }) =>
    layout.loose.events.length === 0 || layout.events.has(match.match_id)
  );
  const matches = new Map<number, Listed | undefined>(listed.map((it) => [it.match.match_id, it]));
  const everything = !options.competitions?.length && !options.seasons?.length;
  for (const id of everything ? layout.events.keys() : []) matches.set(id, matches.get(id));

  async function* feed(): Feed {
    if (matches.size > 0) options.onNotice(NOTICE);
    const faults = [...problems, ...chosen.flatMap((season) => season.problems)];
    const teams = teamsOf(listed, all);
    yield [...problemItems(faults), { kind: "teams", teams }];
    yield* matchFeed(layout, matches);
  }
  // A name may be unknown only because the file that gives it is damaged.
  for (const { source, reason } of misnamed ? problems : []) {
    options.onNotice(`${source}: ${reason}`);
  }
  const has = (name: string) => called(present, "competition", [name]).length > 0;
  const competitions = { has, names: namesIn(present, "competition") };
  return { roster: [], feeds: [feed()], competitions, choosesSeasons: true };
}
