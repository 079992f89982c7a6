/** Each `req_type` of this folder, and its module. */
export const FANTASY_KINDS: Record<string, string> = {
  fantasy_project: "fantasy/project.ts",
  fantasy_squad: "fantasy/squad.ts",
  fantasy_plan: "fantasy/plan.ts",
  fantasy_head_to_head: "fantasy/head_to_head.ts",
  fantasy_replay: "fantasy/replay.ts",
};
