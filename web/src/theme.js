import { Store } from './store.js';

/** Light or dark: the system's choice, unless the user has made one here. */
export class Theme {
  #store = new Store('localStorage');
  #system = matchMedia('(prefers-color-scheme: dark)');
  #choice = this.#store.get('theme');

  /** @param {() => void} changed */
  constructor(changed) {
    this.#system.addEventListener('change', changed);
  }

  get dark() {
    return this.#choice === null ? this.#system.matches : this.#choice === 'dark';
  }

  /** @param {boolean} dark */
  choose(dark) {
    this.#choice = dark ? 'dark' : 'light';
    this.#store.set('theme', this.#choice);
  }
}
