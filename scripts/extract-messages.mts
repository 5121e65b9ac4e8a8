import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync, Visitor, type Argument } from 'oxc-parser';

const SOURCES = ['src', 'renderer', 'electron'];

const WORD = /[a-z]{3}/i;
/** The same in every language. */
const NAMES = /Soonest|https?:\S+/g;
const SHOWN_ATTRIBUTES = /^(aria-label|label|title|placeholder|description|alt)$/;

export interface Extracted {
  /** English patterns by key: a message's code, or for `t` the pattern itself. */
  patterns: Map<string, string>;
  /** The first file that uses each key. */
  files: Map<string, string>;
  /** Calls that a translator could not serve. */
  faults: string[];
}

/** Finds every call of `t` and `message` in the source. */
export function extractMessages(): Extracted {
  const extracted: Extracted = { patterns: new Map(), files: new Map(), faults: [] };
  for (const folder of SOURCES) {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
    for (const name of names.filter((own) => /\.tsx?$/.test(own))) {
      const file = join(folder, name).replaceAll('\\', '/');
      extractFrom(file, readFileSync(file, 'utf8'), extracted);
    }
  }
  return extracted;
}

export function extractFrom(
  file: string,
  source: string,
  { patterns, files, faults }: Extracted,
): void {
  const faultAt = (start: number, cause: string): void =>
    void faults.push(`${file}:${source.slice(0, start).split('\n').length}: ${cause}`);
  const checkBare = (start: number, text: unknown): void => {
    if (WORD.test(String(text).replace(NAMES, ''))) faultAt(start, 'This text is not a message.');
  };
  let depth = 0;
  const [enter, leave] = [() => void depth++, () => void depth--];
  new Visitor({
    FunctionDeclaration: enter,
    'FunctionDeclaration:exit': leave,
    FunctionExpression: enter,
    'FunctionExpression:exit': leave,
    ArrowFunctionExpression: enter,
    'ArrowFunctionExpression:exit': leave,
    ClassBody: enter,
    'ClassBody:exit': leave,
    JSXText: ({ start, value }) => checkBare(start, value),
    JSXAttribute({ start, name, value }) {
      if (value?.type === 'Literal' && SHOWN_ATTRIBUTES.test(String(name.name)))
        checkBare(start, value.value);
    },
    CallExpression({ callee, arguments: given, start }) {
      if (callee.type !== 'Identifier' || (callee.name !== 't' && callee.name !== 'message'))
        return;
      const fault = (cause: string): void => faultAt(start, cause);
      const key = literalOf(given[0]);
      const pattern = callee.name === 't' ? key : literalOf(given[1]);
      if (key === null || pattern === null) return fault('The text must be a string literal.');
      if (callee.name === 't' && depth === 0) fault('This runs before the language is known.');
      if ((patterns.get(key) ?? pattern) !== pattern)
        fault(`"${key}" has another text in ${files.get(key)}.`);
      patterns.set(key, pattern);
      if (!files.has(key)) files.set(key, file);
    },
  }).visit(parseSync(file, source).program);
}

function literalOf(node: Argument | undefined): string | null {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0].value.cooked;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : null;
}
