// Calls every function and method of the release with all its options. The test checks that it does.
import * as dugout from "dugout";
import { keepShape, keepValue } from "./findings.ts";
import { BATTER, firstMatch } from "./names.ts";

const counts = new Map();

/** Calls the method of `owner` that `name` ends in, and keeps the shape of what `read` makes of it. */
function method(name, owner, args, read = (result) => result) {
  counts.set(name, (counts.get(name) ?? 0) + 1);
  const last = args.at(-1);
  const options = last?.constructor === Object ? Object.keys(last) : [];
  const make = async () => read(await owner[name.split(".").at(-1)](...args));
  return keepShape(`${name} (call ${counts.get(name)})`, make, { options });
}

const ownerFor = (name) => name.includes(".") ? dugout[name.split(".")[0]] : dugout;
const call = (name, ...args) => method(name, ownerFor(name), args);
const ignore = () => {};
const dateOrder = "dmy";

const LOOK = { title: "T", subtitle: "S", credit: "C", width: 700, plot: {}, marks: [] };
const chart = (name, ...args) =>
  call(`charts.${name}`, ...args.slice(0, -1), { ...LOOK, ...args.at(-1) });

async function footballCalls() {
  const reading = {
    ...{ players: "players.csv", teams: "teams.csv", competitions: [], seasons: [], dateOrder },
    ...{ waitSeconds: 5, stallSeconds: 60, stayConnected: false },
    ...{ onNotice: ignore, onProblem: ignore, onProgress: ignore },
    signal: new AbortController().signal,
  };
  await call("football.ingest", "stream.ndjson", { ...reading, store: "new" });
  const playing = { file: "later.ndjson", port: 0, pauseSeconds: 0, keepOpen: false };
  const producer = await call("football.replay", playing);
  const following = [producer?.url, { ...reading, store: "live" }];
  await method("football.follow", dugout.football, following, Array.fromAsync);
  producer?.close();

  const store = "wyscout";
  const season = await call("football.open", { store, sample: false, onNotice: ignore });
  const { match, home, away, player, mate } = firstMatch(season);
  await method("football.Season.playerId", season, [player]);
  await method("football.Season.ratingOn", season, [player, "2023-10-01"]);
  await method("football.Season.chemistryOf", season, [player, mate]);
  await call("football.clusterFit", season);
  await call("football.restDays", season);
  await call("football.forecastPlayer", season, player, { date: "2023-09-15", matches: 2 });
  await call("football.backtestPlayers", season, { from: "2023-09-01", to: "2024-06-01" });

  const fitting = { trainStore: "statsbomb", model: "logistic", k: 4, onProgress: ignore };
  await call("football.fitValues", season, fitting);
  const values = await call("football.values", season, { model: "trees", rough: true });
  const ranking = { team: home, minMinutes: 1, limit: 3 };
  const eleven = { by: "pairs", formation: "4-4-2", attack: 0.5, minMinutes: 1 };
  const players = season.players.array("player_id").slice(0, 40);
  await method("football.Values.topPlayers", values, [{ ...ranking, by: "xg" }]);
  await method("football.Values.topPairs", values, [{ ...ranking, by: "joi_per_90" }]);
  await method("football.Values.bestEleven", values, [{ ...eleven, team: home }]);
  await method("football.Values.bestEleven", values, [{ ...eleven, players }]);
  await method("football.Values.calibration", values, ["xg"]);

  for (const name of ["ageCurve", "chemistryHeatmap", "chemistryNetwork", "clusterMap"]) {
    await chart(name, season, [player, mate], {});
  }
  for (const name of ["clusterFit", "clusterProfiles"]) await chart(name, season, {});
  for (const name of ["passNetwork", "touchHeatmap"]) await chart(name, season, home, { match });
  for (const name of ["valueMap", "xgRace"]) await chart(name, values, away, { match });
  await chart("percentileProfile", season, player, {});
  await chart("ratingTrend", season, [player], { smooth: 2, markers: false });
  await chart("shotMap", season, home, { match, half: false });
  await chart("pairNetwork", values, home, { by: "joi_per_90" });
  await chart("valueCalibration", values, "xg", {});
  await chart("figure", { title: "T", plot: { marks: [] } }, {});
  const pitch = await chart("pitch", { half: true });
  await method("charts.Figure.png", pitch, [{ scale: 1 }]);
  await method("charts.Figure.save", pitch, ["pitch.svg"]);

  await call("report", season, { title: "T", logo: "pitch.svg", onProgress: ignore });
  const sources = { cricket: ["odi"], basketball: [], history: [] };
  await call("answer", { req_type: 2, name: player }, { ...sources, season, store });
  await call("writeTable", season.matches, "matches.csv", "csv");
  let frame;
  await method("toDanfo", dugout, [season.standings], (made) => (frame = made).columns);
  await call("fromDanfo", frame);
}

async function forecastCalls() {
  const sources = { history: "2019.csv", aliases: { Ash: "Ashby" }, dateOrder, onNotice: ignore };
  const model = await call("football.forecaster", "2020.csv", sources);
  const ask = (name, ...args) => method(`football.Forecaster.${name}`, model, args);
  const when = { date: "2020-09-01", league: "X1" };
  const simulating = { ...when, runs: 100, seed: 1, relegated: 2 };
  await ask("strengths", when);
  await ask("season", simulating);
  await chart("titleRace", await ask("race", simulating), { outcome: "top_four" });
  await chart(
    "scoreGrid",
    await ask("match", "Ashby", "Brill", { date: when.date, neutral: true }),
    {},
  );
  const period = { from: "2020-10-01", to: "2020-11-01", odds: "2020.csv", onProgress: ignore };
  await chart("calibration", (await ask("backtest", period))?.calibration, {});
}

async function cricketCalls() {
  const odi = { format: "odi", dateOrder };
  const period = { ...odi, from: "2013-01-01", to: "2020-01-01" };
  const data = await call("cricket.open", "odi", { ...odi, warn: ignore, onProgress: ignore });
  await call("cricket.matches", data);
  await call("cricket.scores", data);
  await call("cricket.deliveries", data, "910001");
  await call("cricket.players", data, { ...period, teamType: "international" });
  await call("cricket.backtestWins", data, { ...period, from: "2014-01-01", gender: "male" });

  const career = await call("cricket.career", data, BATTER, {
    ...period,
    teamType: "international",
  });
  await call("cricket.dismissals", career);
  await call("cricket.decomposeRuns", career, 90);
  for (const discipline of ["batting", "bowling"]) {
    await call("cricket.innings", career, discipline);
    await call("cricket.form", career, discipline, 5);
    await call("cricket.splits", career, "opponent", discipline);
  }
  const forecasting = { dates: ["2020-01-15"], period: 90, holdout: 0.3, dateOrder };
  await chart("runsForecast", await call("cricket.forecastRuns", career, forecasting), {});
  for (const name of ["dismissalShares", "runsByWickets"]) await chart(name, career, {});
  await chart("battingForm", career, { window: 5 });
  await chart("runsDecomposition", career, { period: 90 });
  await chart("splitAverages", career, "year", { discipline: "batting" });

  const cup = await call("cricket.tournament", await dugout.cricket.open("cup.csv"), {
    fixtures: await call("cricket.readFixtures", "fixtures.csv", { dateOrder }),
    ...{ ...odi, gender: "male", asOf: "2020-06-05", simulations: 100, seed: 1, qualifiers: 2 },
    ...{ winPoints: 2, tiebreaks: ["wins", "nrr"], washout: 0.1, host: "North", newTeams: [] },
  });
  for (const name of ["titleOdds", "groupPlaces"]) await chart(name, cup, {});

  const testing = { ...period, format: "test", from: "2016-06-01", threshold: 0.2 };
  const warned = await call("cricket.backtestWickets", await dugout.cricket.open("test"), testing);
  await chart("wicketCalibration", warned, {});
  await chart("wicketTimeline", warned, { match: "920012" });
}

async function basketballCalls() {
  const columns = { date: "date", home: "home", away: "away" };
  await call("basketball.open", "games.csv", { columns, dateOrder, onNotice: ignore });
  const league = await call("basketball.open", [], { sample: true });
  const period = { from: "2022-10-01", to: "2025-06-01" };
  const selection = { ...period, season: "2023-24", stage: "regular" };
  const team = "Larkspur Pilots";
  await call("basketball.backtest", league, period);
  await call("basketball.restEffect", league, selection);
  await call("basketball.hardSpots", league, { ...period, team, top: 3 });
  for (const name of ["restSummary", "teamGames"]) {
    await call(`basketball.${name}`, league, { ...selection, team });
  }
  for (const name of ["points", "restSplits", "winRates"]) {
    await call(`basketball.${name}`, league, { ...selection, team, by: "venue" });
  }
  await chart("backToBacks", league, { ...selection, team, by: "venue" });
  await chart("restGrid", league, { ...selection, team });
  await chart("restEffect", league, selection);
  await chart("scheduleSpots", league, { ...period, team, top: 3 });
}

async function notebookCalls() {
  Deno.mkdirSync("data");
  Deno.renameSync("wyscout", "data/store");
  await call("notebook.dataPath", "store");
  const season = await call("notebook.footballSeason");
  await call("notebook.show", season?.standings, 2);
  await call("notebook.dropdown", ["a", "b"], (choice) => choice, { label: "Letter" });
  await call("notebook.live");
  (await call("notebook.footballStream", { pauseSeconds: 0 }))?.close();
}

await keepShape("the module", () =>
  Object.fromEntries(
    Object.entries(dugout).map((
      [name, part],
    ) => [name, typeof part === "object" ? { ...part } : part]),
  ));
await keepValue(
  "DugoutError",
  () => dugout.cricket.open("nowhere").catch((error) => error instanceof dugout.DugoutError),
);
for (const calls of [footballCalls, forecastCalls, cricketCalls, basketballCalls, notebookCalls]) {
  await keepValue(`the end of ${calls.name}`, calls);
}
