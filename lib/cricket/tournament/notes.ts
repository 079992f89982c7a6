/** What was assumed about a tournament, in words. */
import { type Slot, slotLabel } from "./schedule.ts";

const MOST_LISTED = 12;

function listed(lead: string, slots: Slot[]): string[] {
  const labels = slots.slice(0, MOST_LISTED)
    .map((slot) => slot.teams ? slotLabel(slot) : `${slot.fixture.round} (${slot.date})`);
  const more = slots.length > MOST_LISTED ? ` and ${slots.length - MOST_LISTED} more` : "";
  return slots.length > 0 ? [`${lead}: ${labels.join(", ")}${more}.`] : [];
}

function dateNotes(slots: Slot[]): string[] {
  const knockOuts = slots.filter(({ stage }) => stage).map(({ fixture }) => fixture.date).sort()[0];
  return slots.filter(({ stage }) => !stage).flatMap(({ fixture, date, teams }) => {
    const said = `${fixture.source}: ${teams!.join(" v ")} is listed for ${fixture.date}`;
    if (date !== fixture.date) return `${said}, but was played on ${date}.`;
    return date > knockOuts ? `${said}, after the knock-outs begin; it counts before them.` : [];
  });
}

/** `unseen` are the sides with no result at all. */
export function notesOn(slots: Slot[], unseen: string[]): string[] {
  const decided = slots.filter((s) => !s.stage && s.decision && s.decision.outcome !== "no result");
  const having = (basis?: string): Slot[] =>
    decided.filter((s) => s.decision!.rates?.basis === basis);
  const withStatus = (status: Slot["status"]): Slot[] => slots.filter((s) => s.status === status);
  const fromScores = having("scores").length;
  return [
    ...unseen.map((team) =>
      `${team} has no results in the data and is rated as a newcomer; a results list would mend that.`
    ),
    ...dateNotes(slots),
    ...listed("Past fixtures without a result, counted as washed out", withStatus("washed out")),
    ...listed("Past fixtures that the data does not cover, simulated", withStatus("missing")),
    ...listed("Net run rate is approximate, as the revised target is unknown", having("revised")),
    ...listed("Left out of net run rate for want of scores", having(undefined)),
    ...fromScores > 0
      ? [
        `Net run rate takes ${fromScores} of ${decided.length} matches from their scores alone, which can hide a revised target.`,
      ]
      : [],
    ...listed(
      "Tied, with no word of who went through, so even unless a later match tells; name the winner in the list's Result column",
      slots.filter(({ stage, decision }) =>
        stage && decision?.outcome === "tie" && !decision.winner
      ),
    ),
  ];
}
