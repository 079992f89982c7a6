// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { CLUB_NAMES as vocabulary } from "../../lib/football/club_names.ts";
import { pairNames } from "../../lib/names/across_sources.ts";
import { NameIndex } from "../../lib/names/name_index.ts";

const named = (names) => names.map((name) => ({ name }));
const both = (pairs) => pairs.map((pair) => pair.split("=")).flatMap((p) => [p, p.toReversed()]);

Deno.test("clubs that resemble each other stay two, even between sources that spell differently", () => {
  const two = both([
    "Port Vale=Portsmouth",
    "Chester=Chesterfield",
    "Aves=Rio Ave",
    "Villarreal=Villarreal B",
    "Paris FC=Paris SG",
    "Paris FC=Paris Saint-Germain FC",
    "Dundee=Dundee United",
    "Reggina=Reggiana",
    "Milan=Inter Milan",
    "Ireland=Northern Ireland",
  ]);
  for (const [a, b] of two) {
    const lists = [[a, "Ash", "Elm", "Yew"], [b, "Ash FC", "Elm FC", "Yew FC"]].map(named);
    assert.equal(pairNames(...lists, { vocabulary }).size, 3, `${a}, ${b}`);
    assert.equal(new NameIndex(named([b]), "club", { vocabulary }).find(a).found, null, a);
  }
});

Deno.test("respellings are one club, even within one source", () => {
  const one = both([
    "Roda=Roda JC",
    "M'gladbach=M'Gladbach",
    "Athletico-PR=Atletico-PR",
    "U.Las Palmas=Las Palmas",
    "Bayern Muenchen=FC Bayern München",
  ]);
  for (const [a, b] of one) {
    assert.equal(pairNames(named([a]), named([b]), { vocabulary }).size, 1, a);
  }
});

Deno.test("familiar names are found", () => {
  const cases = {
    "Inter Milan": "Inter",
    "AC Milan": "Milan",
    "Paris Saint-Germain": "Paris SG",
    "Man City": "Manchester City FC",
    "Manchester United": "Man United",
    "Leicester City": "Leicester",
    "Atlético Madrid": "Ath Madrid",
    "Atletico": "Ath Madrid",
    "Athletic Bilbao": "Athletic Club",
    "QPR": "Queens Park Rangers",
    "Spurs": "Tottenham Hotspur FC",
    "Brighton & Hove Albion": "Brighton",
  };
  const index = new NameIndex(named([...new Set(Object.values(cases))]), "club", { vocabulary });
  for (const [typed, name] of Object.entries(cases)) assert.equal(index.get(typed).name, name);
});
