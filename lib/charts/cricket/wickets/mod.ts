export { wicketCalibration } from "./calibration.ts";
export { wicketTimeline, type WicketTimelineOptions } from "./timeline.ts";
