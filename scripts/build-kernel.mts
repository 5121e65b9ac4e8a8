import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const SOURCE = 'kernel';
const OUTPUT = 'src/solver/kernel-bytes.js';
/** Each entry file becomes a module of its own, exported under its name here. */
const ENTRIES = {
  KERNEL_BASE64: `${SOURCE}/index.ts`,
  FLEET_KERNEL_BASE64: `${SOURCE}/fleet/index.ts`,
  LATENESS_KERNEL_BASE64: `${SOURCE}/lateness/index.ts`,
  SCHEDULE_KERNEL_BASE64: `${SOURCE}/schedule/index.ts`,
};
const FLAGS =
  '--optimizeLevel 2 --shrinkLevel 0 --runtime stub --noAssert --enable simd --use abort=';

/** Compiles kernel/ to WebAssembly inside a module that any bundler or test runner can import. */
export default async function buildKernel(): Promise<void> {
  const hash = createHash('sha256').update(FLAGS);
  const names = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' });
  for (const name of names.filter((name) => name.endsWith('.ts')).sort())
    hash.update(readFileSync(`${SOURCE}/${name}`));
  const stamp = `// Built from ${SOURCE}/ (${hash.digest('hex')}).\n`;
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, 'utf8').startsWith(stamp)) return;

  let text = stamp;
  for (const [name, entry] of Object.entries(ENTRIES))
    text += `export const ${name} = '${await compile(entry)}';\n`;
  writeFileSync(OUTPUT, text);
}

/** Returns the module in base 64. */
async function compile(entry: string): Promise<string> {
  const { main } = await import('assemblyscript/asc');
  let encoded = '';
  const { error, stderr } = await main([entry, '--outFile', 'kernel.wasm', ...FLAGS.split(' ')], {
    // TypeScript's tools cannot parse a decorator on a function, so the source has it as a comment.
    readFile: (name) =>
      existsSync(name) ? readFileSync(name, 'utf8').replaceAll('// @inline', '@inline') : null,
    writeFile: (_name, bytes) => void (encoded = Buffer.from(bytes).toString('base64')),
  });
  if (error) throw new Error(`${entry} did not compile:\n${stderr.toString()}`);
  return encoded;
}
