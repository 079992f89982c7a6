/** Formats that people bring and Dugout does not read, so that it can say what they are. */
import { DugoutError } from "../../io/errors.ts";
import { filesWithHead } from "./heads.ts";
import type { Provider } from "./provider.ts";

const TRACKING = "Dugout reads events, and no tracking data";
const CONVERT = "convert the match to SPADL (docs/formats.md)";

/** What it is, what to do instead, and all that its first few thousand characters show. */
const FORMATS: readonly (readonly [string, string, ...RegExp[]])[] = [
  ["Sportec tracking data", TRACKING, /<PutDataRequest/, /<Positions\b/],
  ["TRACAB tracking data", TRACKING, /^\d+:(-?[\d.]+,){5}-?[\d.]+;-?\d,\d+,|"FrameData"\s*:/],
  ["the metadata of tracking data", TRACKING, /iFrameRateFps=|PitchShortSide|"Phase1StartFrame"/],
  ["Stats Perform tracking data (MA25)", TRACKING, /^\d{13};\d+,\d+,\d+:/],
  ["EPTS tracking data", TRACKING, /FIFADataTransferFormat|^\d+:[-\d.,Na]*;[-\d.,Na]*;/],
  ["Metrica tracking data", TRACKING, /^Period,Frame,Time \[s\]/m],
  ["Second Spectrum tracking data", TRACKING, /"homePlayers"/, /"frameIdx"|"startFrameClock"/],
  ["SkillCorner tracking data", TRACKING, /"trackable_object"|"ball_data"|"home_team_kit"/],
  ["Hawk-Eye tracking data", TRACKING, /"heId"|"KickOffTime"\s*:\s*\{|<kickOffTime>/],
  ["Signality tracking data", TRACKING, /"utc_time"|"team_home_lineup"|"reference_landmarks"/],
  ["PFF FC data", TRACKING, /"gameRefId"|"awayTeamKit"|"positionGroupType"/],
  ["StatsBomb 360 data", "give the match's events", /"event_uuid"/, /"visible_area"/],
  ["StatsBomb's events as a table", "give their JSON", /^[^{\n]*\bplay_pattern(_name)?\b/],
  ["Impect data", CONVERT, /"gameTimeInSec"|"squadHome"|"commonname"|"countryId"[^}]*"access"/],
  ["Metrica event data", CONVERT, /"subtypes"\s*:[^]*"frame"|^Team,Type,Subtype,Period,Start/],
  ["DataFactory data", CONVERT, /"homeTeamId"/, /"scheduledStart"/, /"stadiumGMT"|"dayName"/],
  ["Sportscode XML", "its codes are each analyst's own, and have no places", /<ALL_INSTANCES/],
  ["Atomic-SPADL", "save the plain SPADL actions", /\bperiod_id\b/, /\bdx\b/, /\bdy\b/],
  ["Understat's shots", "Dugout needs all of a match's events", /\bxG\b/, /\blast_?Action\b/i],
  ["an HDF5 store", "save its SPADL tables as Parquet or CSV", /^.HDF\r\n/],
];

/** What a file is and why it is not read, if its format is known. */
function describe(head: string): string | undefined {
  const format = FORMATS.find(([, , ...marks]) => marks.every((mark) => mark.test(head)));
  return format && `it is ${format[0]}, which is not read; ${format[1]}`;
}

/** Refuses such a file if the user named it, and otherwise passes over it with a notice. */
export const unread: Provider = {
  id: "unread",
  name: "Formats that are not read",
  recognises: (files) => filesWithHead(files, describe),
  async read(files, { onNotice }) {
    for (const file of files) {
      const message = `${file.name}: ${describe(await file.head())}.`;
      if (file.named) throw new DugoutError(message);
      onNotice(`Skipped ${message}`);
    }
    return { roster: [], feeds: [] };
  },
};
