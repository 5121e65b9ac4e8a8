import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const SOURCE = 'kernel';
const OUTPUT = 'src/solver/kernel-bytes.js';
const FLAGS =
  '--optimizeLevel 2 --shrinkLevel 0 --runtime stub --noAssert --enable simd --use abort=';

/** Compiles kernel/ to WebAssembly inside a module that any bundler or test runner can import. */
export default async function buildKernel(): Promise<void> {
  const hash = createHash('sha256').update(FLAGS);
  for (const name of readdirSync(SOURCE).sort()) hash.update(readFileSync(`${SOURCE}/${name}`));
  const stamp = `// Built from ${SOURCE}/ (${hash.digest('hex')}).\n`;
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, 'utf8').startsWith(stamp)) return;

  const { main } = await import('assemblyscript/asc');
  const { error, stderr } = await main(
    [`${SOURCE}/index.ts`, '--outFile', 'kernel.wasm', ...FLAGS.split(' ')],
    {
      // TypeScript's tools cannot parse a decorator on a function, so the source has it as a comment.
      readFile: (name) =>
        existsSync(name) ? readFileSync(name, 'utf8').replaceAll('// @inline', '@inline') : null,
      writeFile: (_name, bytes) =>
        writeFileSync(
          OUTPUT,
          `${stamp}export const KERNEL_BASE64 = '${Buffer.from(bytes).toString('base64')}';\n`,
        ),
    },
  );
  if (error) throw new Error(`The kernel did not compile:\n${stderr.toString()}`);
}
