import type { Command } from "commander";
import { warn } from "../print.ts";
import {
  fetchFiles,
  printSaved,
  type RemoteFile,
  setFolder,
  type SetOptions,
  setOptions,
  shellPath,
} from "./shared.ts";

const BASE_URL = "https://ndownloader.figshare.com/files";

const FILES: readonly RemoteFile[] = [
  { name: "players.json", address: "15073721" },
  { name: "teams.json", address: "15073697" },
  { name: "matches.zip", address: "14464622" },
  { name: "events.zip", address: "14464685" },
];

const CREDIT = "Luca Pappalardo and Emanuele Massucco, Soccer match event dataset (Wyscout). " +
  "Licence: CC BY 4.0, so credit them wherever you publish from it.";

/** `dugout download wyscout` */
export function define(command: Command): void {
  command.description("football events: five leagues of 2017/18, Euro 2016 and World Cup 2018");
  setOptions(command, BASE_URL, "download wyscout").action(async (options: SetOptions) => {
    warn(CREDIT);
    const folder = setFolder("wyscout", options);
    const files = await fetchFiles(FILES, folder, options);
    const next = `dugout ingest ${shellPath(folder)} --competition England`;
    printSaved(options, { folder, files, credit: CREDIT, next });
  });
}
