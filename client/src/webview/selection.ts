// What is selected, as plain text. The browser's own copy has every formula twice, with a line for each exponent.

const SIGNS: Readonly<Record<string, string>> = {
  "−": "-",
  "⟨": "<",
  "⟩": ">",
  "∩": " & ",
  "⋅": "*",
  "⋯": "...",
  ",": ", ",
};
const BLACKBOARD: Readonly<Record<string, string>> = { Q: "QQ", Z: "ZZ", F: "GF" };

export function copyCleanly(event: ClipboardEvent): void {
  const selection = getSelection();
  if (!selection || selection.isCollapsed) return;
  const text = textWithin(selection.getRangeAt(0), document.body)
    .replace(/ +/g, " ")
    .replace(/[ \t]*\n\s*/g, "\n")
    .trim();
  event.clipboardData?.setData("text/plain", text);
  event.preventDefault();
}

/** A formula counts whole if any of it is selected. */
function textWithin(range: Range, node: Node): string {
  if (!range.intersectsNode(node)) return "";
  if (node instanceof Text) {
    return node.data.slice(
      node === range.startContainer ? range.startOffset : 0,
      node === range.endContainer ? range.endOffset : undefined,
    );
  }
  if (!(node instanceof HTMLElement) || !node.checkVisibility({ checkVisibilityCSS: true })) return "";
  const { display, userSelect } = getComputedStyle(node);
  if (node.dataset.text !== undefined || node.matches(".math")) {
    return isTouched(range, node) ? (node.dataset.text ?? formulaText(node.querySelector("semantics > *"))) : "";
  }
  if (userSelect === "none") return "";
  const inner = [...node.childNodes].map((child) => textWithin(range, child)).join("");
  if (node.matches(".fact:not(:last-of-type)")) return `${inner},`;
  return display === "table-cell" ? `${inner}\t` : display.startsWith("inline") ? inner : `\n${inner}\n`;
}

/** A selection often ends at the very start of the next formula. */
function isTouched(range: Range, node: Node): boolean {
  const shown = (node as Element).querySelector(".katex-html") ?? node;
  const common = new Range();
  common.selectNodeContents(shown);
  if (range.compareBoundaryPoints(Range.START_TO_START, common) > 0)
    common.setStart(range.startContainer, range.startOffset);
  if (range.compareBoundaryPoints(Range.END_TO_END, common) < 0) common.setEnd(range.endContainer, range.endOffset);
  return /[^\s\u200b]/.test(common.toString());
}

/** From KaTeX's MathML, for the formulas that come without their source. */
function formulaText(node: Element | null): string {
  if (!node) return "";
  const parts = [...node.children].map(formulaText);
  const [a, b, c] = parts.map((part) => (/^[\p{L}\d]*$/u.test(part) ? part : `(${part})`));
  const text = node.textContent?.replace(/[\u2061\s]/g, (space) => (space === "\u2061" ? "" : " ")) ?? "";
  switch (node.localName) {
    case "msup":
      return b === "(′)" ? `${parts[0]}'` : `${parts[0]}^${b}`;
    case "msub":
      return parts[0] === "GF" ? `GF(${parts[1]})` : `${parts[0]}_${b}`;
    case "msubsup":
      return `${parts[0]}_${b}${c === "(′)" ? "'" : `^${c}`}`;
    case "mfrac":
      return `${a}/${b}`;
    case "msqrt":
      return `radical(${parts.join("")})`;
    case "mover":
      return parts[0];
    case "mi":
      return (node.getAttribute("mathvariant") === "double-struck" && BLACKBOARD[text]) || text;
    case "mo":
      return text === "−" && node.previousElementSibling
        ? " - "
        : (SIGNS[text] ?? (/[=+∈⊆≈≤←→↦⊕]/.test(text) ? ` ${text} ` : text));
    default:
      return parts.length > 0 ? parts.join("") : text;
  }
}
