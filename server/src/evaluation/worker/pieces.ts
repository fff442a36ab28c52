// A view may yield its text in pieces. Where the platform allows it, all but the last go ahead of the outcome, and the
// worker need not hold them.

let sendAhead: ((piece: string) => void) | undefined;

export function sendPiecesBy(send: (piece: string) => void): void {
  sendAhead = send;
}

/** What a view returned, or the pieces that it yields and that have not been sent. */
export function gathered(viewed: unknown): unknown {
  if (Object.prototype.toString.call(viewed) !== "[object Generator]") return viewed;
  const kept: string[] = [];
  for (const piece of viewed as Generator<string>) {
    if (sendAhead && kept.length > 0) sendAhead(kept.pop() as string);
    kept.push(piece);
  }
  return kept;
}
