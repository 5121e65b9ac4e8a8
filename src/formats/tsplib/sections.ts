import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { MAX_DEPOTS, MAX_STOPS } from '../../model/limits';
import { tooManyStops } from '../limits';
import { quoted } from '../wording';

export interface DataLine {
  line: number;
  values: number[];
}

/** A TSPLIB file, split but not yet understood. Names are in upper case. */
export interface Sections {
  keywords: Map<string, string>;
  data: Map<string, DataLine[]>;
}

/** Of a layout with one line for each node, even if every other line is blank. */
const MAX_LINES = 2 * (MAX_STOPS + 2 * MAX_DEPOTS);

const NAMED_LINE = /^([A-Za-z][A-Za-z0-9_]*)\s*:?\s*(.*)$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function splitSections(text: string): Sections {
  const sections: Sections = { keywords: new Map(), data: new Map() };
  let open: DataLine[] | null = null;
  for (const { line, content } of linesOf(text)) {
    const [, word, rest] = NAMED_LINE.exec(content) ?? [];
    const name = word?.toUpperCase();
    if (name === 'EOF') break;
    if (name?.endsWith('_SECTION')) {
      if (sections.data.has(name))
        throw new InputError(t('Line {line}: {name} appears twice.', { line, name }));
      sections.data.set(name, (open = rest ? [dataLine(rest, line)] : []));
    } else if (name && (!open || content.includes(':'))) {
      if (name === 'DIMENSION' && Number(rest) > MAX_STOPS + MAX_DEPOTS) throw tooManyStops();
      sections.keywords.set(name, rest);
      open = null;
    } else if (open) {
      open.push(dataLine(content, line));
    } else {
      throw new InputError(
        t('Line {line}: {text} is outside any section.', { line, text: quoted(content) }),
      );
    }
  }
  return sections;
}

/** The lines that are neither blank nor comments, numbered from 1. */
export function linesOf(text: string): { line: number; content: string }[] {
  return text
    .split(/\r\n|\r|\n/)
    .map((raw, index) => ({ line: index + 1, content: raw.trim() }))
    .filter(({ content }) => content !== '' && !content.startsWith('#'));
}

/** A node of the layouts that give all of it on one line. */
interface NodeLine {
  line: number;
  number: number;
  x: number;
  y: number;
  demand: number;
  service: number;
  window?: number[];
}

export function sectionsOfNodes(nodes: NodeLine[]): Sections {
  const section = (valuesOf: (node: NodeLine) => number[]): DataLine[] =>
    nodes.map((node) => ({ line: node.line, values: [node.number, ...valuesOf(node)] }));
  const data = new Map([
    ['NODE_COORD_SECTION', section(({ x, y }) => [x, y])],
    ['DEMAND_SECTION', section(({ demand }) => [demand])],
    ['SERVICE_TIME_SECTION', section(({ service }) => [service])],
  ]);
  if (nodes[0]?.window)
    data.set(
      'TIME_WINDOW_SECTION',
      section(({ window }) => window!),
    );
  return { keywords: new Map([['EDGE_WEIGHT_TYPE', 'EXACT_2D']]), data };
}

/** Refuses a text that has more lines than the largest problem, before any of them is parsed. */
export function assertFewLines(text: string): void {
  if (text.split('\n', MAX_LINES + 1).length > MAX_LINES) throw tooManyStops();
}

export function assertWidth({ line, values }: DataLine, width: number): number[] {
  if (values.length === width) return values;
  throw new InputError(
    t('Line {line} needs {width, number} numbers, but has {count, number}.', {
      line,
      width,
      count: values.length,
    }),
  );
}

export function dataLine(content: string, line: number): DataLine {
  const values = content.split(/\s+/).map((word) => {
    if (DECIMAL.test(word)) return Number(word);
    throw new InputError(t('Line {line}: {text} is not a number.', { line, text: quoted(word) }));
  });
  return { line, values };
}

export function numberKeyword({ keywords }: Sections, name: string): number | undefined {
  const value = keywords.get(name);
  if (value === undefined) return undefined;
  if (DECIMAL.test(value) && Number(value) >= 0) return Number(value);
  throw new InputError(
    t('{name} must be a number from 0 up, but is {text}.', { name, text: quoted(value) }),
  );
}

export function wordKeyword({ keywords }: Sections, name: string): string | undefined {
  return keywords.get(name)?.split(/\s/)[0].toUpperCase();
}

/** A section in which each line is a node's or a vehicle's number and then `width` values. */
export function numberedLines(
  { data }: Sections,
  name: string,
  width: number,
): Map<number, number[]> | undefined {
  const lines = data.get(name);
  if (!lines) return undefined;
  const byNumber = new Map<number, number[]>();
  for (const { line, values } of lines) {
    const [number, ...rest] = values;
    if (rest.length !== width) {
      throw new InputError(
        t(
          'Line {line}: {name} needs {width, number} numbers on a line, but this has {count, number}.',
          { line, name, width: width + 1, count: values.length },
        ),
      );
    }
    if (byNumber.has(number)) {
      throw new InputError(
        t('Line {line}: {number} appears twice in {name}.', { line, number, name }),
      );
    }
    byNumber.set(number, rest);
  }
  return byNumber;
}
