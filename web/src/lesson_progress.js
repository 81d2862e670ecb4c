import { Store } from './store.js';

/** As in ui/state/learn/course.cpp: this, then the id of each passed lesson and a comma. */
const VERSION = '1:';

/** The lessons that were passed, in any tab. */
export class LessonProgress {
  #local = new Store('localStorage');

  load() {
    return this.#local.get('lessons') ?? '';
  }

  /** @param {string} progress As far as this tab knows it. */
  save(progress) {
    const stored = this.load() || VERSION;
    if (!stored.startsWith(VERSION)) return;
    const ids = [stored, progress].flatMap((text) => text.slice(VERSION.length).split(','));
    const passed = [...new Set(ids)].filter(Boolean).sort();
    this.#local.set('lessons', VERSION + passed.map((id) => `${id},`).join(''));
  }
}
