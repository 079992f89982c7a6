/** What was assumed about a tournament, in words. */
import { laterRoundsBegin, type Slot, slotLabel } from "./schedule.ts";
import type { SecondGroup } from "./second_stage.ts";
import { isKnockOut } from "./stages.ts";

const MOST_LISTED = 12;

function listed(lead: string, slots: Slot[]): string[] {
  const labels = slots.slice(0, MOST_LISTED)
    .map((slot) => slot.teams ? slotLabel(slot) : `${slot.fixture.round} (${slot.date})`);
  const more = slots.length > MOST_LISTED ? ` and ${slots.length - MOST_LISTED} more` : "";
  return slots.length > 0 ? [`${lead}: ${labels.join(", ")}${more}.`] : [];
}

function dateNotes(slots: Slot[]): string[] {
  const knockOuts = laterRoundsBegin(slots);
  return slots.filter(({ stage }) => stage === "group").flatMap(({ fixture, date, teams }) => {
    const said = `${fixture.source}: ${teams!.join(" v ")} is listed for ${fixture.date}`;
    if (date !== fixture.date) return `${said}, but was played on ${date}.`;
    return knockOuts && date > knockOuts
      ? `${said}, after the knock-outs begin; it counts before them.`
      : [];
  });
}

function secondGroupNote({ name, entrants, carries }: SecondGroup): string {
  const sides = entrants
    .map((own) =>
      typeof own === "string" ? own : `${own.group || "the group"}'s number ${own.place + 1}`
    );
  const start = carries ? "take along their earlier results against each other" : "start afresh";
  return `${name}: ${sides.join(", ")}. They ${start}.`;
}

/** `unseen` are the sides with no result at all. */
export function notesOn(slots: Slot[], second: SecondGroup[], unseen: string[]): string[] {
  const decided = slots.filter((s) =>
    !isKnockOut(s.stage) && s.decision && s.decision.outcome !== "no result"
  );
  const having = (basis?: string): Slot[] =>
    decided.filter((s) => s.decision!.rates?.basis === basis);
  const withStatus = (status: Slot["status"]): Slot[] => slots.filter((s) => s.status === status);
  const fromScores = having("scores").length;
  return [
    ...unseen.map((team) =>
      `${team} has no results in the data and is rated as a newcomer; a results list would mend that.`
    ),
    ...second.map(secondGroupNote),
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
        isKnockOut(stage) && decision?.outcome === "tie" && !decision.winner
      ),
    ),
  ];
}
