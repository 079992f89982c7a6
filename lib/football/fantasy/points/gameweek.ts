/** Everybody's projection for one gameweek, from one deadline. */
import { sum } from "../../../stats/arithmetic.ts";
import type { FantasySeason, Fixture } from "../data/model.ts";
import { appearanceMinutes } from "./appearances.ts";
import { selectSquad } from "./availability.ts";
import { expectation } from "./history.ts";
import type { FittedDeadline } from "./models.ts";
import { selectionFor } from "./overrides.ts";
import { AT, type Profile } from "./profiles.ts";
import type { Projection } from "./projection.ts";
import { PARTS, type Parts, type Scoring, type Tariff } from "./scoring.ts";
import { type Case, describeSpread, matchSpread } from "./spread.ts";

/** How many goals and assists a side's players are credited with for each goal that it scores. */
const CREDITED = [["goals", "goals_scored", 0.965], ["assists", "assists", 0.89]] as const;

/** From where a gameweek is seen. */
export interface Viewpoint {
  season: FantasySeason;
  scoring: Scoring;
  /** The place of the deadline's own gameweek in the season. */
  week: number;
  deadline: FittedDeadline;
  /** The user's minutes for each match. */
  minutes(element: number, gameweek: number): number | undefined;
}

/** A player's match, if he plays an hour and if he plays less. */
type Cases = (Case & { minutes: number })[];

/** The profile of one who plays at least so long when he lasts an hour. */
function lasting(profile: Profile, minutes = 0): Profile {
  if (minutes <= profile.features[AT.longMinutes]) return profile;
  return { ...profile, features: profile.features.with(AT.longMinutes, minutes) };
}

/** Moves a squad's goals and assists halfway to the side's, so one who is out leaves his to others. */
function drawToSide(squad: Cases[], tariffs: Tariff[], goals: number): void {
  for (const [part, rule, perGoal] of CREDITED) {
    const points = squad.map((cases) =>
      sum(cases.map(({ chance, parts }) => chance * parts[part]))
    );
    const count = sum(points.map((own, index) => own / tariffs[index][rule]));
    const scale = count > 0 ? Math.sqrt(perGoal * goals / count) : 1;
    for (const { parts } of squad.flat()) parts[part] *= scale;
  }
}

function squadCases(view: Viewpoint, squad: Profile[], fixture: Fixture, ahead: number): Cases[] {
  const { season, scoring, week, deadline } = view;
  const { selection, points } = deadline.models();
  const given = ({ player }: Profile) => view.minutes(player.element, fixture.gameweek!);
  const profiles = squad.map((profile) => lasting(profile, given(profile)));
  const occasion = { deadline: season.gameweeks[week].deadline, kickOff: fixture.kickOff!, ahead };
  const selected = selectSquad(selection, profiles, occasion, (profile) => {
    const minutes = given(profile);
    return minutes === undefined
      ? minutes
      : selectionFor(minutes, profile.features[AT.longMinutes]);
  });
  const expected = expectation(deadline.forecast, fixture, squad[0].listing.club);
  const cases = profiles.map((profile) => {
    const { plays, lasts } = selected.get(profile)!;
    return [true, false].map((long) => ({
      chance: plays * (long ? lasts : 1 - lasts),
      minutes: appearanceMinutes({ profile, long }),
      parts: points({ profile, expected, long }, scoring),
    }));
  });
  drawToSide(cases, squad.map(({ player }) => scoring[player.position]), expected.scored);
  return cases;
}

function expectedOver(matches: Cases[], { player: { position } }: Profile, scoring: Scoring) {
  const cases = matches.flat();
  const parts = {} as Parts;
  for (const part of PARTS) parts[part] = sum(cases.map((one) => one.chance * one.parts[part]));
  // What keeps him out of one match of a double mostly keeps him out of both.
  const chance = Math.max(0, ...matches.map((own) => sum(own.map((one) => one.chance))));
  return {
    points: sum(Object.values(parts)),
    minutes: sum(cases.map((one) => one.chance * one.minutes)),
    chance: Math.min(1, chance),
    parts,
    ...describeSpread(matches.map((own) => matchSpread(own, position, scoring[position]))),
  };
}

/** The gameweek that lies `ahead` of the deadline's own. */
export function projectGameweek(view: Viewpoint, ahead: number): Projection[] {
  const { season: { clubs, gameweeks }, scoring, week, deadline } = view;
  const { id: gameweek, fixtures } = gameweeks[week + ahead];
  const short = (club: number) => clubs.get(club)?.shortName ?? "";
  const squads = Map.groupBy(deadline.profiles, ({ listing }) => listing.club);
  return [...squads].flatMap(([club, squad]) => {
    const own = fixtures.filter(({ home, away }) => home === club || away === club);
    const cases = own.map((fixture) => squadCases(view, squad, fixture, ahead));
    const opponents = own
      .map(({ home, away }) => home === club ? `${short(away)} (H)` : `${short(home)} (A)`).join(
        ", ",
      );
    return squad.map((profile, index): Projection => {
      const { player: { element, name, position }, listing, features } = profile;
      return {
        element,
        name,
        team: short(club),
        club,
        position,
        price: listing.price / 10,
        gameweek,
        matches: own.length,
        opponents,
        ...expectedOver(cases.map((match) => match[index]), profile, scoring),
        ownership: Number.isNaN(features[AT.ownership]) ? null : features[AT.ownership],
        news: listing.flag?.news ?? "",
      };
    });
  });
}
