// One line on standard error that says which statement is taking long. Only a terminal gets it.
import { printable } from "./excerpt";

const QUIET_SECONDS = 1;
const TICK_MILLISECONDS = 250;

/** The line is erased before this settles, so nothing else is ever printed beside it. */
export async function withProgress<T>(label: () => string, work: Promise<T>): Promise<T> {
  // Looking at the stream would create it, which a short run can do without.
  let terminal: NodeJS.WriteStream | undefined;
  const start = Date.now();
  const timer = setInterval(() => {
    const seconds = Math.floor((Date.now() - start) / 1000);
    if (seconds < QUIET_SECONDS || !process.stderr.isTTY || process.env.TERM === "dumb") return;
    terminal = process.stderr;
    erase(terminal);
    // A line that wraps could not be erased.
    terminal.write([...printable(`[${seconds} s] ${label()}`)].slice(0, (terminal.columns || 80) - 4).join(""));
  }, TICK_MILLISECONDS);
  try {
    return await work;
  } finally {
    clearInterval(timer);
    if (terminal) erase(terminal);
  }
}

function erase(terminal: NodeJS.WriteStream): void {
  terminal.cursorTo(0);
  terminal.clearLine(1);
}
