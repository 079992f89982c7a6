const CLOCKS = new Map<string, Intl.DateTimeFormat>();

/** How many hours a zone's clocks are ahead of UTC at an instant. An unknown zone throws. */
export function utcOffset(timeZone: string, instant: number): number {
  if (!CLOCKS.has(timeZone)) {
    CLOCKS.set(timeZone, new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }));
  }
  const [, sign = "+", hours = 0, minutes = 0] =
    /GMT([+-])(\d\d):(\d\d)/.exec(CLOCKS.get(timeZone)!.format(instant)) ?? [];
  return Number(`${sign}1`) * (Number(hours) + Number(minutes) / 60);
}

/** Whether this names a time zone, as `UTC`, `Europe/Berlin` and `+10:00` do. */
export function isTimeZone(name: string): boolean {
  try {
    return Number.isFinite(utcOffset(name, 0));
  } catch {
    return false;
  }
}
