// @ts-nocheck: tests need no types.
/** Small synthetic cricket matches, written as each of Cricsheet's formats would have them. */
import { join } from "node:path";
import { stringify } from "yaml";
import { open } from "../../lib/cricket/open.ts";

/** A delivery from Bo to Ann, with Cy at the other end, unless `more` says otherwise. */
export function ball(batter = 0, extras = undefined, more = {}) {
  const extra = Object.values(extras ?? {}).reduce((sum, runs) => sum + runs, 0);
  const runs = { batter, extras: extra, total: batter + extra };
  return { batter: "A Ann", non_striker: "C Cy", bowler: "B Bo", runs, extras, ...more };
}

export function out(kind, player_out = "A Ann", more = {}) {
  return ball(0, undefined, { wickets: [{ kind, player_out }], ...more });
}

export const dots = (count, more = {}) => Array(count).fill(ball(0, undefined, more));

/** An innings of North, from a list of deliveries for each over. */
export function innings(overs, more = {}) {
  return { team: "North", overs: overs.map((deliveries, over) => ({ over, deliveries })), ...more };
}

export function match(innings, info = {}) {
  return {
    meta: { data_version: "1.1.0" },
    info: {
      dates: ["2020-01-15"],
      match_type: "ODI",
      teams: ["North", "South"],
      outcome: { winner: "North", by: { runs: 1 } },
      players: { North: ["A Ann", "C Cy", "D Di"], South: ["B Bo"] },
      registry: { people: { "A Ann": "12e45678", "B Bo": "00123456" } },
      ...info,
    },
    innings,
  };
}

export function asYaml({ info, innings }) {
  const oldBall = ({ batter, runs: { batter: batsman, ...runs }, wickets, ...rest }) => ({
    ...{ ...rest, batsman: batter, runs: { batsman, ...runs } },
    wicket: wickets?.length === 1 ? wickets[0] : wickets,
  });
  const old = innings.map(({ team, overs, super_over }, i) => ({
    [super_over ? `${team} Super Over` : `innings ${i + 1}`]: {
      team,
      deliveries: overs.flatMap(({ over, deliveries }) =>
        deliveries.map((own, j) => ({ [`${over}.${j + 1}`]: oldBall(own) }))
      ),
    },
  }));
  // Cricsheet leaves ids and ball numbers without quotes.
  return stringify({ info, innings: old }, { aliasDuplicateObjects: false }).replaceAll('"', "");
}

/** The two files of csv2, for the match with id 7. */
export function asCsv({ info, innings }) {
  const rows = innings.flatMap(({ team, overs }, i) =>
    overs.flatMap(({ over, deliveries }) =>
      deliveries.map(({ batter, non_striker, bowler, runs, extras = {}, wickets = [] }, j) => [
        ...[7, info.dates[0], i + 1, `${over}.${j + 1}`, team, info.teams.find((t) => t !== team)],
        ...[batter, non_striker, bowler, runs.batter, runs.extras],
        ...["wides", "noballs", "byes", "legbyes", "penalty"].map((kind) => extras[kind]),
        ...[0, 1].flatMap((k) => [wickets[k]?.kind, wickets[k]?.player_out]),
      ])
    )
  );
  const header = "match_id,start_date,innings,ball,batting_team,bowling_team,striker,non_striker," +
    "bowler,runs_off_bat,extras,wides,noballs,byes,legbyes,penalty,wicket_type,player_dismissed," +
    "other_wicket_type,other_player_dismissed";
  const about = [
    ...info.teams.map((team) => `team,${team}`),
    `date,${info.dates[0].replaceAll("-", "/")}`,
    `match_type,${info.match_type}`,
    ...Object.entries(info.registry.people).map((person) => `registry,people,${person}`),
  ];
  return {
    "7.csv": [header, ...rows, ""].join("\n"),
    "7_info.csv": ["version,2.1.0", ...about.map((row) => `info,${row}`), ""].join("\n"),
  };
}

/** Writes `files`, text or JSON by name, into a new folder below `folder`, and gives its path. */
export async function writeFiles(folder, files) {
  const path = await Deno.makeTempDir({ dir: folder });
  for (const [name, content] of Object.entries(files)) {
    const text = typeof content === "string" ? content : JSON.stringify(content);
    await Deno.writeTextFile(join(path, name), text);
  }
  return path;
}

export async function openFiles(folder, files, options = {}) {
  return open(await writeFiles(folder, files), { onNotice() {}, ...options });
}

/** Only the keys of `actual` that `expected` has, for a comparison that shows its differences. */
export function partOf(actual, expected) {
  return [Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])), expected];
}
