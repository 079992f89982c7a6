/** Simulates one innings, ball by ball. */
import type { Random } from "../../stats/random.ts";
import type { CricsheetDelivery, CricsheetInnings } from "../feeds/cricsheet/schema.ts";
import { ALL_OUT, BALLS_PER_OVER } from "../laws.ts";
import type { Dismissal } from "../match.ts";
import type { SamplePlayer } from "./squads.ts";

/** The chances on one ball between usual players. */
export interface Tempo {
  wicket: number;
  single: number;
  boundary: number;
  wide: number;
}

interface InningsPlan {
  team: string;
  batters: SamplePlayer[];
  fielders: SamplePlayer[];
  tempo: Tempo;
  overs: number;
  /** The innings ends on reaching this score. */
  enough: number;
  /** What the pitch and playing at home add to every batter's skill. */
  help: number;
  /** The match's day, on which the players' form depends. */
  day: number;
}

export interface PlayedInnings {
  json: CricsheetInnings;
  runs: number;
  wickets: number;
}

const BOWLERS = 5;
const FORM = { days: 730, swing: 0.15 };
/** A new batter is this much likelier to fall, which fades over about so many balls. */
const NEW_BATTER = { risk: 0.9, balls: 14 };
const RARE = { noBall: 0.004, legBye: 0.012, bye: 0.003 };
/** Each kind, with the share of wickets that it and those before it take. */
const KINDS: readonly [Dismissal, number][] = [
  ["caught", 0.56],
  ["bowled", 0.74],
  ["lbw", 0.87],
  ["run out", 0.94],
  ["stumped", 0.97],
  ["caught and bowled", 1],
];

function drawExtras(draw: number, { wide }: Tempo): CricsheetDelivery["extras"] {
  if ((draw -= wide) < 0) return { wides: 1 };
  if ((draw -= RARE.noBall) < 0) return { noballs: 1 };
  if ((draw -= RARE.legBye) < 0) return { legbyes: 1 };
  return draw < RARE.bye ? { byes: 1 } : undefined;
}

function drawRuns(random: Random, { single, boundary }: Tempo, edge: number): number {
  const draw = random();
  if (draw < single) return random() < 0.85 ? 1 : random() < 0.9 ? 2 : 3;
  if (draw < single + boundary * Math.exp(0.4 * edge)) return random() < 0.85 ? 4 : 6;
  return 0;
}

function drawWicket(random: Random, plan: InningsPlan, name: string): CricsheetDelivery["wickets"] {
  const draw = random();
  const [kind] = KINDS.find(([, share]) => draw < share)!;
  const fielder = plan.fielders[Math.floor(random() * (plan.fielders.length - BOWLERS))];
  const helped = kind === "caught" || kind === "run out" || kind === "stumped";
  return [{ kind, player_out: name, ...helped && { fielders: [{ name: fielder.name }] } }];
}

export function playInnings(random: Random, plan: InningsPlan): PlayedInnings {
  const { batters, tempo } = plan;
  const skill = batters.map(({ batting, phase }) =>
    batting + plan.help + FORM.swing * Math.sin(phase + 2 * Math.PI * plan.day / FORM.days)
  );
  const faced = batters.map(() => 0);
  const overs: NonNullable<CricsheetInnings["overs"]> = [];
  let [runs, wickets, striker, partner] = [0, 0, 0, 1];
  const goesOn = (): boolean => wickets < ALL_OUT && runs < plan.enough;

  function bowl(bowler: SamplePlayer): CricsheetDelivery {
    const edge = skill[striker] - bowler.bowling;
    const extras = drawExtras(random(), tempo);
    const nerves = 1 + NEW_BATTER.risk * Math.exp(-faced[striker]++ / NEW_BATTER.balls);
    const out = !extras && random() < tempo.wicket * nerves * Math.exp(-edge);
    const batter = extras || out ? 0 : drawRuns(random, tempo, edge);
    const delivery: CricsheetDelivery = {
      batter: batters[striker].name,
      bowler: bowler.name,
      non_striker: batters[partner].name,
      runs: { batter, extras: extras ? 1 : 0, total: extras ? 1 : batter },
    };
    runs += delivery.runs.total;
    if (extras) delivery.extras = extras;
    if (out) {
      delivery.wickets = drawWicket(random, plan, delivery.batter);
      striker = ++wickets + 1;
    }
    if (batter % 2 === 1 || extras?.byes || extras?.legbyes) {
      [striker, partner] = [partner, striker];
    }
    return delivery;
  }

  for (let over = 0; over < plan.overs && goesOn(); over++) {
    const deliveries: CricsheetDelivery[] = [];
    for (let legal = 0; legal < BALLS_PER_OVER && goesOn();) {
      const delivery = bowl(plan.fielders.at(-1 - over % BOWLERS)!);
      deliveries.push(delivery);
      if (!delivery.extras?.wides && !delivery.extras?.noballs) legal++;
    }
    overs.push({ over, deliveries });
    [striker, partner] = [partner, striker];
  }
  return { json: { team: plan.team, overs }, runs, wickets };
}
