export const ROLES = ["GK", "DF", "MD", "FW"] as const;
export type Role = typeof ROLES[number];

/** A player as the roster describes them. Null means unknown. */
export interface Player {
  id: number;
  /** The provider's own id, where that is text. */
  sourceId?: string;
  name: string;
  /** The name that the player goes by, where the provider gives one. */
  shortName: string | null;
  role: Role | null;
  birthDate: string | null;
  /** Whole years on the day that the data was saved, from a provider with no birth dates. */
  ageWhenSaved?: number;
  birthArea: string | null;
  passportArea: string | null;
  foot: string | null;
  /** Centimetres. */
  height: number | null;
  /** Kilograms. */
  weight: number | null;
}

/** A club or a country. */
export interface Team {
  id: number;
  sourceId?: string;
  name: string;
  /** Whether it is a country's, where the provider says. */
  national?: boolean;
}

/** Whether the name is more than a stand-in. */
export function isNamed({ id, name }: Player): boolean {
  return name !== unknownPlayer(id).name;
}

/**
 * `known`, with its gaps filled from `told`. A name is a gap if it only stands in for one, or is
 * only the short name.
 */
export function filledIn(known: Player, told: Player): Player {
  const facts = Object.entries(known).filter(([, value]) => value !== null);
  const fullness = (player: Player) =>
    !isNamed(player) ? 0 : player.name === player.shortName ? 1 : 2;
  const { name } = fullness(told) > fullness(known) ? told : known;
  return { ...known, ...told, ...Object.fromEntries(facts), name };
}

/** A stand-in for someone who is on a team sheet but not in the roster. */
export function unknownPlayer(id: number): Player {
  return {
    id,
    name: `Player ${id}`,
    shortName: null,
    role: null,
    birthDate: null,
    birthArea: null,
    passportArea: null,
    foot: null,
    height: null,
    weight: null,
  };
}
