import type { Sessions } from "../reading/dialect";
import { SYNTAX } from "./syntax";

export const SESSIONS: Sessions = {
  restarts: ({ text }) => /^restart(?: ?\(\))?$/.test(text),
  fileLoadedBy: ({ text }) => /^(?:load|needs|input)[\s(]*"([^"]+)"[\s)]*$/.exec(text)?.[1],
  testIn({ text, line }) {
    const body = /^TEST[ (]*\/\/\/([\s\S]*)\/\/\/[\s)]*$/.exec(text)?.[1];
    if (body === undefined || body.includes("///")) return undefined;
    return SYNTAX.pieces(body).map((piece) => ({ ...piece, line: piece.line + line - 1 }));
  },
};
