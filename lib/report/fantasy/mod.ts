/** The public `fantasy` namespace: the game's functions, and the page, which they do not know. */
export * from "../../football/fantasy/mod.ts";
export { type FantasyReport as Report, fantasyReport as report } from "./page.ts";
