import { Database } from './database.js';
import { Outbox } from './outbox.js';
import { apply } from './revisions.js';

/** @import { Change, Entry, Saved, Tables } from './types.js' */

/** As Projects::kDaysUntilErased in ui/state/projects/projects.hpp. */
const DAYS_UNTIL_ERASED = 30;
const DAY_MS = 24 * 60 * 60 * 1000;

/** As `Storage` in ui/state/list/project_list.hpp. */
export const STORAGE = { evictable: 0, persistent: 1, limited: 2, failing: 3 };

/** @returns {BroadcastChannel | undefined} None where storage is forbidden. */
function openChannel() {
  try {
    return new BroadcastChannel('packproof.projects');
  } catch {
    return undefined;
  }
}

/**
 * The projects of this browser, as all its tabs share them.
 *
 * Operations run one after another, in the order asked. Saving never throws: what the database
 * does not take stays in the outbox, where it is still listed and read, and is tried again.
 */
export class ProjectStore {
  /** Called when this tab or another has changed something. */
  onChange = () => {};
  /** @type {{change: Change, copy: Entry}[]} Changes that had to become copies, for taking. */
  copies = [];

  #database = new Database();
  #outbox = new Outbox();
  #channel = openChannel();
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #readable = true;
  #writable = true;
  #noted = true;
  #persistent = false;
  #askedToPersist = false;

  constructor() {
    this.#channel?.addEventListener('message', () => this.onChange());
    void this.#inTurn(() => this.#drain());
    this.#checkPersistence((storage) => storage.persisted());
  }

  /** @returns {number} One of STORAGE. */
  get state() {
    if (!this.#writable && !this.#noted) return STORAGE.failing;
    if (!this.#readable || !this.#writable) return STORAGE.limited;
    return this.#persistent ? STORAGE.persistent : STORAGE.evictable;
  }

  /** Whether a project that `list` left out is really gone. */
  get listsAll() {
    return this.#readable;
  }

  /** @param {string} id */
  isWaiting(id) {
    return this.#outbox.latest(id) !== undefined || this.#outbox.amendments.has(id);
  }

  /** @returns {boolean} Whether every edit would outlast the page, were it closed now. */
  prepareToClose() {
    return this.#outbox.noteAll();
  }

  /** @returns {Promise<Entry[]>} The latest edit first. */
  list() {
    return this.#inTurn(async () => {
      const stored = await this.#database
        .transact('readonly', (tables) => tables.entries())
        .catch(() => undefined);
      this.#readable = stored !== undefined;
      const entries = new Map(stored?.map((entry) => [entry.id, entry]));
      for (const { entry, edited } of this.#outbox.changes) {
        if (edited)
          entries.set(entry.id, { ...entry, name: entries.get(entry.id)?.name ?? entry.name });
      }
      return [...entries.values()]
        .map((entry) => this.#amended(entry))
        .sort((a, b) => b.modified - a.modified);
    });
  }

  /**
   * @param {string} id
   * @returns {Promise<Saved>}
   */
  read(id) {
    return this.#inTurn(async () => {
      const waiting = this.#outbox.latest(id);
      if (waiting?.edited) return { entry: this.#amended(waiting.entry), work: waiting.work };
      const [entry, work] = await this.#database.transact('readonly', (tables) =>
        Promise.all([tables.entry(id), tables.work(id)]),
      );
      if (!entry || work === undefined) throw new Error('it is no longer in this browser');
      return { entry: this.#amended(entry), work };
    });
  }

  /**
   * @param {Change} change
   * @returns {Promise<boolean>} Whether it is in the database.
   */
  save(change) {
    this.#outbox.add(change);
    if (!this.#askedToPersist && change.edited) {
      // Firefox puts this question to the user, so it waits until there is something to keep.
      this.#askedToPersist = true;
      this.#checkPersistence((storage) => storage.persist());
    }
    return this.#inTurn(() => this.#drain());
  }

  /**
   * Changes a project's name, or whether it is deleted. Its revision stays.
   * @param {string} id
   * @param {Partial<Entry>} fields
   */
  amend(id, fields) {
    this.#outbox.amend(id, fields);
    return this.#inTurn(() => this.#drain());
  }

  /** @param {string} id */
  erase(id) {
    const waiting = this.#outbox.latest(id) !== undefined;
    this.#outbox.drop(id);
    return this.#modify(waiting, async (tables) => tables.erase(id));
  }

  /** @param {Entry[]} entries As listed. */
  async eraseExpired(entries) {
    /** @param {Entry} [entry] */
    const expired = (entry) =>
      entry && entry.deleted > 0 && entry.deleted < Date.now() - DAYS_UNTIL_ERASED * DAY_MS;
    for (const { id } of entries.filter(expired)) {
      await this.#modify(true, async (tables) => {
        if (expired(await tables.entry(id))) tables.erase(id);
      });
    }
  }

  /**
   * @param {boolean} mayFail The database may never have had the project.
   * @param {(tables: Tables) => Promise<void>} action
   */
  #modify(mayFail, action) {
    return this.#inTurn(async () => {
      try {
        await this.#database.transact('readwrite', action);
      } catch (error) {
        if (!mayFail) throw error;
      }
      // Erasing may have made room.
      await this.#drain();
      this.#announce();
    });
  }

  /** @param {Entry} entry */
  #amended(entry) {
    return { ...entry, ...this.#outbox.amendments.get(entry.id) };
  }

  /** @returns {Promise<boolean>} Whether the database took all. */
  async #drain() {
    const { changes } = this.#outbox;
    const amendments = [...this.#outbox.amendments];
    let writable = true;
    const fail = () => (writable = false);
    for (const change of changes) await this.#write(change).catch(fail);
    for (const [id, fields] of amendments) await this.#writeAmendment(id, fields).catch(fail);
    this.#writable = writable;
    if (!writable) this.#noted = this.#outbox.noteAll();
    if (changes.length + amendments.length > 0) this.#announce();
    return writable;
  }

  /** @param {Change} change */
  async #write(change) {
    const entry = await this.#database.transact('readwrite', (tables) => apply(tables, change));
    if (entry.id !== change.entry.id) this.copies.push({ change, copy: entry });
    this.#outbox.settle(change);
  }

  /**
   * @param {string} id
   * @param {Partial<Entry>} fields
   */
  async #writeAmendment(id, fields) {
    const found = await this.#database.transact('readwrite', async (tables) => {
      const entry = await tables.entry(id);
      if (entry) tables.put({ ...entry, ...fields });
      return entry !== undefined;
    });
    // A project that still waits to be made keeps its amendment waiting too.
    if (found || !this.#outbox.latest(id)) this.#outbox.settleAmendment(id, fields);
  }

  #announce() {
    this.#channel?.postMessage(null);
    this.onChange();
  }

  /** @param {(storage: StorageManager) => Promise<boolean>} ask */
  #checkPersistence(ask) {
    // On plain HTTP there is no storage manager.
    Promise.resolve()
      .then(() => ask(navigator.storage))
      .then((persistent) => {
        if (!persistent) return;
        this.#persistent = true;
        this.onChange();
      })
      .catch(() => {});
  }

  /**
   * @template T
   * @param {() => Promise<T>} operation
   * @returns {Promise<T>}
   */
  #inTurn(operation) {
    const result = this.#queue.then(operation);
    this.#queue = result.catch(() => {});
    return result;
  }
}

/**
 * @param {Omit<Entry, 'deleted' | 'revision'>} entry
 * @param {string} work
 * @returns {Change} One that makes a new project. If the id is taken, it is that project's first
 *   revision, and so changes nothing.
 */
export function creation({ id, name, modified, labels, about, height }, work) {
  const revision = { writer: id, count: 1 };
  const entry = { id, name, modified, deleted: 0, revision, labels, about, height };
  return { entry, work, writer: id, base: null, edited: true };
}
