// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { sampleLeague } from "../../lib/football/sample/mod.ts";
import { UsageError } from "../../lib/io/errors.ts";
import { assertClose } from "../support/helpers.ts";

const league = sampleLeague();
const all = [...league.matches()];
const played = all.filter(({ record }) => record.status === "Played");
const events = played.flatMap((match) => match.events);
const teamsOf = ({ record }) => Object.values(record.teamsData);
const teams = played.flatMap(teamsOf);
const rowsOf = ({ formation }) => [...formation.lineup, ...formation.bench];
const changesOf = ({ formation: { substitutions } }) =>
  substitutions === "null" ? [] : substitutions;
const fielded = (team) =>
  [...team.formation.lineup.map((row) => row.playerId), ...changesOf(team).map((c) => c.playerIn)]
    .filter(Boolean);
const has = (event, tag) => event.tags.some(({ id }) => id === tag);
const isGoal = (event) => has(event, 101) && event.eventId !== 9;
const sum = (values) => values.reduce((a, b) => a + b, 0);
const share = (items, test) => items.filter(test).length / items.length;
const players = new Map(league.truth.map((player) => [player.id, player]));

Deno.test("a seed fixes every byte, and fewer rounds are the same season's start", () => {
  const text = (options) => {
    const { playersCsv, teamsCsv, lines } = sampleLeague({ clubs: 4, ...options });
    return [playersCsv, teamsCsv, ...lines()].join("\n");
  };
  assert.ok(text({ seed: 7 }) === text({ seed: 7 }));
  assert.ok(text({ seed: 7 }) !== text({ seed: 8 }));
  assert.ok(text({ seed: 7 }).startsWith(text({ seed: 7, rounds: 3 })));
  assert.deepEqual(league.matches()[Symbol.iterator]().next().value, all[0]);
});

Deno.test("every club hosts every other once, and never plays twice in two days", () => {
  for (const clubs of [2, 5, 10]) {
    const season = (clubs === 10 ? all : [...sampleLeague({ clubs }).matches()])
      .filter(({ record }) => record.status === "Played");
    const pairs = new Set(season.map(({ record }) => record.label.split(",")[0]));
    assert.deepEqual([season.length, pairs.size], Array(2).fill(clubs * (clubs - 1)));
    const dates = season.flatMap((match) =>
      teamsOf(match).map(({ teamId }) => [teamId, Date.parse(`${match.record.dateutc}Z`)])
    );
    for (const [team, time] of dates) {
      assert.equal(dates.filter(([t, at]) => t === team && Math.abs(at - time) < 172e6).length, 1);
    }
  }
});

Deno.test("impossible options are refused by name", () => {
  for (const options of [{ clubs: 1 }, { clubs: 21 }, { rounds: 19 }, { seed: 0.5 }]) {
    assert.throws(
      () => sampleLeague(options),
      (error) => error instanceof UsageError && error.message.includes(Object.keys(options)[0]),
    );
  }
});

Deno.test("records are marked synthetic, with unique ids that no real data has", () => {
  assert.ok(all.every(({ record }) => record.synthetic === true));
  const ids = [
    ...[all[0].record.competitionId, all[0].record.seasonId, ...players.keys()],
    ...new Set(teams.map((team) => team.teamId)),
    ...all.map(({ record }) => record.wyId),
    ...events.map((event) => event.id),
  ];
  assert.ok(ids.every((id) => id >= 1.9e9 && id < 2e9));
  assert.equal(new Set(ids).size, ids.length);
});

Deno.test("line-ups obey the role rules, and both halves run their time", () => {
  for (const { formation } of teams) {
    const roles = formation.lineup.map((row) => players.get(row.playerId).role);
    const count = (role) => roles.filter((other) => other === role).length;
    assert.equal(new Set(formation.lineup.map((row) => row.playerId)).size, 11);
    assert.ok(count("GK") === 1 && count("DF") >= 3 && count("MD") >= 2 && count("FW") >= 1);
  }
  for (const match of played) {
    for (const half of ["1H", "2H"]) {
      assert.ok(match.events.findLast((event) => event.matchPeriod === half).eventSec >= 2700);
    }
  }
  const onPitch = (value) => Number.isInteger(value) && value >= 0 && value <= 100;
  assert.ok(events.every((event) => event.positions.every(({ x, y }) => onPitch(x) && onPitch(y))));
});

Deno.test("goals add up to the score, but for one slip in the events and one on a sheet", () => {
  const slips = played.flatMap((match) =>
    teamsOf(match).map((team) => {
      const [ours, theirs] = [true, false].map((own) =>
        match.events.filter((event) => (event.teamId === team.teamId) === own)
      );
      const owed = team.score - theirs.filter((event) => has(event, 102)).length;
      const onSheet = sum(rowsOf(team).map((row) => Number(row.goals) || 0));
      return { events: ours.filter(isGoal).length - owed, sheet: onSheet - owed };
    })
  ).filter((slip) => slip.events || slip.sheet);
  assert.deepEqual(slips, [{ events: -1, sheet: 0 }, { events: 0, sheet: 1 }]);
});

Deno.test("each quirk of the real data is present", () => {
  const rows = teams.flatMap(rowsOf);
  const changes = teams.flatMap(changesOf);
  const labels = played.map(({ record }) => record.label).join("\n");
  const dates = played.map(({ record }) => record.dateutc);
  const isCorner = ({ x, y }) => x === y && x % 100 === 0;
  const appearances = Map.groupBy(teams.flatMap(fielded), (id) => id);
  const strays = played.flatMap((match) => {
    const known = [0, ...teamsOf(match).flatMap(fielded)];
    return match.events.filter((event) => !known.includes(event.playerId));
  });
  const ownGoalScorers = events.filter((event) => has(event, 102)).map((event) => event.playerId);
  const postponed = all.filter(({ record }) => record.status === "Postponed");
  const quirks = {
    escapes: [league.playersCsv, league.teamsCsv, labels].every((text) => /\\u00e9/.test(text)),
    doubledSpaces: league.playersCsv.includes("  ") && labels.includes("  "),
    ampersand: labels.includes(" & "),
    longerTeamNames: league.teamsCsv.includes(" FC,") && !labels.includes(" FC"),
    sharedSurname: new Set(league.truth.map((p) => p.name.split(" ")[1])).size === players.size - 1,
    beatenKeeper: events.some((event) => event.eventId === 9 && has(event, 101)),
    junkOwnGoals: rows.some((r) => r.ownGoals === "2" && !ownGoalScorers.includes(r.playerId)),
    ownGoals: ownGoalScorers.length > 0,
    nullGoals: rows.some((row) => row.goals === "null"),
    secondYellow: rows.some((row) => +row.yellowCards > 0 && +row.redCards > +row.yellowCards),
    straightRed: rows.some((row) => row.yellowCards === "0" && +row.redCards > 1),
    nullSubstitutions: teams.some((team) => team.formation.substitutions === "null"),
    nobodyComesOn: changes.some((change) => change.playerIn === 0),
    lateChange: changes.some((change) => change.minute > 90),
    substituteSubstituted: teams.map(changesOf).some((list) =>
      list.some((first) => list.some((second) => second.playerOut === first.playerIn))
    ),
    unnamedPlayer: events.some((event) => event.playerId === 0),
    emptySubEvent: events.some((event) => event.subEventId === ""),
    singlePosition: events.some((event) => event.positions.length === 1),
    shotEnds: events.every((event) => event.eventId !== 10 || isCorner(event.positions[1])),
    goalKickStarts: events.every((e) => e.subEventId !== 34 || isCorner(e.positions[0])),
    oneStrayEvent: strays.length === 1,
    missingFromRoster: [...appearances.keys()].some((id) => !league.playersCsv.includes(`,${id}`)),
    unknownBuild: /,,\w\w,0,\w+,0,/.test(league.playersCsv),
    outOfOrder: dates.join() !== dates.toSorted().join(),
    midweek: dates.some((date) => new Date(`${date}Z`).getUTCDay() === 3),
    postponed: postponed.length === 1 && postponed[0].events.length === 0,
    fringePlayers: [...appearances.values()].some((list) => list.length < 5),
    unusedPlayers: appearances.size < players.size,
  };
  assert.deepEqual(Object.keys(quirks).filter((name) => !quirks[name]), []);
});

Deno.test("matches look like football: scores, home advantage, chances and assists", () => {
  const goals = (side) => sum(teams.filter((team) => team.side === side).map((t) => t.score));
  assertClose((goals("home") + goals("away")) / played.length, 2.7, 0.4, "goals a match");
  assertClose(events.length / played.length, 1000, 100, "events a match");
  assert.ok(goals("home") > goals("away"));
  const shots = events.filter((event) => event.eventId === 10);
  const close = shots.filter((shot) => shot.positions[0].x >= 88);
  assert.ok(share(close, isGoal) > 2 * share(shots.filter((s) => s.positions[0].x < 84), isGoal));
  const [headed, kicked] = [true, false].map((head) => close.filter((s) => has(s, 403) === head));
  assert.ok(share(kicked, isGoal) > share(headed, isGoal));
  const assists = events.filter((event) => has(event, 301));
  assertClose(assists.length / shots.filter(isGoal).length, 0.7, 0.25, "assists a goal");
});

Deno.test("an accurate pass is followed by a team-mate, where it landed", () => {
  const chains = events.map((event, i) => [event, events[i + 1]]).filter(([pass, next]) =>
    pass.subEventId === 85 && has(pass, 1801) && next?.eventId === 8 &&
    next.eventSec > pass.eventSec
  );
  assert.ok(chains.length > 10_000);
  for (const [pass, next] of chains) {
    assert.ok(next.teamId === pass.teamId && next.playerId !== pass.playerId);
    assertClose(next.positions[0].x, pass.positions[1].x, 8);
  }
});

/** Least-squares slopes of the first column on the other two, each with the other held fixed. */
function slopes(rows) {
  const mean = [0, 1, 2].map((i) => sum(rows.map((row) => row[i])) / rows.length);
  const cov = (i, j) => sum(rows.map((row) => (row[i] - mean[i]) * (row[j] - mean[j])));
  const determinant = cov(1, 1) * cov(2, 2) - cov(1, 2) ** 2;
  return [[1, 2], [2, 1]].map(([i, j]) =>
    (cov(0, i) * cov(j, j) - cov(0, j) * cov(i, j)) / determinant
  );
}

Deno.test("skill and age show in passes and duels", () => {
  for (const [subEventId, success] of [[85, 1801], [11, 703]]) {
    // Only the most gifted of the old and the young get picked, so the two must be told apart.
    const rows = events.filter((event) => event.subEventId === subEventId).map((event) => {
      const { skill, birthDate } = players.get(event.playerId);
      const fromPeak = Math.abs(2023 - Number(birthDate.slice(0, 4)) - 28);
      return [Number(has(event, success)), skill, fromPeak];
    });
    const [perSkill, perYearFromPeak] = slopes(rows);
    assert.ok(perSkill > 0.02, `skill: ${perSkill}`);
    assert.ok(perYearFromPeak < -0.003, `age: ${perYearFromPeak}`);
  }
});
