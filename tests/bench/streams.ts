/** The text of each match in a stream file: its record's line, then its events' lines. */
export function matchTexts(stream) {
  const text = Deno.readTextFileSync(stream);
  const starts = [];
  for (let at = 0; (at = text.indexOf('"teamsData"', at + 1)) > 0;) {
    starts.push(text.lastIndexOf("\n", at) + 1);
  }
  return starts.map((start, i) => text.slice(start, starts[i + 1]));
}

/** A match as if played `years` later, with match and event ids of its own. */
export function shifted(text, years) {
  const add = (step) => (_, key, value) => key + (Number(value) + years * step);
  return text
    .replace(/("(?:wyId|matchId|seasonId)": ?)(\d+)/g, add(10_000_000))
    .replace(/("id": ?)(\d{6,})/g, add(1_000_000_000))
    .replace(/("dateutc": ?")(\d{4})/, add(1));
}
