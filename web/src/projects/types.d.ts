// What is kept of a project. docs/storage.md describes the stored form.

import type { Summary } from '../wasm/app.js';

/** Names one state of a project's list. A better layout for the same list is no new revision. */
export interface Revision {
  /** Random, and new each time a tab takes the project from storage. */
  writer: string;
  /** How many edits that writer has saved. */
  count: number;
}

/** A project without its work, which can be large and is kept apart. */
export interface Entry extends Summary {
  id: string;
  name: string;
  /** Of the last edit, in milliseconds since 1970. */
  modified: number;
  /** When it was deleted, or 0. */
  deleted: number;
  revision: Revision;
}

export interface Saved {
  entry: Entry;
  /** As ui/state/list/saved_work.hpp writes it. */
  work: string;
}

/** A save that is on its way. */
export interface Change extends Saved {
  /** Who saves it. It is not the revision's writer if only the layout is new. */
  writer: string;
  /** The revision that the writer started from; null for a new project. */
  base: Revision | null;
  /** False if only the layout is new. */
  edited: boolean;
}

/** The two object stores, within one transaction. */
export interface Tables {
  entries(): Promise<Entry[]>;
  entry(id: string): Promise<Entry | undefined>;
  work(id: string): Promise<string | undefined>;
  put(entry: Entry, work?: string): void;
  erase(id: string): void;
}
