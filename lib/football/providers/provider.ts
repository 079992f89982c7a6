import type { Input } from "../../io/bytes/inputs.ts";
import type { DateOrder } from "../../io/tables/dates.ts";
import type { Sheet } from "../model/match.ts";
import type { Feed, FeedItem } from "./item.ts";

/** A file among the sources, wherever it lay: alone, in a folder or in an archive. */
export interface SourceFile extends Input {
  /** Whether the user named it, so that it is an error, and no mere notice, if it cannot be used. */
  named: boolean;
  /** Its first few thousand characters. Empty for a pipe, which can be read only once. */
  head(): Promise<string>;
}

/** What a provider is told of the user's wishes. */
export interface ReadOptions {
  competitions?: readonly string[];
  seasons?: readonly string[];
  dateOrder?: DateOrder;
  onNotice(message: string): void;
}

/** What some files hold. */
export interface Reading {
  /** Read at once, so that a bad one is refused before anything is written. */
  roster: FeedItem[];
  feeds: Feed[];
  /** The competitions that `options.competitions` can choose. An unknown one may be another's. */
  competitions?: { has(name: string): boolean; names: string[] };
  /** Whether `options.seasons` was heeded. */
  choosesSeasons?: boolean;
  /** The files behind those of the feeds that are in the live stream's format. */
  streams?: SourceFile[];
}

/** A source of match data. Its quirks end in its folder. */
export interface Provider {
  /** What `Sheet.provider` holds. Stores keep it, so it never changes. */
  id: string;
  /** As people write it. */
  name: string;
  /** Those of `files` that are its own. It sees them all, since a match may be several. */
  recognises(files: readonly SourceFile[]): Promise<SourceFile[]>;
  /** Its files in the smallest sets that can be read alone, such as a match's. Without it, one set. */
  groups?(files: readonly SourceFile[]): Promise<SourceFile[][]>;
  /** Opens the files that it recognised, of which there is at least one. */
  read(files: readonly SourceFile[], options: ReadOptions): Promise<Reading>;
  /** Whom to credit for a match, where that is more than `name`. */
  credit?(sheet: Sheet): string | undefined;
  /** What it asks of those who publish, where that includes showing its logo. */
  logoTerms?: string;
}
