import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Metafile } from 'esbuild';

/** The window's page. It names the chunks that its script imports, so all are fetched at once. */
export function firstPage({ outputs }: Metafile): string {
  const needed = new Set(['dist/renderer/main.js']);
  for (const file of needed) {
    for (const { path, kind } of outputs[file].imports)
      if (kind === 'import-statement') needed.add(path);
  }
  const links = [...needed].map((file) => `<link rel="modulepreload" href="${basename(file)}" />`);
  return readFileSync('renderer/index.html', 'utf8').replace('</head>', `${links.join('')}$&`);
}
