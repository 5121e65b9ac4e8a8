import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build, transform, type BuildOptions, type BuildResult } from 'esbuild';

/**
 * Builds CommonJS in which each `import()` has files of its own, so that a process reads only the
 * code that it runs. esbuild splits only ES modules, so each chunk is converted afterwards.
 *
 * Chunks lie beside their entry, which keeps `__dirname` the same for all. A call from one chunk to
 * another passes through a getter, so this is not for the workers' inner loops.
 */
export async function buildInChunks(options: BuildOptions): Promise<BuildResult> {
  const { target, supported, minifyWhitespace, lineLimit } = options;
  const result = await build({
    ...options,
    format: 'esm',
    splitting: true,
    supported: {},
    write: false,
  });
  await Promise.all(
    result.outputFiles.map(async ({ path, text }) => {
      const { code } = await transform(text, {
        format: 'cjs',
        banner: '"use strict";',
        target,
        supported,
        minifyWhitespace,
        lineLimit,
      });
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
    }),
  );
  return result;
}
