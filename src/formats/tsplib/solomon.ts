import { t } from '../../messages';
import { InputError } from '../../model/errors';
import {
  assertFewLines,
  assertWidth,
  dataLine,
  linesOf,
  sectionsOfNodes,
  type Sections,
} from './sections';

/** Number, x, y, demand, ready time, due date and service time. */
const NODE_WIDTH = 7;

/** Solomon's and Homberger's layout, as the VRPLIB that says the same. The first node is the depot. */
export function splitSolomon(text: string): Sections {
  assertFewLines(text);
  const lines = linesOf(text);
  const firstNumbers = lines.findIndex(({ content }, i) => i > 0 && /^\d/.test(content));
  const isHeading = ({ content }: { content: string }): boolean => /^(CUST|EOF)/i.test(content);
  const [fleet, ...nodes] = lines
    .slice(firstNumbers < 0 ? lines.length : firstNumbers)
    .filter((line) => !isHeading(line))
    .map(({ content, line }) => dataLine(content, line));
  if (nodes.length === 0) throw new InputError(t('The file lists no stops.'));
  assertWidth(fleet, 2);
  const sections = sectionsOfNodes(
    nodes.map((node) => {
      const [number, x, y, demand, opens, due, service] = assertWidth(node, NODE_WIDTH);
      return { line: node.line, number, x, y, demand, service, window: [opens, due] };
    }),
  );
  if (!/^VEHICLE/i.test(lines[0].content)) sections.keywords.set('NAME', lines[0].content);
  sections.keywords.set('VEHICLES', String(fleet.values[0]));
  sections.keywords.set('CAPACITY', String(fleet.values[1]));
  return sections;
}
