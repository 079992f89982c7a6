/** Each `req_type` of this folder, and its module. */
export const FORECAST_KINDS: Record<string, string> = {};
