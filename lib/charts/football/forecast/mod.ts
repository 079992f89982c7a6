export { scoreGrid } from "./score_grid.ts";
export { titleRace, type TitleRaceOptions } from "./title_race.ts";
