/** Each `req_type` of this folder, and its module. */
export const BASKETBALL_KINDS: Record<string, string> = {
  basketball_rest: "basketball/rest.ts",
  basketball_schedule: "basketball/schedule.ts",
};
