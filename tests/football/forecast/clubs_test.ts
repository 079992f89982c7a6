// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { forecaster } from "../../../lib/football/forecast/mod.ts";
import { clubsOf } from "../../../lib/football/forecast/league.ts";
import { Model } from "../../../lib/football/forecast/model.ts";
import { testInFolder } from "../../support/helpers.ts";
import { CLUBS, seasonRows, writeRows } from "../../support/results.ts";

// A season's clubs, each after its name in the season before. `>` marks those that changed places.
const LEAGUES = [
  "Paris SG=PSG|Lyon=Olympique Lyonnais|Marseille=Olympique Marseille|St Etienne=Saint-Étienne|" +
  "Rennes=Stade Rennais FC|Nice=O.G.C. Nice Côte d'Azur|Nantes=FC Nantes|Angers=Angers SCO|" +
  "Metz=Metz|Nancy>Amiens SC|Lorient>Troyes|Bastia>Strasbourg",
  "Bayern Munich=Bayern München|M'gladbach=Borussia Mönchengladbach|Dortmund=Borussia Dortmund|" +
  "Ein Frankfurt=Eintracht Frankfurt|FC Koln=1. FC Köln|Hertha=Hertha BSC|Hamburg=Hamburger SV|" +
  "Leverkusen=Bayer Leverkusen|Mainz=Mainz 05|RB Leipzig=Rasen Ballsport Leipzig|" +
  "Ingolstadt>Stuttgart|Darmstadt>Hannover 96",
  "Ath Madrid=Atlético Madrid|Ath Bilbao=Athletic Club|Real Madrid=Real Madrid|Betis=Real Betis|" +
  "Sociedad=Real Sociedad|La Coruna=Deportivo La Coruña|Alaves=Deportivo Alavés|" +
  "Espanol=Espanyol|Celta=Celta de Vigo|Sp Gijon>Girona",
  "Inter=Internazionale|Milan=AC Milan|Chievo=Chievo Verona|Verona=Hellas Verona|Spal=SPAL|" +
  "Palermo>Parma",
  "Man United=Manchester United|Man City=Manchester City|Wolves=Wolverhampton Wanderers|" +
  "Nott'm Forest=Nottingham Forest|QPR=Queens Park Rangers|West Brom=West Bromwich Albion|" +
  "West Ham=West Ham United|Sheffield Weds>Sheffield United",
];

async function load(folder, now, before, options = {}) {
  const history = writeRows(folder, "before.csv", before);
  return await Model.load(writeRows(folder, "now.csv", now), {
    history,
    onNotice() {},
    ...options,
  });
}

/** The season before, which the clubs finish in the order given. */
function lastSeason(clubs) {
  return seasonRows(clubs, { year: 2019 }).map((row) => {
    const wins = clubs.indexOf(row.HomeTeam) < clubs.indexOf(row.AwayTeam);
    return { ...row, FTHG: Number(wins), FTAG: Number(!wins) };
  });
}

const namesOf = ({ leagues }) => leagues.flatMap(clubsOf).map(({ name }) => name).sort();

testInFolder("words match last season's names, and leave the relegated apart", async (folder) => {
  for (const league of LEAGUES) {
    const entries = league.split("|").map((entry) => entry.split(/([=>])/));
    const [before, now] = [0, 2].map((at) => entries.map((entry) => entry[at]));
    const clubs = clubsOf((await load(folder, seasonRows(now), lastSeason(before))).leagues[0]);
    for (const [name, sign, later] of entries) {
      const club = clubs.find((club) => [club.name, ...club.aliases].includes(name));
      assert.equal(club.name, sign === "=" ? later : name);
    }
  }
});

testInFolder("a new club inherits nothing from one that it resembles", async (folder) => {
  const now = writeRows(folder, "now.csv", seasonRows(CLUBS.with(0, "Port Lyn")).slice(0, 4));
  const chances = [];
  for (const gone of ["Zennor", "Portlock", "Port Lyn B", "Port Lyn United"]) {
    const history = writeRows(folder, "before.csv", lastSeason(CLUBS.with(0, gone)));
    const model = await forecaster(now, { history, onNotice() {} });
    chances.push(model.match("Port Lyn", "Dent").summary.get("home_win", 0).toFixed(9));
  }
  assert.equal(new Set(chances).size, 1);
});

testInFolder("shared results match names that have no word in common", async (folder) => {
  const coded = seasonRows(CLUBS.map((_, i) => `Side ${"KLMNOPQR"[i]}`));
  const model = await load(folder, seasonRows(), coded);
  assert.deepEqual(namesOf(model), CLUBS);
  assert.equal(model.club("Side M").name, "Corfe");
  assert.equal(model.leagues[0].games.length, coded.length);
});

testInFolder("a champion that left is a notice, and an alias brings it back", async (folder) => {
  const [before, notices] = [lastSeason(CLUBS.with(0, "The Millers")), []];
  await load(folder, seasonRows(), before, { onNotice: (text) => notices.push(text) });
  assert.match(notices.join(), /before\.csv: taken as clubs that came or went: The Millers\.$/);
  const aliased = (club) =>
    load(folder, seasonRows(), before, { aliases: { "the millers": club } });
  assert.deepEqual(namesOf(await aliased("Ashby")), CLUBS);
  assert.deepEqual(namesOf(await aliased("The Millers")), [...CLUBS, "The Millers"]);
  await assert.rejects(aliased("Nowhere"), /alias "Nowhere", which fits no club/);
});

testInFolder("any number may go down, and a play-off may have a guest", async (folder) => {
  const now = [..."ABCDEFGHIJKLMNOP"].map((letter) => `${letter.repeat(4)}ton`);
  const before = lastSeason([...now.slice(0, 12), "Ulm", "Vigo", "Wels", "York"]);
  const playOff = { ...before.at(-1), Date: "2020-03-20", HomeTeam: "Yorkley", AwayTeam: "Ulm" };
  const model = await forecaster(
    writeRows(folder, "all.csv", [...before, playOff, ...seasonRows(now)]),
    { onNotice() {} },
  );
  assert.equal(model.match("Yorkley", "York").summary.get("home", 0), "Yorkley");
});

testInFolder("a promoted club is one club, and namesakes abroad are two", async (folder) => {
  const lower = ["Ince", "Jarrow", "Kew", "Looe"];
  const abroad = ["Ashby", "Ulm", "Vigo", "Wels"];
  const model = await forecaster(
    writeRows(folder, "all.csv", [
      ...seasonRows(CLUBS, { year: 2019 }),
      ...seasonRows(lower, { year: 2019, div: "X2" }),
      ...seasonRows(CLUBS.with(7, "Ince")),
      ...seasonRows(lower.with(0, "Hythe"), { div: "X2" }),
      ...seasonRows(abroad, { div: "Y1", seed: 1 }),
    ]),
    { onNotice() {} },
  );
  assert.deepEqual(model.match("Ince", "Brill").notes, []);
  const league = (date) => model.strengths({ league: "Ince", date }).get("league", 0);
  assert.deepEqual(model.strengths({ league: "X2" }).numRows(), 4);
  assert.deepEqual([league("2019-09-01"), league()], ["X2", "X1"]);
  assert.throws(() => model.match("Ashby", "Brill"), /several clubs: Ashby .*X1.*Ashby .*Y1/);
});

testInFolder("files are narrowed by competition and season", async (folder) => {
  const other = seasonRows(["Ulm", "Vigo", "Wels", "York"], { div: "Y1" });
  const all = writeRows(folder, "all.csv", [...lastSeason(CLUBS), ...seasonRows(), ...other]);
  const narrowed = await forecaster(all, { competition: "x1", season: "2020/21" });
  const alone = await forecaster(writeRows(folder, "one.csv", seasonRows()));
  assert.deepEqual(narrowed.strengths().objects(), alone.strengths().objects());
  await assert.rejects(forecaster(all, { season: 2001 }), /of X1, Y1, .* began in 2019, 2020/);
});

testInFolder("one season's names must all pair, and no alias joins opponents", async (folder) => {
  const opening = (clubs) => seasonRows(clubs).slice(0, 4);
  await assert.rejects(
    load(folder, opening(CLUBS), opening(CLUBS.with(0, "Reds").with(1, "Blues"))),
    /"Reds" fits no club of the same season\. Is it Ashby or Brill\?\n.*"Blues"/,
  );
  const aliases = { Ashby: "Brill" };
  await assert.rejects(load(folder, seasonRows(), lastSeason(CLUBS), { aliases }), /meet here/);
});

testInFolder("a slip in one row is no new club, in results or in history", async (folder) => {
  const slipped = (rows) => {
    const at = rows.findIndex(({ HomeTeam }) => HomeTeam === "Hythe");
    return rows.with(at, { ...rows[at], HomeTeam: "Hyhte" });
  };
  const [now, before] = [seasonRows(), lastSeason(CLUBS)];
  await assert.rejects(
    load(folder, slipped(now), before),
    /now\.csv, line \d+: "Hyhte" .* Hythe lacks/,
  );
  await assert.rejects(load(folder, now, slipped(before)), /before\.csv, line \d+: "Hyhte"/);
  const mended = await load(folder, slipped(now), slipped(before), { aliases: { Hyhte: "Hythe" } });
  assert.deepEqual(namesOf(mended), CLUBS);
});

testInFolder("another league's history is left out, and is an error on its own", async (folder) => {
  const abroad = seasonRows(["Ulm", "Vigo", "Wels", "York"], { year: 2019, div: "Y1" });
  await assert.rejects(load(folder, seasonRows(), abroad), /fit no league/);
  const notices = [];
  const onNotice = (text) => notices.push(text);
  const model = await load(folder, seasonRows(), [...abroad, ...lastSeason(CLUBS)], { onNotice });
  assert.deepEqual([namesOf(model), notices.length], [CLUBS, 1]);
});
