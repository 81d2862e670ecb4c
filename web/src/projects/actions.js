import { describe } from '../loading.js';
import { readBackup, writeBackup } from './backup.js';
import { randomId } from './revisions.js';
import { creation } from './store.js';

/** @import { App } from '../wasm/app.js' */
/** @import { Autosave } from './autosave.js' */
/** @import { ProjectStore } from './store.js' */
/** @import { Saved } from './types.js' */
/** @typedef {(name: string, type: string, bytes: Uint8Array<ArrayBuffer>) => void} SaveFile */

/** @param {number} count */
const projects = (count) => `${count} project${count === 1 ? '' : 's'}`;

/** Carries out what the user asks for on the Projects screen. */
export class ProjectActions {
  #app;
  #store;
  #autosave;
  #saveFile;
  #changed;

  /**
   * @param {App} app
   * @param {ProjectStore} store
   * @param {Autosave} autosave
   * @param {{saveFile: SaveFile, changed: () => void}} page
   */
  constructor(app, store, autosave, { saveFile, changed }) {
    this.#app = app;
    this.#store = store;
    this.#autosave = autosave;
    this.#saveFile = saveFile;
    this.#changed = changed;
  }

  /**
   * @param {number} action As `ProjectAction` in ui/state/page/host.hpp.
   * @param {string} id
   * @param {string} name
   */
  async perform(action, id, name) {
    /** @type {[string, () => Promise<unknown>][]} */
    const actions = [
      ['open the project', () => this.#open(id)],
      ['rename the project', () => this.#store.amend(id, { name })],
      ['copy the project', () => this.#copy(id, name)],
      ['delete the project', () => this.#store.amend(id, { deleted: Date.now() })],
      ['restore the project', () => this.#store.amend(id, { deleted: 0 })],
      ['delete the project', () => this.#store.erase(id)],
      ['export the project', () => this.#export(id, name)],
      ['export the projects', () => this.#exportAll()],
    ];
    const [aim, run] = actions[action] ?? [];
    this.#autosave.flush();
    try {
      await run?.();
    } catch (error) {
      this.#app.notify(`Could not ${aim}: ${describe(error)}.`, true);
    }
    this.#changed();
  }

  /**
   * Adds the projects of a backup, but for those that are here already. It overwrites none.
   * @param {Blob} file
   */
  async restore(file) {
    const incoming = await readBackup(file);
    this.#autosave.flush();
    const here = await this.#readAll();
    const names = new Set(here.map(({ entry }) => entry.name));
    /** @type {string[]} */
    const unreadable = [];
    let added = 0;
    for (const { name, modified, work } of incoming) {
      if (here.some((saved) => saved.work === work && saved.entry.name.startsWith(name))) continue;
      const summary = this.#app.describeWork(work);
      if (!summary) {
        unreadable.push(`"${name}"`);
        continue;
      }
      const free = names.has(name) ? `${name} (from the backup)` : name;
      await this.#store.save(creation({ ...summary, id: randomId(), name: free, modified }, work));
      ++added;
    }
    const known = incoming.length - added - unreadable.length;
    const sentences = [`Added ${projects(added)} from the backup.`];
    if (known > 0)
      sentences.push(`${projects(known)} ${known === 1 ? 'was' : 'were'} here already.`);
    if (unreadable.length > 0)
      sentences.push(`Damaged or from a newer release, and left out: ${unreadable.join(', ')}.`);
    this.#app.notify(sentences.join(' '), unreadable.length > 0);
  }

  /** @param {string} id */
  async #open(id) {
    if (!this.#autosave.open(await this.#store.read(id)))
      throw new Error('it is damaged or from a newer release, and is kept as it is');
    this.#app.solveOrProve();
  }

  /**
   * @param {string} id
   * @param {string} name
   */
  async #copy(id, name) {
    const { entry, work } = await this.#store.read(id);
    await this.#store.save(
      creation({ ...entry, id: randomId(), name, modified: Date.now() }, work),
    );
  }

  /**
   * @param {string} id
   * @param {string} file
   */
  async #export(id, file) {
    const saved = await this.#store.read(id);
    if (!this.#app.sendProjectFile(saved.entry.name, saved.work)) this.#sendBackup(file, [saved]);
  }

  async #exportAll() {
    const now = new Date();
    const day = [now.getFullYear(), now.getMonth() + 1, now.getDate()]
      .map((part) => String(part).padStart(2, '0'))
      .join('-');
    this.#sendBackup(`Packproof projects ${day}.json`, await this.#readAll());
  }

  /** @returns {Promise<Saved[]>} */
  async #readAll() {
    const entries = (await this.#store.list()).filter((entry) => !entry.deleted);
    return Promise.all(entries.map(({ id }) => this.#store.read(id)));
  }

  /**
   * @param {string} file
   * @param {Saved[]} saved
   */
  #sendBackup(file, saved) {
    const text = writeBackup(this.#app, saved);
    this.#saveFile(file, 'application/json', new TextEncoder().encode(text));
  }
}
