import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Metafile } from 'esbuild';

/** The licence of every package that is bundled or shipped, which must travel with its code. */
export function licencesOf(bundles: Metafile[], shipped: string[]): string {
  const folders = new Set(shipped.map((name) => join('node_modules', name)));
  for (const input of bundles.flatMap(({ inputs }) => Object.keys(inputs))) {
    const folder = /^[^:]*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
    if (folder) folders.add(folder);
  }
  return [...folders]
    .map(licenceOf)
    .sort()
    .join(`\n\n${'-'.repeat(80)}\n\n`);
}

function licenceOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name),
  );
  return [`${name} ${version} (${license})`, ...files.map((file) => read(file.name))].join('\n\n');
}
