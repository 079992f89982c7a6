/** What the cricket commands and charts share: their sources, and the choice of a career. */
import type { Career } from "../../cricket/careers/career.ts";
import type { MatchHeading } from "../../cricket/matches/words.ts";
import { type CricketData, open } from "../../cricket/open.ts";
import { careerOptions, chosenCareer, openOptions } from "../../cricket/options.ts";
import { progress } from "../../io/progress.ts";
import { only } from "../../options/parse.ts";
import { warn } from "../print.ts";

export const SOURCES_HELP =
  "Cricsheet or Statsguru files, folders or zips (default: data/cricket, else the sample)";

export const MATCHES_HELP =
  "ball-by-ball files, folders or zips (default: data/cricket, else the sample)";

/** What `openCareer` takes. */
export const careerFlags = openOptions.extend(chosenCareer.shape);

/** Opens cricket data, with progress and warnings on standard error. */
export async function openData(sources: string[], flags: object): Promise<CricketData> {
  const status = progress();
  try {
    return await open(sources, {
      ...only(openOptions, flags),
      onProgress: (done, total) => status.update(`Read ${done} of ${total} files`),
      onNotice(message): void {
        status.clear();
        warn(message);
      },
    });
  } finally {
    status.clear();
  }
}

/** The career that the flags choose, with its notes on standard error, and the skipped files. */
export async function openCareer(
  sources: string[],
  flags: object,
): Promise<{ career: Career; skipped: string[] }> {
  const data = await openData(sources, flags);
  const { career } = await import("../../cricket/careers/career.ts");
  const { player } = only(chosenCareer, flags);
  return { career: career(data, player, only(careerOptions, flags)), skipped: data.problems };
}

/** Text from a file, without the control characters that a terminal would obey. */
export function line(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

/** Which match it is, and how it ended. */
export function matchTitle({ match_id, teams, date, venue, result }: MatchHeading): string {
  const where = [teams.join(" v "), venue, date].filter(Boolean).join(", ");
  return line(`${where} (match ${match_id}). ${result}.`);
}
