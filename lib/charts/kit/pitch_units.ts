/** The pitch runs from 0 to 100 each way. Marks of tables in metres are brought to that. */
import { isInMetres, metresAcross } from "../../football/model/units.ts";
import { LENGTH, WIDTH } from "../../football/model/pitch.ts";
import type { Channel, OpenMark } from "./marks.ts";

const EXTENTS: Record<string, number> = { x: LENGTH, y: WIDTH };

/** Whether the user has already turned a table's metres into percent, as programs once had to. */
function isConverted(data: unknown, { y, y1 }: Record<string, Channel>): boolean {
  const drawn = Array.from((y1 ?? y)?.value ?? [], Number);
  if (drawn.some((place) => place > WIDTH + 1)) return true;
  const metres = metresAcross(data);
  return drawn.length === metres.length && drawn.some((place) => place > 1) &&
    drawn.every((place, i) => Math.abs(place * WIDTH / 100 - metres[i]) < 0.05);
}

function inPercent(channel: Channel): Channel {
  const extent = EXTENTS[channel.scale!];
  if (!extent || !channel.value) return channel;
  const percent = (place: unknown) => place === null ? NaN : 100 * Number(place) / extent;
  return { ...channel, value: Array.from(channel.value, percent) };
}

/**
 * A mark whose places are in percent. They are converted after its transforms, so its filters, bins
 * and labels keep to the unit of its table. `units` overrules what the data says.
 */
export function onPitch(mark: OpenMark, units?: "metres" | "percent"): OpenMark {
  const known = isInMetres(mark.data);
  if (!mark.initialize || !(units ? units === "metres" : known)) return mark;
  const initialize: OpenMark["initialize"] = (...given) => {
    const state = mark.initialize!(...given);
    if (!units && isConverted(mark.data, state.channels)) return state;
    const channels = Object.entries(state.channels).map(([name, one]) => [name, inPercent(one)]);
    return { ...state, channels: Object.fromEntries(channels) };
  };
  return Object.assign(Object.create(mark), { initialize });
}
