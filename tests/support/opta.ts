// @ts-nocheck: tests need no types.
// A synthetic match in Opta's event model, and each wrapper's way of writing it.

const FIRST_NAMES = "Ash Bo Cal Dev Eli Fen Gus Hal Ivo Jem Kit Lev Max Ned".split(" ");
const POSITIONS = [1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 5, 5, 5];
const WORDS = ["", "Goalkeeper", "Defender", "Midfielder", "Striker", "Substitute"];

/** A club whose players are `id * 100 + 1` to `+ 14`, of whom the first eleven start. */
export function club(id, name, surname) {
  const players = FIRST_NAMES.map((first, i) => (
    { id: id * 100 + i + 1, first, last: surname, position: POSITIONS[i] }
  ));
  return { id, name, players };
}

/** An event at `mm:ss` on the match clock. A team's own event has its id for `who`. */
export function play(period, clock, who, type, q = {}, rest = {}) {
  const [min, sec] = clock.split(":").map(Number);
  const [team, player] = who < 100 ? [who, undefined] : [Math.floor(who / 100), who];
  return { period, min, sec, team, player, type, q, outcome: 1, x: 50, y: 50, ...rest };
}

const PERIODS = {
  1: ["0:00", "46:10"],
  2: ["45:00", "93:20"],
  3: ["90:00", "106:00"],
  4: ["105:00", "121:00"],
};

/** A whole match around `plays`. */
export function optaMatch(plays = [], facts = {}) {
  const { home = club(1, "Harbour Town", "Keel"), away = club(2, "Moor Rovers", "Heath") } = facts;
  const nowhere = { x: 0, y: 0 };
  const lineUps = [home, away].map(({ id, players }) =>
    play(16, "0:00", id, 34, {
      30: players.map(({ id }) => id).join(", "),
      44: players.map(({ position }) => position).join(", "),
      131: players.map((_, i) => i < 11 ? i + 1 : 0).join(", "),
    }, nowhere)
  );
  const whistles = (facts.periods ?? [1, 2]).flatMap((period) => [
    play(period, PERIODS[period][0], home.id, 32, {}, nowhere),
    play(period, PERIODS[period][1], home.id, 30, {}, nowhere),
  ]);
  const events = [...lineUps, ...plays, ...whistles].map((one, i) => ({
    id: 9000 + i,
    n: 500 + i,
    ...one,
  }));
  return { id: 1700001, date: "2023-08-12", score: [0, 0], ...facts, home, away, events };
}

const qualifiers = ({ q }) =>
  Object.entries(q).map(([id, value]) => [Number(id), value === true ? undefined : String(value)]);

export function whoScored(match) {
  const side = ({ id, name, players }) => ({
    teamId: id,
    name,
    players: players.map((one, i) => ({
      playerId: one.id,
      name: `${one.first} ${one.last}`,
      position: ["", "GK", "DC", "MC", "FW", "Sub"][one.position],
      isFirstEleven: i < 11 || undefined,
      height: one.height ?? 180,
      age: 30,
      stats: i < 11 ? { ratings: { 0: 6, 93: 7.25, 12: 6.5 } } : {},
    })),
  });
  return JSON.stringify({
    playerIdNameDictionary: {},
    startTime: `${match.date}T15:00:00`,
    venueName: "The Quay",
    score: match.score.join(" : "),
    pkScore: match.shootOut?.join(" : ") ?? "",
    home: side(match.home),
    away: side(match.away),
    events: match.events.map((one) => ({
      id: one.id,
      eventId: one.n,
      minute: one.min,
      second: one.sec,
      teamId: one.team,
      playerId: one.player,
      x: one.x,
      y: one.y,
      period: { value: one.period },
      type: { value: one.type, displayName: "Any" },
      satisfiedEventsTypes: [1, 2],
      outcomeType: { value: one.outcome },
      qualifiers: qualifiers(one).map(([id, value]) => ({ type: { value: id }, value }))
        .concat({ type: { displayName: "Zone", value: 56 }, value: "Back" }),
    })),
  });
}

export function whoScoredPage(match) {
  return `<!DOCTYPE html>\n<html><head>${"<!-- padding -->".repeat(400)}</head><body>
<div id="breadcrumb-nav"><span><span></span>England</span><a href="/">Premier League - 2023/2024</a></div>
<script>require.config.params["args"] = { matchId:${match.id},
  matchCentreData: ${whoScored(match)},
  matchCentreEventTypeJson: {} };</script></body></html>`;
}

/** `[name, attributes, ...children]` as XML. */
function xml([name, attributes, ...children]) {
  const written = Object.entries(attributes).filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${value}"`).join("");
  const inner = children.map((child) => Array.isArray(child) ? xml(child) : child).join("");
  return `<${name}${written}>${inner}</${name}>\n`;
}

/** The same as the widgets' JSON, which has a lone child bare. */
function widget([_, attributes, ...children]) {
  if (typeof children[0] === "string") return children[0];
  const named = [...Map.groupBy(children, ([name]) => name)]
    .map(([name, own]) => [name, own.length === 1 ? widget(own[0]) : own.map(widget)]);
  return { "@attributes": attributes, ...Object.fromEntries(named) };
}

function f24Tree({ id, date, home, away, score, events }) {
  const game = {
    id,
    competition_id: 8,
    season_id: 2023,
    game_date: `${date}T15:00:00`,
    ...{ home_team_id: home.id, home_team_name: home.name, home_score: score[0] },
    ...{ away_team_id: away.id, away_team_name: away.name, away_score: score[1] },
  };
  const event = (one) => [
    "Event",
    {
      ...{ id: one.id, event_id: one.n, type_id: one.type, period_id: one.period },
      ...{ min: one.min, sec: one.sec, team_id: one.team, player_id: one.player },
      ...{ outcome: one.outcome, x: one.x, y: one.y },
    },
    ...qualifiers(one).map(([qualifier_id, value]) => ["Q", { qualifier_id, value }]),
  ];
  return ["Games", {}, ["Game", game, ...events.map(event)]];
}

function f7Tree({ id, date, home, away, score, shootOut }, feed = "Soccer") {
  const data = ({ id, players }, i) => [
    "TeamData",
    { Side: ["Home", "Away"][i], TeamRef: `t${id}`, Score: score[i], ShootOutScore: shootOut?.[i] },
    [
      "PlayerLineUp",
      {},
      ...players.map(({ id, position }) => [
        "MatchPlayer",
        { PlayerRef: `p${id}`, Position: WORDS[position], Status: position < 5 ? "Start" : "Sub" },
      ]),
    ],
  ];
  const team = ({ id, name, players }) => [
    ...["Team", { uID: `t${id}` }, ["Name", {}, name]],
    ...players.map(({ id, first, last }) => [
      ...["Player", { uID: `p${id}` }],
      ["PersonName", {}, ["First", {}, first], ["Last", {}, last]],
    ]),
  ];
  const info = ["MatchInfo", {}, ["Date", {}, `${date.replaceAll("-", "")}T150000+0100`]];
  return [`${feed}Feed`, {}, [
    ...[`${feed}Document`, { uID: `f${id}` }],
    ["MatchData", {}, info, ...[home, away].map(data)],
    ...[home, away].map(team),
    ["Venue", {}, ["Name", {}, "The Quay"]],
  ]];
}

export const f24 = (match) => xml(f24Tree(match));
export const f7 = (match) => xml(f7Tree(match));
export const widgetJson = (match) =>
  JSON.stringify([
    { data: { OptaFeed: widget(f7Tree(match, "Opta")) } },
    { data: { Games: widget(f24Tree(match)) } },
  ]);

/** Stats Perform's ids are text. */
const textId = (id) => id && `id${id}x`;

function statsPerform({ id, date, home, away, score, shootOut }, liveData) {
  const contestant = [[away, "away"], [home, "home"]]
    .map(([{ id, name }, position]) => ({ id: textId(id), name, position }));
  const pair = (both) => both && { home: both[0], away: both[1] };
  const matchDetails = {
    matchStatus: "Played",
    scores: { total: pair(score), pen: pair(shootOut) },
  };
  return JSON.stringify({
    matchInfo: {
      id: textId(id),
      date: `${date}Z`,
      time: "14:00:00Z",
      contestant,
      venue: { longName: "The Quay" },
    },
    liveData: { matchDetails, ...liveData },
  });
}

export function ma3(match) {
  const people = [...match.home.players, ...match.away.players];
  const shortName = (one) => one && `${one.first[0]}. ${one.last}`;
  return statsPerform(match, {
    event: match.events.map((one) => ({
      ...{ id: one.id, eventId: one.n, typeId: one.type, periodId: one.period },
      ...{ timeMin: one.min, timeSec: one.sec, outcome: one.outcome, x: one.x, y: one.y },
      contestantId: textId(one.team),
      playerId: textId(one.player),
      playerName: shortName(people.find(({ id }) => id === one.player)),
      qualifier: qualifiers(one).map(([qualifierId, value]) => (
        { qualifierId, value: qualifierId === 30 ? value.replace(/\d+/g, textId) : value }
      )),
    })),
  });
}

export function ma1(match) {
  const lineUp = [match.home, match.away].map(({ id, players }) => ({
    contestantId: textId(id),
    player: players.map(({ id, first, last, position }) => (
      { playerId: textId(id), firstName: first, lastName: last, position: WORDS[position] }
    )),
  }));
  return statsPerform(match, { lineUp });
}

/** Writes `{ name: text }` below `folder`, and gives the folder. */
export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    Deno.mkdirSync(`${folder}/${name}`.replace(/\/[^/]+$/, ""), { recursive: true });
    Deno.writeTextFileSync(`${folder}/${name}`, text);
  }
  return folder;
}

/** Four matches in as many wrappers, and a file that is cut short. */
export function mixedFiles() {
  const [a, b, c, d] = [1, 2, 3, 4].map((n) =>
    optaMatch([play(1, "9:00", 110, 16)], {
      id: 1700000 + n,
      date: `2023-0${4 + n}-12`,
      score: [1, 0],
    })
  );
  return {
    "ENG-Premier League_2324/1700001.json": whoScored(a),
    "ENG-Premier League_2324/1700009.json": whoScored(a).slice(0, 900),
    "saved.html": whoScoredPage(b),
    "f24.xml": f24(c),
    "f7.xml": f7(c),
    "ma3.json": ma3(d),
    "ma1.json": ma1(d),
  };
}
