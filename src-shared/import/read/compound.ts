/**
 * The container of older Office files, and of every file with a password: streams in chains of sectors.
 * SheetJS has a reader for it, but follows a damaged chain or directory in circles until memory runs out.
 */
import { DAMAGED, UnreadableFile } from '../limits';

/** Byte offsets within the file's header, and within an entry of its directory. */
const HEADER = { sectorShift: 30, directory: 48, miniTable: 60, moreTables: 68, tables: 76, end: 512 };
const ENTRY = { nameBytes: 64, type: 66, start: 116, size: 120, end: 128 };
const STREAM_TYPE = 2;
/** A stream below this size lies in mini sectors, which all lie in the stream of the first entry. */
const MINI_STREAM = 4096;
const MINI_SECTOR = 64;

interface Entry {
  name: string;
  type: number;
  start: number;
  size: number;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Sector numbers. A negative one ends a chain or marks a free place. */
function numbersIn(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => view.getInt32(4 * index, true));
}

class Sectors {
  readonly count: number;

  constructor(
    private readonly bytes: Uint8Array,
    readonly size: number,
  ) {
    this.count = Math.ceil(bytes.length / size);
  }

  /** The sectors' bytes in a row. Some writers leave the file's last sector short. */
  join(numbers: readonly number[]): Uint8Array {
    const joined = new Uint8Array(numbers.length * this.size);
    numbers.forEach((sector, index) =>
      joined.set(this.bytes.subarray(sector * this.size, (sector + 1) * this.size), index * this.size),
    );
    return joined;
  }

  /** Follows a chain to its end, or until it holds `bytes`. */
  chain(start: number, next: (sector: number) => number, bytes = Infinity): number[] {
    const visited = new Set<number>();
    for (let sector = start; sector >= 0 && visited.size * this.size < bytes; sector = next(sector)) {
      if (sector >= this.count || visited.has(sector)) throw new UnreadableFile(DAMAGED);
      visited.add(sector);
    }
    return [...visited];
  }

  /** `table` gives the sector that follows each. */
  read(start: number, table: readonly number[], bytes = Infinity): Uint8Array {
    return this.join(this.chain(start, (sector) => table[sector] ?? -1, bytes)).subarray(0, bytes);
  }
}

/** The header lists the table's first sectors. A chain of further lists has the others, each ending with the next. */
function sectorTable(header: Uint8Array, sectors: Sectors): number[] {
  const listAt = (sector: number): number[] => numbersIn(sectors.join([sector]));
  const listed = numbersIn(header.subarray(HEADER.tables));
  const needed = Math.ceil((4 * sectors.count) / sectors.size);
  const more = sectors.chain(
    viewOf(header).getInt32(HEADER.moreTables, true),
    (sector) => listAt(sector).at(-1) ?? -1,
    needed > listed.length ? Infinity : 0,
  );
  const further = more.slice(0, needed).flatMap((sector) => listAt(sector).slice(0, -1));
  const used = [...listed, ...further].slice(0, needed).filter((sector) => sector >= 0);
  return numbersIn(sectors.join(used));
}

function entriesIn(directory: Uint8Array): Entry[] {
  const decoder = new TextDecoder('utf-16le');
  return Array.from({ length: directory.length / ENTRY.end }, (_, index) => {
    const entry = directory.subarray(index * ENTRY.end);
    const view = viewOf(entry);
    const nameBytes = Math.min(ENTRY.nameBytes, view.getUint16(ENTRY.nameBytes, true));
    return {
      name: decoder.decode(entry.subarray(0, nameBytes)).split('\0')[0].toLowerCase(),
      type: entry[ENTRY.type],
      start: view.getInt32(ENTRY.start, true),
      size: view.getUint32(ENTRY.size, true),
    };
  });
}

/** Returns a lookup of the file's streams, by their names in any case. Throws `UnreadableFile`, as the lookup may. */
export function openCompoundFile(bytes: Uint8Array): (name: string) => Uint8Array | undefined {
  const header = bytes.subarray(0, HEADER.end);
  const size = 2 ** header[HEADER.sectorShift];
  if (header.length < HEADER.end || (size !== 512 && size !== 4096)) throw new UnreadableFile(DAMAGED);
  const startOf = (offset: number): number => viewOf(header).getInt32(offset, true);
  const sectors = new Sectors(bytes.subarray(size), size);
  const table = sectorTable(header, sectors);
  const entries = entriesIn(sectors.read(startOf(HEADER.directory), table));

  return (name) => {
    const stream = entries.find((entry) => entry.type === STREAM_TYPE && entry.name === name.toLowerCase());
    if (!stream) return undefined;
    if (stream.size >= MINI_STREAM) return sectors.read(stream.start, table, stream.size);
    const miniSectors = new Sectors(sectors.read(entries[0].start, table), MINI_SECTOR);
    return miniSectors.read(
      stream.start,
      numbersIn(sectors.read(startOf(HEADER.miniTable), table)),
      stream.size,
    );
  };
}
