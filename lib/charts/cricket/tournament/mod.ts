export { groupPlaces, titleOdds } from "./odds.ts";
