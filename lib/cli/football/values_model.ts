import { Option } from "commander";
import { MODELS } from "../../football/values/model.ts";

/** `--model`, for commands that read what `dugout values` saved. */
export function modelOption(): Option {
  return new Option("--model <model>", "whose action values (default: the one fitted last)")
    .choices(MODELS);
}
