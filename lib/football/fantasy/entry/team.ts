/** The team that a user means, from its id, a file or a list of names. */
import type { z } from "zod";
import { DugoutError, messageOf, UsageError } from "../../../io/errors.ts";
import { counted } from "../../../io/words.ts";
import { NameIndex, type NameOptions } from "../../../names/name_index.ts";
import { CLUB_NAMES } from "../../club_names.ts";
import type { FantasySeason } from "../data/model.ts";
import { parseChipPlay } from "../rules/chips.ts";
import type { Rules } from "../rules/seasons.ts";
import { type Member, squadFaults } from "../rules/squads.ts";
import { money, newTeam, type Team, transferred } from "../rules/transfers.ts";
import { teamFromHistory } from "./history.ts";
import { findAll, type Listed, listedFinder, market } from "./market.ts";
import type { teamOptions } from "./options.ts";
import { readEntry, savedEntries } from "./responses.ts";
import { type Mention, readSquadFile } from "./squad_file.ts";

type Options = z.output<typeof teamOptions>;

/** One deadline of a season. */
export interface Deadline {
  rules: Rules;
  season: FantasySeason;
  gameweek: number;
}

function findMentions(
  { season, gameweek }: Deadline,
  mentions: Mention[],
  options: NameOptions,
): Listed[] {
  const players = [...market(season, gameweek).values()];
  const find = listedFinder(players, options);
  const clubs = new NameIndex(
    [...season.clubs.values()].map(({ name, shortName }) => ({ name, aliases: [shortName] })),
    "club",
    { vocabulary: CLUB_NAMES },
  );
  return findAll(mentions, ({ place, typed, club }) => {
    const own = club && isNaN(Number(typed)) ? clubs.find(club).found?.aliases[0] : undefined;
    try {
      return own
        ? listedFinder(players.filter(({ team }) => team === own), options)(typed)
        : find(typed);
    } catch (error) {
      throw new DugoutError(`${place}${own ? `, at ${own}` : ""}: ${messageOf(error)}`);
    }
  });
}

function checkLegal({ rules, season, gameweek }: Deadline, what: string, squad: Member[]): void {
  const past = season.gameweeks.filter(({ id }) => id <= gameweek);
  const moved = ({ element }: Member) =>
    new Set(past.flatMap(({ listings }) => listings.get(element)?.club ?? [])).size > 1;
  const faults = squadFaults(rules, squad, moved);
  if (faults.length > 0) throw new DugoutError(`${what} is no legal squad: ${faults.join("; ")}.`);
}

/** A typed squad says nothing of its history, so what is assumed is said. */
async function typedTeam(deadline: Deadline, options: Options, assume: Options["onNotice"]) {
  const { rules, season, gameweek } = deadline;
  const mentions: Mention[] = options.players?.map((typed) => ({ place: "players", typed })) ??
    await readSquadFile(options.squad!);
  const squad = findMentions(deadline, mentions, options);
  checkLegal(deadline, options.squad ?? "This", squad);
  const paid = new Map(squad.map(({ element, price }, i) => [element, mentions[i].paid ?? price]));
  const isFirst = gameweek === season.gameweeks[0].id;
  const bank = isFirst ? squad.reduce((left, { price }) => left - price, rules.budget) : 0;
  if (bank < 0) {
    throw new DugoutError(`The squad costs ${money(-bank)} more than ${money(rules.budget)}.`);
  }
  const free = isFirst || rules.unlimited.includes(gameweek)
    ? Infinity
    : rules.toppedUp.includes(gameweek)
    ? rules.mostFreeTransfers
    : 1;
  const unpriced = mentions.filter(({ paid }) => paid === undefined).length;
  const assumed = [
    options.bank === undefined && "nothing in the bank (--bank)",
    options.freeTransfers === undefined && free < Infinity &&
    `${counted(free, "free transfer")} (--free-transfers)`,
    !options.played && "no chip played (--played)",
    unpriced > 0 && `today's price paid for ${counted(unpriced, "player")} (a column "paid")`,
  ].filter(Boolean);
  if (!isFirst && assumed.length > 0) assume(`Assumed: ${assumed.join(", ")}.`);
  return { paid, bank, free, made: 0, played: [] };
}

function savedTeam({ rules, season, gameweek }: Deadline, { entry, onNotice }: Options): Team {
  const saved = savedEntries(season);
  if (!entry && season.entries.length === 0) {
    onNotice("No team is named (--entry, --squad), so this is a new one.");
    return newTeam(rules.budget);
  }
  if (!entry && saved.length > 1) {
    throw new UsageError(`Which team? Give --entry with one of ${saved.join(", ")}, or --squad.`);
  }
  if (!entry) onNotice(`This is for the one team that is saved${saved.map((id) => `, ${id}`)}.`);
  const responses = readEntry(season, entry ?? saved[0], onNotice);
  return teamFromHistory(rules, season, responses, gameweek, onNotice);
}

/**
 * The team before a deadline. `assume` is told what had to be assumed of a typed squad's money,
 * transfers and chips.
 */
export async function findTeam(
  deadline: Deadline,
  options: Options,
  assume = options.onNotice,
): Promise<Team> {
  const { entry, squad, players, bank, freeTransfers, made = {}, played = [] } = options;
  if ([entry, squad, players].filter((given) => given !== undefined).length > 1) {
    throw new UsageError("Give a team's entry, its squad file or its players, and only one.");
  }
  const listed = market(deadline.season, deadline.gameweek);
  const find = listedFinder(listed.values(), options);
  let team: Team = squad !== undefined || players
    ? await typedTeam(deadline, options, assume)
    : savedTeam(deadline, options);
  const absent = [...team.paid.keys()].filter((element) => !listed.has(element));
  if (absent.length > 0) {
    throw new DugoutError(
      `The sources have no price in gameweek ${deadline.gameweek} for element ${
        absent.join(", ")
      }.`,
    );
  }
  for (const [out, into] of Object.entries(made).map((pair) => pair.map(find))) {
    if (!team.paid.has(out.element)) throw new DugoutError(`${out.name} is not in the squad.`);
    const after = [...team.paid.keys()].map((own) => own === out.element ? into.element : own);
    if (new Set(after).size < after.length) throw new DugoutError(`${into.name} is in the squad.`);
    team = transferred(deadline.rules, team, after, (element) => listed.get(element)!.price);
  }
  if (team.paid.size > 0) {
    checkLegal(deadline, "The team's", [...team.paid.keys()].map((own) => listed.get(own)!));
  }
  if (bank === undefined && team.bank < 0) {
    throw new DugoutError(
      `At today's prices the bank is at ${money(team.bank)}; give it as --bank.`,
    );
  }
  return {
    ...team,
    bank: bank === undefined ? team.bank : Math.round(10 * bank),
    free: team.paid.size > 0 ? freeTransfers ?? team.free : team.free,
    played: [...team.played, ...played.map(parseChipPlay)],
  };
}
