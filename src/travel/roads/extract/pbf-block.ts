import { PbfReader } from 'pbf';
import type { NodePass, OsmRelation, Pass, RelationPass, Tags, WayPass } from './element';

// Decodes one PrimitiveBlock. Nine in ten of a country's elements are buildings and their corners,
// so these are passed over without making an object or a string.

// Field numbers, from osmformat.proto.
const BLOCK = { strings: 1, group: 2, granularity: 17, latOffset: 19, lonOffset: 20 };
const GROUP = { node: 1, dense: 2, way: 3, relation: 4 };
const ELEMENT = { id: 1, keys: 2, values: 3 };
const NODE = { lat: 8, lon: 9, denseTags: 10 };
const WAY = { refs: 8, lat: 9, lon: 10 };
const RELATION = { roles: 8, refs: 9, types: 10 };
const MEMBER_TYPES = ['node', 'way', 'relation'];
const FIELD_COUNT = 11;

const NANODEGREES = 1e9;

export class PbfBlock {
  private readonly reader: PbfReader;
  /** Where each string and each group begins. */
  private readonly stringAt: number[] = [];
  private readonly groupAt: number[] = [];
  private readonly strings: string[] = [];
  /** By field number, where the value begins in the element at hand; 0 where it has none. */
  private readonly fieldAt = new Uint32Array(FIELD_COUNT);
  private granularity = 100;
  private latOffset = 0;
  private lonOffset = 0;

  constructor(private readonly bytes: Uint8Array) {
    const reader = (this.reader = new PbfReader(bytes));
    reader.readFields((field) => {
      if (field === BLOCK.strings) reader.readMessage(() => this.stringAt.push(reader.pos), null);
      else if (field === BLOCK.group) this.groupAt.push(reader.pos);
      else if (field === BLOCK.granularity) this.granularity = reader.readVarint();
      else if (field === BLOCK.latOffset) this.latOffset = reader.readVarint(true);
      else if (field === BLOCK.lonOffset) this.lonOffset = reader.readVarint(true);
    }, null);
  }

  /** The passes that would find something here. A group holds one kind of element. */
  contents(waysHaveLocations: boolean): Pass['over'][] {
    return this.groupAt.flatMap((start): Pass['over'][] => {
      const end = this.enter(start);
      const field = this.reader.nextField(end);
      if (field === GROUP.node || field === GROUP.dense) return ['nodes'];
      if (field === GROUP.way) return waysHaveLocations ? ['ways', 'nodes'] : ['ways'];
      return field === GROUP.relation ? ['relations'] : [];
    });
  }

  scan(pass: Pass): void {
    const { reader } = this;
    const hasKey = pass.over === 'ways' ? this.keyTest(pass.keys) : null;
    for (const start of this.groupAt) {
      const groupEnd = this.enter(start);
      for (let field; (field = reader.nextField(groupEnd));) {
        const end = this.findFields();
        if (pass.over === 'relations') {
          if (field === GROUP.relation) this.relation(pass);
        } else if (pass.over === 'ways') {
          if (field === GROUP.way) this.way(pass, hasKey!);
        } else if (field === GROUP.dense) this.denseNodes(pass);
        else if (field === GROUP.node) this.node(pass);
        else if (field === GROUP.way) this.wayLocations(pass);
        this.moveTo(end);
      }
    }
  }

  private denseNodes(pass: NodePass): void {
    const { fieldAt } = this;
    if (!fieldAt[ELEMENT.id]) return;
    const fields = [ELEMENT.id, NODE.lon, NODE.lat, NODE.denseTags];
    const [ids, lons, lats, pairs] = fields.map((field) => this.packed(fieldAt[field]));
    let [id, x, y] = [0, 0, 0];
    while (ids.pos < ids.length) {
      id += ids.readSVarint();
      const lon = this.lonOf((x += lons.readSVarint()));
      const lat = this.latOf((y += lats.readSVarint()));
      pass.place(id, lon, lat);
      if (!pass.visit || pairs.pos >= pairs.length) continue;
      let tags: Tags | undefined;
      for (let key; (key = pairs.readVarint());) {
        (tags ??= {})[this.text(key)] = this.text(pairs.readVarint());
      }
      if (tags) pass.visit({ type: 'node', id, lon, lat, tags });
    }
  }

  private node(pass: NodePass): void {
    const [id, x, y] = [ELEMENT.id, NODE.lon, NODE.lat].map((at) => this.at(at).readSVarint());
    const [lon, lat] = [this.lonOf(x), this.latOf(y)];
    pass.place(id, lon, lat);
    if (this.fieldAt[ELEMENT.keys]) pass.visit?.({ type: 'node', id, lon, lat, tags: this.tags() });
  }

  private way(pass: WayPass, hasKey: () => boolean): void {
    const id = this.at(ELEMENT.id).readVarint(true);
    if (!hasKey() && !pass.isWanted(id)) return;
    pass.visit({ type: 'way', id, refs: this.sums(WAY.refs), tags: this.tags() });
  }

  private wayLocations(pass: NodePass): void {
    if (!this.fieldAt[WAY.lat]) return;
    const [refs, xs, ys] = [WAY.refs, WAY.lon, WAY.lat].map((field) => this.sums(field));
    refs.forEach((id, i) => {
      const [lon, lat] = [this.lonOf(xs[i]), this.latOf(ys[i])];
      // Osmium writes a position off the globe for a node that the file lacked.
      if (Math.abs(lat) <= 90) pass.place(id, lon, lat);
    });
  }

  private relation(pass: RelationPass): void {
    const id = this.at(ELEMENT.id).readVarint(true);
    const [roles, types] = [this.numbers(RELATION.roles), this.numbers(RELATION.types)];
    const members: OsmRelation['members'] = this.sums(RELATION.refs).map((ref, i) => ({
      type: MEMBER_TYPES[types[i]],
      ref,
      role: this.text(roles[i]),
    }));
    pass.visit({ type: 'relation', id, members, tags: this.tags() });
  }

  /** Tells whether the element at hand has one of the keys. */
  private keyTest(keys: Set<string>): () => boolean {
    const { reader, fieldAt } = this;
    const answers: boolean[] = [];
    return () => {
      if (!fieldAt[ELEMENT.keys]) return false;
      for (const end = this.enter(fieldAt[ELEMENT.keys]); reader.pos < end;) {
        const key = reader.readVarint();
        if ((answers[key] ??= keys.has(this.text(key)))) return true;
      }
      return false;
    };
  }

  private tags(): Tags {
    const values = this.numbers(ELEMENT.values);
    const tags: Tags = {};
    this.numbers(ELEMENT.keys).forEach((key, i) => (tags[this.text(key)] = this.text(values[i])));
    return tags;
  }

  private text(index: number): string {
    if (!(index < this.stringAt.length)) throw new RangeError(`There is no string ${index}.`);
    if (this.strings[index] === undefined) {
      const { pos } = this.reader;
      this.strings[index] = this.moveTo(this.stringAt[index]).readString();
      this.moveTo(pos);
    }
    return this.strings[index];
  }

  private numbers(field: number): number[] {
    const values: number[] = [];
    if (!this.fieldAt[field]) return values;
    for (const end = this.enter(this.fieldAt[field]); this.reader.pos < end;) {
      values.push(this.reader.readVarint());
    }
    return values;
  }

  /** A list that is stored as the differences between its numbers. */
  private sums(field: number): number[] {
    const values: number[] = [];
    if (!this.fieldAt[field]) return values;
    for (let sum = 0, end = this.enter(this.fieldAt[field]); this.reader.pos < end;) {
      values.push((sum += this.reader.readSVarint()));
    }
    return values;
  }

  private lonOf(units: number): number {
    return (this.lonOffset + this.granularity * units) / NANODEGREES;
  }

  private latOf(units: number): number {
    return (this.latOffset + this.granularity * units) / NANODEGREES;
  }

  /** Notes where the fields of the next element lie, and returns where it ends. */
  private findFields(): number {
    const { reader, fieldAt } = this;
    const end = this.enter(reader.pos);
    fieldAt.fill(0);
    for (let field; (field = reader.nextField(end));) fieldAt[field] = reader.pos;
    return end;
  }

  /** A reader of its own for a packed list. */
  private packed(start: number): PbfReader {
    const end = start && this.enter(start);
    return new PbfReader(this.bytes.subarray(start && this.reader.pos, end));
  }

  private at(field: number): PbfReader {
    return this.moveTo(this.fieldAt[field]);
  }

  /** Steps past the length of a message or a list, and returns where it ends. */
  private enter(start: number): number {
    const end = this.moveTo(start).readVarint() + this.reader.pos;
    if (!(end <= this.bytes.length)) throw new RangeError('A field runs past its block.');
    return end;
  }

  private moveTo(position: number): PbfReader {
    this.reader.pos = position;
    return this.reader;
  }
}
