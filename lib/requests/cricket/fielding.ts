import { recordOptions } from "../../cricket/matches/options.ts";
import { fielding } from "../../cricket/matches/fielding.ts";
import { recordsKind } from "./records.ts";

export const kind = recordsKind(
  fielding,
  recordOptions,
  "Cricketers' catches, stumpings and run-outs.",
);
