/** Finds matches by a label as people type it: `Home - Away, 2 - 3`. */
import { fold } from "../../io/bytes/text.ts";
import type { TeamSheet } from "../model/match.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";

const SCORE = /,? ?(\d+) ?[-:]+ ?(\d+)(?: ?\( ?[ep] ?\))?$/i;

/** Only letters and digits, so that dashes, commas and spaces make no difference. */
function letters(text: string): string {
  return fold(text).replaceAll("&", "and").replace(/[^\p{L}\p{N}]/gu, "");
}

function split(label: string): { teams: string; score?: string } {
  const text = label.replace(/[\p{Pd}−]/gu, "-").replace(/\s+/g, " ").trim();
  const score = SCORE.exec(text);
  return { teams: text.slice(0, score?.index), score: score?.slice(1).map(Number).join("-") };
}

/** The matches that a label names: `exact` with its score, and `meetings` of its teams either way. */
export function labelledMatches(
  data: SeasonData,
  label: string,
): Record<"exact" | "anyScore" | "meetings", SeasonMatch[]> {
  const asked = split(label);
  // Names hold dashes too, so a bare one parts the teams only where nothing else does.
  const gaps = / (-+|vs?\.?) /.test(asked.teams) ? / (-+|vs?\.?) /g : /-/g;
  const readings = [...asked.teams.matchAll(gaps)].map(({ 0: gap, index }) => {
    const names = [asked.teams.slice(0, index), asked.teams.slice(index + gap.length)];
    return { names, ids: names.map((name) => data.teamNames.find(name).found?.id) };
  });
  const wanted = letters(asked.teams);
  const names = (first: TeamSheet, second: TeamSheet) => {
    const [a, b] = [first, second].map(({ id, name }) => [name, data.teamName(id)]);
    if (a.some((one) => b.some((other) => letters(one + other) === wanted))) return true;
    const reading = readings.find(({ ids }) => ids[0] === first.id && ids[1] === second.id);
    // `get` prints what was matched inexactly.
    return reading?.names.every((name) => data.teamNames.get(name));
  };
  const anyScore = data.matches.filter(({ sheet }) =>
    names(sheet.home, sheet.away) || letters(split(sheet.label).teams) === wanted
  );
  const exact = anyScore.filter(({ sheet: { home, away, label } }) =>
    [split(label).score, `${home.score}-${away.score}`].includes(asked.score)
  );
  const meetings = data.matches
    .filter((match) => anyScore.includes(match) || names(match.sheet.away, match.sheet.home));
  return { exact, anyScore: asked.score ? exact : anyScore, meetings };
}
