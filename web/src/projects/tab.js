/** What a tab has open, so that a reload opens the same. */

import { Store } from '../store.js';

/** @import { Project } from '../wasm/app.js' */

/**
 * @typedef {object} Tab
 * @property {Project} project
 * @property {string} fragment The link to it that the address shows, or none.
 * @property {string} [writer] For a project: as whom the tab saved it.
 * @property {string} [work] For a list that is no project.
 */

// As `Origin` in ui/state/list/project.hpp.
export const OWN = 0;
export const LINK = 1;

const VERSION = 1;
const session = new Store('sessionStorage');

/** @param {Tab} tab */
export function rememberTab(tab) {
  // If the work is too large, a reload must not bring back an older state: the link in the address
  // opens it again.
  if (!session.setJson('tab', VERSION, tab)) session.remove('tab');
}

/** @returns {Tab | undefined} */
export function recallTab() {
  const tab = session.getJson('tab', VERSION);
  return typeof tab?.project?.id === 'string' && typeof tab.project.name === 'string'
    ? tab
    : undefined;
}
