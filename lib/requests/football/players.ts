/** Players as requests name them and as explanations describe them. */
import { z } from "zod";
import { standIn } from "../../football/ratings/estimates.ts";
import type { Player } from "../../football/model/roster.ts";
import type { SeasonData } from "../../football/season_data.ts";
import { cleanText } from "../../io/words.ts";
import { RequestError } from "../kind.ts";

const INVALID_PLAYER = "Invalid Player";

/**
 * The one player whom a name, short form or id fits. `place` says where in the request it stands;
 * without one, an unknown name is the plain Invalid Player.
 */
export function findPlayer(data: SeasonData, name: string, place?: string): Player {
  // A name copied from the provider's roster still has its literal escapes.
  const typed = cleanText(name);
  const { found, ...others } = data.playerNames.find(typed);
  const asked = `${place ? `${place}: ` : ""}"${name}"`;
  // Someone who is missing from the roster has no name, so only their id finds them.
  const named = ({ id }: Player) => data.roster.has(id) || name.includes(String(id));
  if (found && named(found)) return data.playerNames.get(typed);
  const candidates = others.candidates.filter(named);
  if (candidates.length > 1) {
    const described = candidates.map(({ id }) => data.describePlayer(id)).join(", ");
    throw new RequestError(
      INVALID_PLAYER,
      `${asked} fits several players: ${described}. Give the full name or the id.`,
      { candidates: candidates.map(({ name }) => name) },
    );
  }
  const close = [...candidates, ...others.close.filter(named)];
  throw new RequestError(
    INVALID_PLAYER,
    place && `${asked} is not in the roster`,
    close.length > 0 ? { did_you_mean: close.map(({ name }) => name) } : {},
  );
}

/** What an explanation says of how well a player is known. */
export const evidence = z.strictObject({
  matches: z.int(),
  estimated: z.boolean().describe("Too few matches: the rating and chemistry are others' means."),
  estimated_from: z.string().nullable().describe('Such as "cluster 2", or "plain means".'),
});

export function evidenceOf(data: SeasonData, player: Player): z.infer<typeof evidence> {
  const cluster = standIn(data, player);
  const { fitted, clusters } = data.models.clusters;
  return {
    matches: data.ratings.careers.get(player.id)?.ratings.length ?? 0,
    estimated: cluster !== null,
    estimated_from: cluster && (fitted ? `cluster ${clusters.indexOf(cluster)}` : "plain means"),
  };
}
