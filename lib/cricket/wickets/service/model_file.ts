/** The trained model, as a file of its own, so that training need not wait for the service. */
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeAtomic } from "../../../io/bytes/atomic.ts";
import { DugoutError } from "../../../io/errors.ts";
import { parseJson } from "../../../io/bytes/json.ts";
import { workspacePath } from "../../../io/workspace.ts";
import { checksumOf } from "../../../store/database.ts";
import type { Model } from "../train.ts";

/** Raise it when the features or the model's layout change. */
const FORMAT_VERSION = 2;
const FILE_NAME = "wickets_model.json";

/** The store's folder, which need not exist yet. */
export function storeFolder(folder = workspacePath("data", "store")): string {
  if (!statSync(folder, { throwIfNoEntry: false })?.isFile()) return folder;
  throw new DugoutError(`${folder} is a file, but a store is a folder.`);
}

/** A checksum, which also tells which model made a prediction. */
export function modelId(model: Model): string {
  return checksumOf(JSON.stringify(model)).toString(16).padStart(8, "0");
}

/** Saves the model in place of any other, and gives the file's path. */
export async function saveModel(folder: string, model: Model): Promise<string> {
  const file = join(folder, FILE_NAME);
  await writeAtomic(file, JSON.stringify({ version: FORMAT_VERSION, id: modelId(model), model }));
  return file;
}

/** The saved model, or null if none has been trained. */
export function loadModel(folder: string): Model | null {
  const file = join(folder, FILE_NAME);
  if (!existsSync(file)) return null;
  const remedy = "It was left as it is; make a new one with: dugout cricket wickets train";
  const { version, id, model } = Object(parseJson(Deno.readTextFileSync(file), file));
  if (typeof version === "number" && version !== FORMAT_VERSION) {
    throw new DugoutError(
      `${file} has format ${version}, and this Dugout reads format ${FORMAT_VERSION}. ${remedy}`,
    );
  }
  if (model && modelId(model) === id) return model;
  throw new DugoutError(`${file} is damaged (wrong checksum). ${remedy}`);
}
