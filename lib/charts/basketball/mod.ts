export { backToBacks } from "./back_to_backs.ts";
export type { BackToBackOptions } from "./options.ts";
export { restEffect } from "./rest_effect.ts";
export { restGrid } from "./rest_grid.ts";
export { scheduleSpots } from "./schedule_spots.ts";
