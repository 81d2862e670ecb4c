/** The page's side of web/offline/service_worker.js. */

const CHECK_MS = 60 * 60 * 1000;

/** @returns {ServiceWorkerContainer | undefined} Absent on plain HTTP, and where storage is off. */
function workers() {
  try {
    return navigator.serviceWorker;
  } catch {
    return undefined;
  }
}

/** @returns {boolean} Whether this page came from the offline copy. */
export function isKeptOffline() {
  return Boolean(workers()?.controller);
}

/**
 * Has the site kept for visits without a network. Where that fails, it works online as before.
 * @param {() => void} onRelease Called once a reload would open a newer release.
 */
export async function keepOffline(onRelease) {
  const container = workers();
  const release = new URL('.', import.meta.url).href;
  container?.addEventListener('message', ({ data }) => data !== release && onRelease());
  try {
    const registration = await container?.register('service_worker.js');
    container?.startMessages();
    setInterval(() => registration?.update().catch(() => {}), CHECK_MS);
    await registration?.update();
  } catch {
    // Offline, or not allowed.
  }
}
