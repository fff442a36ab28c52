// Standard output, fed no faster than its reader takes it. Node would copy all that waits, which may be a whole basis.
import type { Pieces } from "../language/printing/views";

const waiting: Pieces[number][] = [];
let next = 0;

/** The pieces make one line. */
export function print(line: string | Pieces): void {
  const isIdle = waiting.length === 0;
  const pieces = typeof line === "string" ? [line] : line;
  if (pieces.every((piece) => typeof piece === "string")) waiting.push(`${pieces.join("")}\n`);
  else for (const piece of [...pieces, "\n"]) waiting.push(piece);
  if (isIdle) feed();
}

function feed(): void {
  const { stdout } = process;
  while (next < waiting.length) {
    const hasRoom = stdout.write(waiting[next++]) || stdout.writableLength === 0;
    if (!hasRoom && next < waiting.length) return void stdout.once("drain", feed);
  }
  [waiting.length, next] = [0, 0];
}
