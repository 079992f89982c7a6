// @ts-nocheck: tests need no types.
// A synthetic match in the shape of Sportec's two files. H1 to H12 play for H, and G1 to G12 for G.
import assert from "node:assert/strict";
import { ingestFeeds, rowFor, rows } from "../../support/feeds.ts";
import { assertClose, testInFolder } from "../../support/helpers.ts";

const team = (id, role) =>
  `<Team TeamId="${id}" TeamName="Club ${id}" Role="${role}"><Players>${
    Array.from({ length: 12 }, (_, i) =>
      `<Player PersonId="${id}${i + 1}" LastName="${id}${i + 1}" Starting="${i < 11}"
        PlayingPosition="${i === 0 ? "TW" : "IVL"}"/>`).join("")
  }</Players></Team>`;

const information = (result) =>
  `<PutDataRequest><MatchInformation>
    <General MatchId="M" KickoffTime="2021-05-01T14:00:00.000+02:00" Result="${result}"/>
    <Environment PitchX="100.00" PitchY="68.00"/>
    <Teams>${team("G", "guest")}${team("H", "home")}</Teams>
  </MatchInformation></PutDataRequest>`;

/** Each event is its time of day, its XML, and its place. The file is not in their order. */
const events = (...all) =>
  `<PutDataRequest>${
    all.map(([time, xml, x = 50, y = 34], i) =>
      `\n<Event MatchId="M" EventId="${i}" EventTime="2021-05-01T${time}+02:00" X-Position="${x}" Y-Position="${y}">${xml}</Event>`
    ).reverse().join("")
  }</PutDataRequest>`;

const by = (player) => `Team="${player[0]}" Player="${player}"`;
const pass = (from, to) =>
  `<Play ${by(from)} Recipient="${to}" Evaluation="successfullyCompleted"><Pass/></Play>`;
const shot = (player, outcome, rest = "") =>
  `<ShotAtGoal ${by(player)} ${rest}>${outcome}</ShotAtGoal>`;
const kickOff = (section, left) =>
  `<KickOff GameSection="${section}" TeamLeft="${left}">${pass("H9", "H8")}</KickOff>`;
const WHISTLE = "<FinalWhistle/>";

const NINETY = [
  ["14:00:00", kickOff("firstHalf", "H")],
  ["14:10:00", pass("H8", "H9"), 70, 10],
  ["14:10:02", shot("H9", "<SuccessfulShot/>", 'AssistShotAtGoal="H8" xG="0.3"'), 89, 34],
  ["14:11:00", "<Delete/>"],
  ["14:12:00", `<GoalDisallowed>${shot("H9", "<SuccessfulShot/>")}</GoalDisallowed>`],
  ["14:46:00", WHISTLE],
  ["14:55:00", '<Substitution Team="G" PlayerOut="G11" PlayerIn="G12"/>'],
  ["15:00:00", kickOff("secondHalf", "G")],
  ["15:05:00", '<TacklingGame Type="air" Winner="H2" WinnerTeam="H" Loser="G2" LoserTeam="G"/>'],
  ...[["15:05:20", ""], ["15:05:40", 'DribbleEvaluation="successful"']].map(([time, dribble]) => [
    time,
    `<TacklingGame Type="ground" Winner="H2" WinnerTeam="H" WinnerRole="withBallControl" ${dribble} Loser="G2" LoserTeam="G"/>`,
  ]),
  ["15:06:00", shot("H9", '<SavedShot GoalKeeper="G1"/>'), 11, 0],
  ["15:10:00", `<OwnGoal ${by("H2")}/>`, 98, 34],
  ["15:30:00", `<Caution ${by("G3")} CardColor="yellowRed"/>`],
  ["15:48:00", WHISTLE],
];

testInFolder("times, ends, cards and changes come out right", async (folder) => {
  const files = { "a.xml": events(...NINETY), "b.xml": information("1:1") };
  const { season, report, notices, problems } = await ingestFeeds(folder, files);
  assert.deepEqual(rows(season.matches, "label", "date"), [[
    "Club H - Club G, 1 - 1",
    "2021-05-01",
  ]]);
  assert.deepEqual([report.events, problems], [18, []]);
  assert.match(notices[0], /Left out 1 event/);
  const minutes = ["G11", "G12", "G3"].map((name) => rowFor(season.players, name).minutes);
  assert.deepEqual(minutes, [45, 45, 75]);
  assert.deepEqual([rowFor(season.players, "H9").goals, rowFor(season.players, "H2").own_goals], [
    1,
    1,
  ]);
  const all = season.events.objects();
  const [goal, saved] = all.filter(({ kind }) => kind === "shot");
  // Both are as far out as the penalty spot, and the second is on the attackers' left touchline.
  for (const { x } of [goal, saved]) assertClose(x, 100 * 94 / 105, 1e-3);
  assert.deepEqual([goal.seconds, goal.provider_xg, saved.seconds, saved.y], [602, 0.3, 360, 0]);
  assert.deepEqual([all[1].end_x, all[1].y > 80, /key_pass/.test(all[1].tags)], [
    goal.x,
    true,
    true,
  ]);
  assert.deepEqual(all.filter(({ kind }) => kind === "aerial").map((it) => it.result), [
    "success",
    "fail",
  ]);
  const withBall = all.filter(({ kind }) => kind === "take_on");
  assert.deepEqual(withBall.map(({ tags }) => tags.includes("take_on")), [false, true]);
});

testInFolder("extra time and a shoot-out", async (folder) => {
  const penalty = (player, outcome) => `<Penalty>${shot(player, outcome)}</Penalty>`;
  const all = events(
    ...NINETY,
    ["15:55:00", kickOff("firstHalfExtra", "H")],
    ["16:11:00", WHISTLE],
    ["16:13:00", kickOff("secondHalfExtra", "G")],
    ["16:29:00", WHISTLE],
    ["16:35:00", penalty("H9", "<ShotWide/>"), 11],
    ["16:36:00", penalty("G9", "<SuccessfulShot/>"), 11],
  );
  const { season } = await ingestFeeds(folder, { "a.xml": all, "b.xml": information("1:2") });
  assert.deepEqual(season.matches.array("label"), ["Club H - Club G, 1 - 1 (P)"]);
  const { goals, minutes } = rowFor(season.players, "G9");
  assert.deepEqual([goals, minutes], [0, 120]);
  assert.deepEqual(season.events.array("period").slice(-3), [4, 5, 5]);
});

testInFolder(
  "a file without its other half is refused, and a bad event set aside",
  async (folder) => {
    await assert.rejects(
      ingestFeeds(folder, { a: events(...NINETY) }),
      /needs its file of match info/,
    );
    const files = { a: events(["noon", WHISTLE], ...NINETY), b: information("1:1") };
    const { report, problems } = await ingestFeeds(folder, files);
    assert.deepEqual([report.rated, report.rejected, problems[0].line], [1, 1, 17]);
  },
);
