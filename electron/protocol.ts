import { join } from 'node:path';
import { app, protocol, session, shell } from 'electron';
import { readPage, TILE_SERVER } from '../src/app/pages';
import { VERSION } from '../src/app/version';

const SCHEME = 'soonest';
export const APP_URL = `${SCHEME}://app/`;

/** The only pages outside the app that it links to: the credits of the map. */
const OUTSIDE_HOSTS = ['www.openstreetmap.org', 'leafletjs.com'];
const PERMISSIONS = ['clipboard-read', 'clipboard-sanitized-write'];

/** Call before Electron is ready. No window may leave its page or open another. */
export function confineWindows(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  // Spell-checking would download dictionaries.
  app.on('session-created', (created) => created.setSpellCheckerLanguages([]));
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-navigate', (event, url) => {
      if (url === APP_URL) return;
      event.preventDefault();
      openOutside(url);
    });
    contents.setWindowOpenHandler(({ url }) => {
      openOutside(url);
      return { action: 'deny' };
    });
  });
}

/** Serves the built screen at `APP_URL`. */
export function servePages(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const name = new URL(url).pathname.slice(1);
    const page = await readPage(join(__dirname, '../renderer'), name);
    return new Response(page?.body, page ? { headers: page.headers } : { status: 404 });
  });
  const { defaultSession } = session;
  defaultSession.setPermissionCheckHandler((_, permission) => PERMISSIONS.includes(permission));
  defaultSession.setPermissionRequestHandler((_, permission, answer) =>
    answer(PERMISSIONS.includes(permission)),
  );
  // OpenStreetMap's tile policy asks each app to name itself.
  defaultSession.webRequest.onBeforeSendHeaders({ urls: [`${TILE_SERVER}/*`] }, (details, send) => {
    const agent = `Soonest/${VERSION} (desktop route planner)`;
    send({ requestHeaders: { ...details.requestHeaders, 'User-Agent': agent } });
  });
}

function openOutside(url: string): void {
  if (OUTSIDE_HOSTS.some((host) => `${url}/`.startsWith(`https://${host}/`))) {
    void shell.openExternal(url);
  }
}
