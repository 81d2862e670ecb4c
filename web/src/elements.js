/** The parts of shell.html that scripts touch. */

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
function element(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no #${id}`);
  return found;
}

export const canvas = element('canvas', HTMLCanvasElement);
export const typingField = element('typing', HTMLTextAreaElement);
export const status = element('status', HTMLElement);
export const problem = element('problem', HTMLElement);
export const progress = element('progress', HTMLProgressElement);
export const mirror = element('mirror', HTMLElement);
export const focusLine = element('focus', HTMLElement);
export const itemsField = element('items', HTMLTextAreaElement);

/**
 * Replaces the canvas by a message. An empty one brings the canvas back.
 * @param {string} message
 */
export function showProblem(message) {
  problem.textContent = message;
  document.body.dataset.state = message ? 'problem' : 'ready';
}
