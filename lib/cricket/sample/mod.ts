/** The synthetic sample: made-up countries and players, the same on every machine. */
import { dayNumber } from "../../io/tables/dates.ts";
import { seededRandom, shuffled } from "../../stats/random.ts";
import { packMatch } from "../feeds/cricsheet/json.ts";
import type { CricsheetMatch } from "../feeds/cricsheet/schema.ts";
import type { Format, Match } from "../match.ts";
import { playMatch, type Rules } from "./match.ts";
import { sampleCountries } from "./squads.ts";

/** Every country plays once a round. `firstId` is also the seed. */
type Programme = Rules & { from: string; rounds: number; firstId: number };

const LAST_DAY = "2019-12-01";
const PROGRAMMES: Partial<Record<Format, Programme>> = {
  odi: {
    type: "ODI",
    overs: 50,
    tempo: { wicket: 0.019, single: 0.39, boundary: 0.09, wide: 0.022 },
    from: "2013-01-05",
    rounds: 98,
    firstId: 910001,
  },
  test: {
    type: "Test",
    tempo: { wicket: 0.0105, single: 0.21, boundary: 0.062, wide: 0.003 },
    from: "2016-01-10",
    rounds: 16,
    firstId: 920001,
  },
  t20: {
    type: "T20",
    overs: 20,
    tempo: { wicket: 0.034, single: 0.44, boundary: 0.17, wide: 0.03 },
    from: "2018-01-15",
    rounds: 14,
    firstId: 930001,
  },
};

/** The sample's matches of one format, in order, each as the value of a Cricsheet JSON file. */
export function* sampleFiles(
  format: Format = "odi",
): Generator<{ id: string; json: CricsheetMatch & { meta: object } }> {
  const programme = PROGRAMMES[format];
  if (!programme) return;
  const { from, rounds, firstId } = programme;
  const random = seededRandom(firstId);
  const countries = sampleCountries();
  const gap = (dayNumber(LAST_DAY) - dayNumber(from)) / (rounds - 1);
  const meta = { data_version: "1.1.0", created: LAST_DAY, revision: 1 };
  for (let round = 0, id = firstId; round < rounds; round++) {
    const draw = shuffled(random, countries);
    for (let i = 0; i < draw.length; i += 2) {
      const day = dayNumber(from) + Math.round(round * gap) + i;
      const match = playMatch(random, programme, draw.slice(i, i + 2), day);
      yield { id: String(id++), json: { meta, ...match } };
    }
  }
}

/** The same matches, packed. */
export function sampleMatches(format?: Format): Match[] {
  return Array.from(sampleFiles(format), ({ id, json }) => packMatch(json, id, `sample ${id}`));
}
