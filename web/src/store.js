/** Browser storage that may be full, or forbidden altogether. */
export class Store {
  #kind;

  /** @param {'localStorage' | 'sessionStorage'} kind */
  constructor(kind) {
    this.#kind = kind;
  }

  /**
   * @param {string} key
   * @returns {string | null}
   */
  get(key) {
    try {
      return window[this.#kind].getItem(`packproof.${key}`);
    } catch {
      return null;
    }
  }

  /**
   * @param {string} key
   * @param {string} value
   * @returns {boolean} Whether it was stored.
   */
  set(key, value) {
    try {
      window[this.#kind].setItem(`packproof.${key}`, value);
      return true;
    } catch {
      return false;
    }
  }
}
