/** What today's code has lost of the release's findings. What it has added never counts. */

const TOLERANCE = 1e-8;

function shapeBreaks(released, today) {
  const kinds = (list) => list.filter((kind) => kind !== "null");
  const lost = [];
  return Object.entries(released).flatMap(([path, types]) => {
    if (lost.some((parent) => path.startsWith(`${parent}.`) || path.startsWith(`${parent}[`))) {
      return [];
    }
    if (!today[path]) {
      // A list of texts, such as warnings, may be empty.
      if (path.endsWith("[]") && String(types) === "string") return [];
      lost.push(path);
      return `${path} is missing`;
    }
    const [was, now] = [kinds(types), kinds(today[path])];
    const kept = was.length === 0 || (now.length > 0 && now.every((kind) => was.includes(kind)));
    return kept ? [] : `${path} was ${types.join(" or ")}, and is ${today[path].join(" or ")}`;
  });
}

/** Of a list, only the first item that differs is named. */
function valueBreaks(was, now, path = "") {
  if (Array.isArray(was) && Array.isArray(now)) {
    if (was.length !== now.length) {
      return [`${path} had ${was.length} items, and has ${now.length}`];
    }
    return was.values().map((item, i) => valueBreaks(item, now[i], `${path}[${i}]`))
      .find((breaks) => breaks.length > 0) ?? [];
  }
  if (was && now && typeof was === "object" && typeof now === "object") {
    return Object.keys(was).flatMap((key) => valueBreaks(was[key], now[key], `${path}.${key}`));
  }
  const close = typeof was === "number" && typeof now === "number" &&
    Math.abs(was - now) <= TOLERANCE;
  const shown = (value) => JSON.stringify(value)?.slice(0, 200) ?? "missing";
  return was === now || close ? [] : [`${path} was ${shown(was)}, and is ${shown(now)}`];
}

function findingBreaks(was, now) {
  if (was.error) return [`the release itself fails, so this guards nothing: ${was.error}`];
  if (!now) return ["was not reached"];
  if (now.error) return [now.error];
  return was.shape ? shapeBreaks(was.shape, now.shape) : valueBreaks(was.value, now.value);
}

/** A line for each break. */
export function breaks(released, today) {
  return Object.entries(released).flatMap(([name, was]) =>
    findingBreaks(was, today[name]).map((line) => `${name}: ${line}`)
  );
}
