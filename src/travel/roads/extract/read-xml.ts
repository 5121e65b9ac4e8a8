import type { FileHandle } from 'node:fs/promises';
import { SaxesParser } from 'saxes';
import { t } from '../../../messages';
import { Damage, type OsmElement, type Pass, type Scanner } from './element';

const CHUNK_BYTES = 2 ** 20;

export function xmlScanner(file: FileHandle, size: number): Scanner {
  return async function* (pass) {
    let ended = false;
    const parser = parserFor(pass);
    parser.on('error', () => {
      throw new Damage(
        ended
          ? t('It is cut short.')
          : t('Its XML is damaged on line {line, number}.', { line: parser.line }),
      );
    });

    let decoder: TextDecoder | undefined;
    for (let position = 0; position < size;) {
      const length = Math.min(CHUNK_BYTES, size - position);
      const { buffer } = await file.read(Buffer.alloc(length), 0, length, position);
      decoder ??= new TextDecoder(encodingOf(buffer));
      const text = decoder.decode(buffer, { stream: true });
      parser.write(position === 0 ? text.trimStart() : text);
      yield (position += length);
    }
    ended = true;
    parser.close();
  };
}

function parserFor(pass: Pass): SaxesParser {
  const parser = new SaxesParser();
  let open: OsmElement | null = null;
  parser.on('opentag', ({ name, attributes: at }) => {
    if (name === 'node' || name === 'way' || name === 'relation') {
      // Editors save what was deleted, and mark it.
      open = at.action === 'delete' || at.visible === 'false' ? null : elementOf(name, at);
    } else if (name === 'tag' && open) (open.tags ??= {})[at.k] = at.v;
    else if (name === 'nd' && open?.type === 'way') {
      open.refs.push(Number(at.ref));
      if (at.lat && pass.over === 'nodes') {
        pass.place(Number(at.ref), parseFloat(at.lon), parseFloat(at.lat));
      }
    } else if (name === 'member' && open?.type === 'relation') {
      open.members.push({ type: at.type, ref: Number(at.ref), role: at.role });
    }
  });
  parser.on('closetag', ({ name }) => {
    if (name !== open?.type) return;
    offer(open, pass);
    open = null;
  });
  return parser;
}

function offer(element: OsmElement, pass: Pass): void {
  if (element.type === 'relation' && pass.over === 'relations') pass.visit(element);
  else if (element.type === 'way' && pass.over === 'ways') pass.visit(element);
  else if (element.type === 'node' && pass.over === 'nodes') {
    const { id, lon, lat, tags } = element;
    pass.place(id, lon, lat);
    if (tags) pass.visit?.({ ...element, tags });
  }
}

export function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

function elementOf(type: OsmElement['type'], at: Record<string, string>): OsmElement {
  const id = Number(at.id);
  if (type === 'node') return { type, id, lon: parseFloat(at.lon), lat: parseFloat(at.lat) };
  return type === 'way' ? { type, id, refs: [] } : { type, id, members: [] };
}
