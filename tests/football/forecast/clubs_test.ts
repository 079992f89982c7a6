import assert from "node:assert/strict";
import { likeness } from "../../../lib/football/forecast/club_words.ts";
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

Deno.test("initials and cities tell clubs apart", () => {
  assert.ok(likeness("Paris SG", "Paris Saint-Germain FC") > 0);
  assert.ok(likeness("Bayern Muenchen", "FC Bayern München") > 0);
  for (
    const pair of ["Man City|Leicester City", "Real|Real Madrid", "Bayern Munich|Bayer Leverkusen"]
  ) {
    assert.equal(likeness(...pair.split("|")), 0, pair);
  }
});

testInFolder("shared results match names that have no word in common", async (folder) => {
  const coded = seasonRows(CLUBS.map((_, i) => `Side ${"KLMNOPQR"[i]}`));
  const model = await load(folder, seasonRows(), coded);
  assert.deepEqual(namesOf(model), CLUBS);
  assert.equal(model.club("Side M").name, "Corfe");
  assert.equal(model.leagues[0].games.length, coded.length);
});

testInFolder("a name that fits nothing is an error until an alias explains it", async (folder) => {
  const before = lastSeason(CLUBS.with(0, "The Millers"));
  await assert.rejects(
    load(folder, seasonRows(), before),
    /before\.csv, line \d+: "The Millers" .* too high to have been relegated\. Is it Ashby\?/,
  );
  const aliased = (club) =>
    load(folder, seasonRows(), before, { aliases: { "the millers": club } });
  assert.deepEqual(namesOf(await aliased("Ashby")), CLUBS);
  assert.deepEqual(namesOf(await aliased("The Millers")), [...CLUBS, "The Millers"]);
  await assert.rejects(aliased("Nowhere"), /alias "Nowhere", which fits no club/);
});

testInFolder("a fourth unknown name is no relegation, however low it finished", async (folder) => {
  const now = [..."ABCDEFGHIJKLMNOP"].map((letter) => `${letter.repeat(4)}ton`);
  const before = lastSeason([...now.slice(0, 12), "Ulm", "Vigo", "Wels", "York"]);
  await assert.rejects(load(folder, seasonRows(now), before), /4 such .* more than change/);
});

testInFolder("a slip in one row is no new club, in results or in history", async (folder) => {
  const slipped = (rows) => {
    const at = rows.findIndex(({ HomeTeam }) => HomeTeam === "Hythe");
    return rows.with(at, { ...rows[at], HomeTeam: "Hyhte" });
  };
  const [now, before] = [seasonRows(), lastSeason(CLUBS)];
  await assert.rejects(load(folder, slipped(now), before), /now\.csv, line \d+: "Hyhte" fits no/);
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
