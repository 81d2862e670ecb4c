/**
 * Keeps one whole release for visits without a network.
 *
 * Every file but the page lies in a folder named after its release, so a page can only ever load
 * files of its own. A new release takes over once all of its files have arrived intact. Older ones
 * stay while a tab may still need them.
 */

/** @type {{folder: string, files: Record<string, string>}} Paths with their hashes. */
const RELEASE = JSON.parse('{{release}}');

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = worker.registration.scope;
/** Other sites may share the origin, and so its caches. */
const prefix = `packproof ${home} `;
const cacheName = prefix + RELEASE.folder;

async function install() {
  // All or nothing: a file that is missing or of another release fails the whole.
  const requests = Object.entries(RELEASE.files).map(
    ([path, integrity]) =>
      new Request(home + path, { integrity, cache: path ? 'default' : 'no-cache' }),
  );
  await (await caches.open(cacheName)).addAll(requests);
  await worker.skipWaiting();
}

async function tabs() {
  const all = await worker.clients.matchAll({ includeUncontrolled: true });
  return all.filter(({ url }) => url.startsWith(home));
}

async function activate() {
  await worker.clients.claim();
  for (const tab of await tabs()) tab.postMessage(home + RELEASE.folder);
}

/** @param {string} opening The id of the tab that is being opened. */
async function dropOldReleases(opening) {
  const others = (await tabs()).filter(({ id }) => id !== opening);
  if (others.length > 0) return;
  // Caches are listed as they were made, so one that is being filled comes after ours.
  const names = await caches.keys();
  for (const name of names.slice(0, Math.max(0, names.indexOf(cacheName)))) {
    if (name.startsWith(prefix)) await caches.delete(name);
  }
}

/**
 * @param {Request} request
 * @param {boolean} isPage
 */
async function answer(request, isPage) {
  const kept = isPage
    ? await caches.match(home, { cacheName, ignoreVary: true })
    : await caches.match(request, { ignoreVary: true });
  return kept ?? fetch(request);
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const path = request.url.slice(home.length).replace(/[?#].*/, '');
  if (request.method !== 'GET' || !request.url.startsWith(home)) return;
  const isPage = path === '' || path === 'index.html';
  event.respondWith(answer(request, isPage));
  if (isPage) event.waitUntil(dropOldReleases(event.resultingClientId));
});
