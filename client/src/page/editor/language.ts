// What can be coloured without the server, whose semantic tokens then tell the words apart.
import { StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { classHighlighter } from "@lezer/highlight";

const ideal = StreamLanguage.define({
  name: "ideal",
  languageData: { commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "[", "{", "⟨"] } },
  token(stream) {
    if (stream.match(/^(#|\/\/).*/)) return "comment";
    if (stream.match(/^\d+/)) return "number";
    if (!stream.match(/^\p{L}[\p{L}\d_]*/u)) stream.next();
    return null;
  },
});

export const language = [ideal, syntaxHighlighting(classHighlighter)];
