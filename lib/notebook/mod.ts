/** For notebooks: data to start from, a dropdown and a live display. Tables show themselves. */
import { displayTables } from "./tables.ts";

export { dataPath, footballSeason, type FootballStream, footballStream } from "./data.ts";
export { dropdown, type DropdownOptions } from "./dropdown.ts";
export { type Live, live } from "./live.ts";
export { show } from "./tables.ts";

displayTables();
