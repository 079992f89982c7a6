import type { Season } from "../football/season.ts";
import type { Context, Sources } from "./kind.ts";

/** A context with a memory of its own. */
export function createContext(season: () => Promise<Season>, sources: Sources = {}): Context {
  const memory = new Map<string, Promise<unknown>>();
  return {
    season,
    sources,
    cached<T>(key: string, make: () => T | Promise<T>): Promise<T> {
      if (!memory.has(key)) {
        const made = Promise.resolve().then(make);
        made.catch(() => memory.delete(key));
        memory.set(key, made);
      }
      return memory.get(key) as Promise<T>;
    },
  };
}
