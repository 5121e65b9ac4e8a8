import { BrowserWindow, session } from 'electron';
import type { PaperSize } from '../src/app/desktop-bridge';
import { t } from '../src/messages';

const PAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

/** Pages being printed, by address. A data URL would end at 2 MB. */
const pages = new Map<string, string>();
let pagesMade = 0;

export function pdfOf(html: string, pageSize: PaperSize): Promise<Uint8Array> {
  return withPage(html, ({ webContents }) =>
    webContents.printToPDF({ pageSize, printBackground: true, preferCSSPageSize: true }),
  );
}

/** Resolves when the print dialog closes: to false if the planner cancelled. */
export async function printPage(html: string, pageSize: PaperSize): Promise<boolean> {
  const { printed, reason } = await withPage(html, ({ webContents }) => {
    return new Promise<{ printed: boolean; reason: string }>((resolve) => {
      webContents.print({ pageSize, printBackground: true }, (printed, reason) =>
        resolve({ printed, reason }),
      );
    });
  });
  if (printed || /cancel/i.test(reason)) return printed;
  throw new Error(
    t('Printing failed ({reason}). Check the printer, or save as PDF instead.', { reason }),
  );
}

/** Lays the page out in a hidden window that runs no script and reaches no network. */
async function withPage<Result>(
  html: string,
  work: (window: BrowserWindow) => Promise<Result>,
): Promise<Result> {
  const printing = session.fromPartition('printing');
  if (pagesMade === 0) {
    const headers = {
      'Content-Type': 'text/html; charset=utf-8',
      'Content-Security-Policy': PAGE_POLICY,
    };
    printing.protocol.handle('soonest', ({ url }) => new Response(pages.get(url), { headers }));
  }
  const url = `soonest://print/${pagesMade++}`;
  const window = new BrowserWindow({
    show: false,
    webPreferences: { session: printing, sandbox: true, javascript: false, spellcheck: false },
  });
  pages.set(url, html);
  try {
    await window.loadURL(url);
    return await work(window);
  } finally {
    pages.delete(url);
    window.destroy();
  }
}
