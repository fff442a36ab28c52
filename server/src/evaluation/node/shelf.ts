// A folder of entries with a bounded size. Any number of processes may share it, and nothing in it is trusted.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Only such files are ever removed. The second kind is being written, or its writer was killed. */
const OURS = /^[0-9a-f]{64}\.result(\.\d+)?$/;
const CHECKSUM_BYTES = 32;
/** A small entry counts as this much, which bounds their number. */
const LEAST_BYTES = 2 ** 16;

/** Loaded late, since the command has no shelf and should not wait for this. */
export const hasher = (): import("node:crypto").Hash => require("node:crypto").createHash("sha256");

export class Shelf {
  private unprunedBytes = Infinity;

  constructor(
    private readonly folder: string,
    private readonly mostBytes: number,
  ) {}

  /** `name` is a digest. An entry that is cut short, altered or under another's name fails its checksum. */
  read(name: string): Buffer | undefined {
    return quietly(() => {
      const stats = statSync(this.pathOf(name), { throwIfNoEntry: false });
      if (!stats?.isFile() || stats.size > this.mostBytes) return undefined;
      const bytes = readFileSync(this.pathOf(name));
      const body = bytes.subarray(CHECKSUM_BYTES);
      return checksum(name, body).equals(bytes.subarray(0, CHECKSUM_BYTES)) ? body : undefined;
    });
  }

  /** Others see all of the entry or nothing. */
  write(name: string, body: Buffer): void {
    if (body.length > this.mostBytes / 2) return;
    const draft = `${this.pathOf(name)}.${process.pid}`;
    quietly(() => {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      writeFileSync(draft, Buffer.concat([checksum(name, body), body]));
      renameSync(draft, this.pathOf(name));
    });
    quietly(() => rmSync(draft, { force: true }));
    this.unprunedBytes += Math.max(body.length, LEAST_BYTES);
  }

  /** Entries go in the order of these dates. */
  date(name: string, date: Date): void {
    quietly(() => utimesSync(this.pathOf(name), date, date));
  }

  /** Leaves an eighth of the room free, so that it need not look again before that is used. */
  prune(): void {
    if (this.unprunedBytes < this.mostBytes / 8) return;
    this.unprunedBytes = 0;
    let room = (7 / 8) * this.mostBytes;
    for (const { path, size } of entriesIn(this.folder).sort((a, b) => b.date - a.date)) {
      room -= Math.max(size, LEAST_BYTES);
      if (room < 0) quietly(() => rmSync(path));
    }
  }

  private pathOf(name: string): string {
    return join(this.folder, `${name}.result`);
  }
}

/** Returns how many entries there were. Throws if one cannot be removed. */
export function clearShelf(folder: string): number {
  const entries = entriesIn(folder);
  for (const { path } of entries) rmSync(path, { force: true });
  return entries.length;
}

function entriesIn(folder: string): { path: string; size: number; date: number }[] {
  const names = quietly(() => readdirSync(folder)) ?? [];
  return names.flatMap((name) => {
    const stats = OURS.test(name) ? quietly(() => statSync(join(folder, name))) : undefined;
    return stats?.isFile() ? { path: join(folder, name), size: stats.size, date: stats.mtimeMs } : [];
  });
}

const checksum = (name: string, body: Buffer): Buffer => hasher().update(name).update(body).digest();

/** A disk that is full or read-only, or another process that was quicker, only costs an entry. */
function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
