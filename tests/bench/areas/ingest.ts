import { join } from "node:path";
import {
  ENGLAND_ROSTER,
  measureDugout,
  measureFloor,
  medians,
  plainStream,
  ratio,
} from "../measure.ts";

async function writeRequests(folder) {
  const eleven = (names) => ({
    name: "Eleven",
    ...Object.fromEntries(names.map((name, i) => [`player${i + 1}`, name])),
  });
  const team = eleven([
    "Lloris",
    "Vertonghen",
    "Azpilicueta",
    "Otamendi",
    "Maguire",
    "De Bruyne",
    "Eriksen",
    "Matic",
    "Harry Kane",
    "Mohamed Salah",
    "Aguero",
  ]);
  const requests = [
    { req_type: 1, date: "2018-08-11", team1: team, team2: team },
    { req_type: 2, name: "Mohamed Salah" },
    { req_type: 3, date: "2017-08-12", label: "Chelsea - Burnley, 2 - 3" },
  ];
  await Deno.mkdir(folder);
  for (const request of requests) {
    await Deno.writeTextFile(join(folder, `${request.req_type}.json`), JSON.stringify(request));
  }
}

export async function bench(folder) {
  const stream = await plainStream(folder, "England");
  const requests = join(folder, "requests");
  await writeRequests(requests);
  const store = (round) => `--store=${join(folder, `ingest-${round}`)}`;
  const responses = (round) => join(folder, `responses-${round}`);
  const [floor, ingest, answer] = await medians([
    () => measureFloor(stream),
    (round) => measureDugout(["ingest", stream, ...ENGLAND_ROSTER, store(round)]),
    (round) =>
      measureDugout([
        "serve-requests",
        "--once",
        `--requests=${requests}`,
        `--responses=${responses(round)}`,
        store(round),
      ]),
  ], 5);
  for (const { name } of Deno.readDirSync(responses(0))) {
    const response = await Deno.readTextFile(join(responses(0), name));
    if ("error" in JSON.parse(response)) throw new Error(`Request ${name} failed: ${response}`);
  }
  return [
    ratio("England, file to fitted models / parse floor", ingest, floor, 1, 500),
    ratio("cold serve-requests --once / parse floor", answer, floor, 1),
  ];
}
