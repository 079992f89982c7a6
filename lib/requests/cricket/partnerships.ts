import { recordOptions } from "../../cricket/matches/options.ts";
import { partnerships } from "../../cricket/matches/partnerships.ts";
import { recordsKind } from "./records.ts";

export const kind = recordsKind(
  partnerships,
  recordOptions,
  "The highest cricket partnerships, or those of one match.",
);
