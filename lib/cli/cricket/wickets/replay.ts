import type { Command } from "commander";
import type { z } from "zod";
import type { Match } from "../../../cricket/match.ts";
import { dismissalOn } from "../../../cricket/wickets/ball.ts";
import { replayOptions } from "../../../cricket/wickets/options.ts";
import type { Prediction, Status } from "../../../cricket/wickets/service/format.ts";
import { progress } from "../../../io/progress.ts";
import { percent } from "../../../io/words.ts";
import { addFlags } from "../../flags.ts";
import { common, type CommonOptions } from "../../options.ts";
import { print, textTable, warn } from "../../print.ts";
import { MATCHES_HELP } from "../shared.ts";
import { openMatches } from "./shared.ts";

type Options = CommonOptions & z.output<typeof replayOptions>;

async function feed(match: Match, options: Options): Promise<Record<string, number>> {
  const { tokenFrom } = await import("../../../cricket/wickets/service/access.ts");
  const { replayMatch } = await import("../../../cricket/wickets/service/replay.ts");
  const target = { url: new URL(options.url), token: tokenFrom(options.token) };
  const counts = { balls: 0, repeated: 0, wickets: 0, alerts: 0, wickets_in_alert: 0 };
  const unchanged: Status[] = ["repeated", "outdated"];
  const line = progress();
  let before: Prediction | undefined;
  try {
    for await (const { ball, status, prediction } of replayMatch(match, target, options.pause)) {
      if (!before && match.date <= prediction.model.trained_to) {
        warn("The model was trained on this match or later ones; see `train --before`.");
      }
      const [fresh, out] = [!unchanged.includes(status), dismissalOn(ball) !== null];
      counts.balls++;
      if (!fresh) counts.repeated++;
      if (out) counts.wickets++;
      if (fresh && prediction.alert && !before?.alert) counts.alerts++;
      if (fresh && out && before?.alert) counts.wickets_in_alert++;
      before = prediction;
      line.update(
        `Innings ${ball.innings}, ${ball.over}.${ball.ball}: ${percent(before.probability, 1)}` +
          (before.in_play ? `; ${ball.team} ${percent(before.in_play.batting_chance)} to win` : ""),
      );
    }
  } finally {
    line.clear();
  }
  return counts;
}

async function run(sources: string[], options: Options): Promise<void> {
  const { chosenMatch } = await import("../../../cricket/matches/select.ts");
  const match = chosenMatch((await openMatches(sources, options)).matches, options.match);
  const { id, teams, date } = match;
  const counts = await feed(match, options);
  print(
    options,
    { match: id, teams, date, ...counts },
    () => textTable([{ match: id, teams: teams.join(" v "), date, ...counts }]),
  );
}

/** `dugout cricket wickets replay` */
export function define(command: Command): void {
  command.description(
    "feed a finished match to a running service, ball by ball (default: the latest)",
  )
    .argument("[sources...]", MATCHES_HELP);
  addFlags(command, replayOptions);
  common(command, "cricket wickets replay tests_json.zip --match 1152848 --pause 0.5").action(run);
}
