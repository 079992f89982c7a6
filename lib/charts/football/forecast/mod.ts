export type { TitleRaceOptions } from "./options.ts";
export { scoreGrid } from "./score_grid.ts";
export { titleRace } from "./title_race.ts";
