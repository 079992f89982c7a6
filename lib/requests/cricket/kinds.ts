/** Each `req_type` of this folder, and its module. */
export const CRICKET_KINDS: Record<string, string> = {};
