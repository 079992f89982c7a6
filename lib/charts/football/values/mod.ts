export { pairNetwork, type PairNetworkOptions } from "./pair_network.ts";
export { valueCalibration } from "./value_calibration.ts";
export { valueMap } from "./value_map.ts";
export { xgRace } from "./xg_race.ts";
