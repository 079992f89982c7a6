/** What makes a squad and an eleven legal, and what they score. */
import { counted } from "../../../io/words.ts";
import { type Position, POSITIONS } from "../data/model.ts";
import type { Outcome } from "../data/seasons.ts";
import type { Chip } from "./chips.ts";
import { type Rules, squadSize } from "./seasons.ts";

export interface Member {
  element: number;
  name: string;
  /** His club's name. */
  team: string;
  position: Position;
}

/** A week's choice from a squad. The bench is in the order in which it comes on. */
export interface Lineup<Player> {
  eleven: Player[];
  bench: Player[];
  captain: Player;
  vice: Player;
}

type Placed = Pick<Member, "position">;

export function countAt(players: readonly Placed[], position: Position): number {
  return players.reduce((count, player) => count + Number(player.position === position), 0);
}

/** The clubs of which there are too many, each with its players. */
export function crowdedClubs<Player extends Member>(
  rules: Rules,
  squad: readonly Player[],
): [string, Player[]][] {
  return [...Map.groupBy(squad, ({ team }) => team)]
    .filter(([, own]) => own.length > rules.clubLimit);
}

/** All that is wrong with a squad but its cost. Those who have `moved` clubs may crowd the new one. */
export function squadFaults(
  rules: Rules,
  squad: readonly Member[],
  moved: (player: Member) => boolean = () => false,
): string[] {
  const twice = squad.filter(({ element }, i) => squad.findIndex((p) => p.element === element) < i);
  const size = squadSize(rules);
  return [
    ...squad.length === size ? [] : [`it has ${counted(squad.length, "player")}, not ${size}`],
    ...twice.map(({ name }) => `${name} is in it twice`),
    ...POSITIONS.flatMap((position) => {
      const [has, needs] = [countAt(squad, position), rules.positions[position].squad];
      return has === needs ? [] : [`it has ${has} ${position}, not ${needs}`];
    }),
    ...crowdedClubs(rules, squad.filter((player) => !moved(player))).map(([team, own]) =>
      `it has ${own.length} of ${team} (${own.map(({ name }) => name).join(", ")}), ` +
      `and ${rules.clubLimit} is the most`
    ),
  ];
}

function isFormation(rules: Rules, eleven: readonly Placed[]): boolean {
  return eleven.length === rules.starters && POSITIONS.every((position) => {
    const [has, { fewest, most }] = [countAt(eleven, position), rules.positions[position]];
    return fewest <= has && has <= most;
  });
}

/** The eleven after automatic substitutes. */
export function substituted<Player extends Placed>(
  rules: Rules,
  { eleven, bench }: Lineup<Player>,
  played: (player: Player) => boolean,
): Player[] {
  const onPitch = [...eleven];
  for (const substitute of bench.filter(played)) {
    const place = onPitch.findIndex((starter, i) =>
      !played(starter) && isFormation(rules, onPitch.with(i, substitute))
    );
    if (place >= 0) onPitch[place] = substitute;
  }
  return onPitch;
}

/** A gameweek's points, before any hit. */
export function lineupPoints<Player extends Placed>(
  rules: Rules,
  lineup: Lineup<Player>,
  chip: Chip | null,
  outcome: (player: Player) => Outcome | undefined,
): number {
  const points = (player: Player) => outcome(player)?.points ?? 0;
  const played = (player: Player) => {
    const { minutes = 0, cards = 0 } = outcome(player) ?? {};
    return minutes + cards > 0;
  };
  const scorers = chip === "bboost"
    ? [...lineup.eleven, ...lineup.bench]
    : substituted(rules, lineup, played);
  const leader = [lineup.captain, lineup.vice].find(played);
  const extra = leader ? points(leader) * (chip === "3xc" ? 2 : 1) : 0;
  return scorers.reduce((sum, player) => sum + points(player), extra);
}
