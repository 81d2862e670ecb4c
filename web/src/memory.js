import { Store } from './store.js';

/** @import { App } from './wasm/app.js' */

/** Addresses of other screens than Solve. They hold none of the user's work. */
const PLACE = /^#(compare$|steps$|learn($|=)|play=)/;

const SAVE_DELAY_MS = 400;
/** Saving a long list takes a while, so it may use only a small part of the time. */
const SAVE_DELAY_PER_COST = 30;

/**
 * Keeps the work across reloads and visits, and the address in step with it.
 *
 * Each tab saves to its own session, so tabs do not disturb one another. The lasting copy takes
 * only the user's own work: looking at somebody's link does not replace it.
 */
export class Memory {
  #app;
  #changed;
  #tab = new Store('sessionStorage');
  #lasting = new Store('localStorage');
  /** The link that the work came from, until it is edited. */
  #fragment = '';
  #own = false;
  #openingLink = false;
  #warned = false;
  #delay = SAVE_DELAY_MS;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * @param {App} app
   * @param {() => void} changed Called after anything here has changed the app.
   */
  constructor(app, changed) {
    this.#app = app;
    this.#changed = changed;
    addEventListener('pagehide', () => this.#flush());
    document.addEventListener('visibilitychange', () => this.#flush());
    addEventListener('hashchange', () => {
      if (!PLACE.test(location.hash)) this.#followAddress();
      app.followPlace(location.hash);
      changed();
    });
  }

  /**
   * Opens the link in the address, else the saved work, else the example.
   * @param {string} example
   */
  open(example) {
    const inTab = this.#tab.get('work');
    const saved = inTab ?? this.#lasting.get('work');
    const restored = saved !== null && this.#app.restore(saved);
    if (restored && inTab !== null) this.#fragment = this.#tab.get('fragment') ?? '';
    const place = PLACE.test(location.hash) ? location.hash : '';
    if (!place && location.hash.length > 1 && location.hash !== this.#fragment)
      this.#followAddress();
    else if (restored) this.#app.solveIfUnsolved();
    else this.#app.openExample(example);
    if (place) this.#app.followPlace(place);

    if (saved !== null && !restored) {
      this.#lasting.set('unreadable-work', saved);
      this.#app.notify(
        'Your saved work is damaged or from a newer release, and could not be opened. ' +
          "It is kept in this browser's storage as packproof.unreadable-work.",
        true,
      );
    }
  }

  /** @param {boolean} edited Whether the items or settings changed, not just the layout. */
  noteChange(edited) {
    if (edited && !this.#openingLink) {
      this.#own = true;
      if (location.hash !== '' && !PLACE.test(location.hash))
        history.replaceState(null, '', location.pathname + location.search);
      this.#fragment = '';
    }
    this.#timer ??= setTimeout(() => this.#flush(), this.#delay);
  }

  /** @param {string} fragment A link to the present work, to show in the address. */
  showLink(fragment) {
    history.replaceState(null, '', fragment);
    if (PLACE.test(fragment)) return;
    this.#fragment = location.hash;
    this.noteChange(false);
  }

  /** @param {string} fragment Of another screen, or empty for Solve. */
  showPlace(fragment) {
    history.pushState(null, '', location.pathname + location.search + (fragment || this.#fragment));
  }

  #followAddress() {
    if (location.hash.length <= 1 || location.hash === this.#fragment) return;
    this.#flush();
    this.#openingLink = true;
    if (this.#app.openLink(location.hash)) {
      this.#fragment = location.hash;
      this.#own = false;
    }
    this.#openingLink = false;
  }

  #flush() {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const start = performance.now();
    const work = this.#app.savedWork();
    let stored = this.#tab.set('work', work) && this.#tab.set('fragment', this.#fragment);
    // Work that was restored and only searched further is still the lasting copy's.
    if (this.#own || this.#fragment === '' || this.#lasting.get('work') === null) {
      stored = this.#lasting.set('work', work) && stored;
    }
    this.#delay = Math.max(SAVE_DELAY_MS, SAVE_DELAY_PER_COST * (performance.now() - start));
    if (!stored && !this.#warned) {
      this.#app.notify(
        "This browser's storage is full or turned off, so a reload will lose this work.",
        true,
      );
      this.#changed();
    }
    this.#warned = !stored;
  }
}
