/** The page's side of web/offline/service_worker.js. */

const SCRIPT = 'service_worker.js';
const CHECK_MS = 60 * 60 * 1000;

/** @returns {ServiceWorkerContainer | undefined} Absent on plain HTTP, and where storage is off. */
function workers() {
  try {
    return navigator.serviceWorker;
  } catch {
    return undefined;
  }
}

/**
 * Has the site kept for visits without a network. Where that fails, it works online as before.
 * @param {() => void} onRelease Called once a reload would open a newer release.
 */
export async function keepOffline(onRelease) {
  const container = workers();
  const release = new URL('.', import.meta.url).href;
  container?.addEventListener('message', ({ data }) => data !== release && onRelease());
  container?.startMessages();
  const registration = await container?.register(SCRIPT).catch(() => undefined);
  if (!registration) return;
  // Without a network the check fails, and all stays as it is.
  const check = () => checkHost(registration).catch(() => {});
  setInterval(check, CHECK_MS);
  await check();
}

/**
 * Looks for a new release. If another site has taken the address, as happens on localhost, the
 * offline copy gives way to it.
 * @param {ServiceWorkerRegistration} registration
 */
async function checkHost(registration) {
  const { ok, status, headers } = await fetch(SCRIPT, { cache: 'no-cache' });
  const gone = status === 404 || (ok && headers.get('Content-Type')?.startsWith('text/html'));
  await (gone ? registration.unregister() : registration.update());
}
