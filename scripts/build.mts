import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { buildInChunks } from './build-in-chunks.mjs';
import buildKernel from './build-kernel.mjs';
import { firstPage } from './first-page.mjs';
import { licencesOf } from './licences.mjs';
import { asideEntries, setAside } from './set-aside.mjs';
import { writeTowns } from './towns.mjs';

// The targets are those of the oldest Electron that the tests run on.

/** These load a binary from beside their code, so they are shipped whole. */
const UNBUNDLED = ['better-sqlite3', 'highs'];

const forNode: BuildOptions = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node18',
  // `import()` becomes a lazy `require`, which works inside Electron's archive too.
  supported: { 'dynamic-import': false },
  mainFields: ['module', 'main'],
  external: ['electron', ...UNBUNDLED],
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  // Names are kept, so that a stack in the log can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  metafile: true,
  logLevel: 'warning',
};

const forWindow: BuildOptions = {
  entryPoints: ['renderer/main.tsx'],
  bundle: true,
  format: 'esm',
  splitting: true,
  target: ['chrome114', 'firefox115', 'safari16.4'],
  outdir: 'dist/renderer',
  loader: { '.png': 'dataurl', '.svg': 'dataurl', '.woff2': 'dataurl' },
  minify: true,
  metafile: true,
  logLevel: 'warning',
};

await buildKernel();
rmSync('dist', { recursive: true, force: true });
const builds = await Promise.all([
  build(forWindow),
  buildInChunks({
    ...forNode,
    entryPoints: { cli: 'src/cli/main.ts' },
    chunkNames: 'cli-[name]-[hash]',
    plugins: [setAside('./lib')],
  }),
  build({
    ...forNode,
    entryPoints: { index: 'src/index.ts', worker: 'src/app/thread-worker.ts' },
    plugins: [setAside('./lib')],
  }),
  buildInChunks({
    ...forNode,
    entryPoints: ['electron/main.ts'],
    outdir: 'dist/electron',
    plugins: [setAside('../lib')],
  }),
  build({
    ...forNode,
    entryPoints: ['electron/preload.ts', 'electron/worker.ts'],
    outdir: 'dist/electron',
    plugins: [setAside('../lib')],
  }),
  build({
    ...forNode,
    entryPoints: ['src/app/data-tasks.ts', 'src/app/method-tasks.ts'],
    outdir: 'dist/lib',
    plugins: [setAside('.')],
  }),
]).catch(() => process.exit(1));
builds.push(
  await build({
    ...forNode,
    entryPoints: asideEntries,
    outdir: 'dist/lib',
    loader: { '.json': 'copy' },
  }),
);
cpSync('src/messages/catalogs', 'dist/lib/catalogs', { recursive: true });
writeFileSync('dist/renderer/index.html', firstPage(builds[0].metafile!));
cpSync('assets/icon.png', 'dist/renderer/icon.png');
writeTowns('dist/towns.tsv.gz');
const bundles = builds.map(({ metafile }) => metafile!);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf(bundles, UNBUNDLED));
