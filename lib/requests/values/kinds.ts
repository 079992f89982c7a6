/** Each `req_type` of this folder, and its module. */
export const VALUES_KINDS: Record<string, string> = {};
