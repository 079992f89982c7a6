export type { TitleRaceOptions } from "./options.ts";
export { liveChance } from "./live_chance.ts";
export { scoreGrid } from "./score_grid.ts";
export { titleRace } from "./title_race.ts";
