import type { FileHandle } from 'node:fs/promises';
import { SaxesParser } from 'saxes';
import { Damage, type Batch, type OsmElement } from './element';

const CHUNK_BYTES = 2 ** 20;

export async function* readXml(file: FileHandle, size: number): AsyncGenerator<Batch> {
  const parser = new SaxesParser();
  let elements: OsmElement[] = [];
  let open: OsmElement | null = null;
  let bytesRead = 0;
  let ended = false;

  parser.on('error', () => {
    throw new Damage(ended ? 'it is cut short' : `its XML is damaged on line ${parser.line}`);
  });
  parser.on('opentag', ({ name, attributes: at }) => {
    if (name === 'node' || name === 'way' || name === 'relation') {
      // Editors save what was deleted, and mark it.
      open = at.action === 'delete' || at.visible === 'false' ? null : elementOf(name, at);
    } else if (name === 'tag' && open) (open.tags ??= {})[at.k] = at.v;
    else if (name === 'nd' && open?.type === 'way') open.refs.push(Number(at.ref));
    else if (name === 'member' && open?.type === 'relation') {
      open.members.push({ type: at.type, ref: Number(at.ref), role: at.role });
    }
  });
  parser.on('closetag', ({ name }) => {
    if (name !== open?.type) return;
    elements.push(open);
    open = null;
  });

  let decoder: TextDecoder | undefined;
  while (bytesRead < size) {
    const length = Math.min(CHUNK_BYTES, size - bytesRead);
    const { buffer } = await file.read(Buffer.alloc(length), 0, length, bytesRead);
    decoder ??= new TextDecoder(encodingOf(buffer));
    const text = decoder.decode(buffer, { stream: true });
    parser.write(bytesRead === 0 ? text.trimStart() : text);
    bytesRead += length;
    yield { elements, bytesRead };
    elements = [];
  }
  ended = true;
  parser.close();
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
