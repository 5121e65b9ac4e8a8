import { t } from '../../messages';
import { SaxesParser } from 'saxes';
import { InputError } from '../../model/errors';
import { placeText } from '../wording';

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix. `parents` runs from the root inward. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  /** Each run of text as it comes, for elements that mix text and children. */
  text?(text: string, parents: string[]): void;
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
    throw new InputError(`${placeText(parser.line + linesSkipped, parser.column)} ${cause}`);
  };
  const parents: string[] = [];
  let text = '';
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '').slice(0, 100);
    fail(
      cause.startsWith('undefined entity')
        ? t('The XML uses an entity of its own. Such entities are never expanded.')
        : t('The XML is damaged or cut short: {detail}', { detail: cause }),
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    const local = name.slice(name.indexOf(':') + 1);
    if (parents.push(local) > MAX_DEPTH) fail(t('The XML is nested too deeply.'));
    text = '';
    visitor.open?.(local, attributes);
  });
  const addText = (more: string): void => {
    text += more;
    visitor.text?.(more, parents);
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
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
