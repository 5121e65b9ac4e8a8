import { SaxesParser } from 'saxes';
import { InputError } from '../../model/errors';

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix. `parents` runs from the root inward. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what the element holds after its last child. */
  close(name: string, text: string, attributes: Attributes, parents: string[]): void;
  /** Lets a reader stop before the end. */
  isDone?(): boolean;
}

const CHUNK_LENGTH = 1 << 16;
const MAX_DEPTH = 200;

/** Streams through a document. Only XML's five entities are known, so none is ever fetched. */
export function walkXml(xml: string, visitor: XmlVisitor): void {
  const parser = new SaxesParser();
  const start = Math.max(0, xml.search(/\S/));
  const linesSkipped = xml.slice(0, start).split('\n').length - 1;
  const fail = (cause: string): never => {
    throw new InputError(`Line ${parser.line + linesSkipped}, column ${parser.column}: ${cause}`);
  };
  const parents: string[] = [];
  let text = '';
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '').slice(0, 100);
    fail(
      cause.startsWith('undefined entity')
        ? 'the XML uses an entity of its own. Such entities are never expanded.'
        : `the XML is damaged or cut short: ${cause}`,
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    const local = name.slice(name.indexOf(':') + 1);
    if (parents.push(local) > MAX_DEPTH) fail('the XML is nested too deeply.');
    text = '';
    visitor.open?.(local, attributes);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ attributes }) => {
    visitor.close(parents.pop()!, text, attributes, parents);
    text = '';
  });
  for (let at = start; at < xml.length; at += CHUNK_LENGTH) {
    parser.write(xml.slice(at, at + CHUNK_LENGTH));
    if (visitor.isDone?.()) return;
  }
  parser.close();
}
