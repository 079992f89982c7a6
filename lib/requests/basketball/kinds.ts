/** Each `req_type` of this folder, and its module. */
export const BASKETBALL_KINDS: Record<string, string> = {};
