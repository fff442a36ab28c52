// A term as plain data, so that one job can evaluate a whole family. It holds no names of values and no positions.
import { operationAt, placeOf } from "../builtins/catalog";
import { mapBetween } from "../builtins/functions/modules";
import type { Comprehension, FunctionCall, Instance, Term } from "../checking/term";
import { type ProblemCode, Refusal, spanning } from "../problem";
import type { RingDescription } from "../values/ring";
import type { Value } from "../values/value";
import { type Bound, Fault } from "./fault";
import { isHeavy } from "./weight";

/** Other nodes, rings and inputs are given by their places. */
type Node = { readonly operands: readonly number[]; readonly reads?: readonly number[] } & (
  | { readonly kind: "reference"; readonly input: number }
  | { readonly kind: "bound"; readonly slot: number }
  | { readonly kind: "conditional" }
  | { readonly kind: "application"; readonly operation?: number; readonly ring?: number; readonly source?: number }
  | { readonly kind: "variable"; readonly stem: string; readonly ring: number }
  | { readonly kind: "call"; readonly body: number; readonly isRecursive: boolean }
  | ({ readonly kind: "comprehension" } & Pick<Comprehension, "clauses" | "settledBy">)
);

/** The first node is the whole. */
export interface Program {
  readonly nodes: readonly Node[];
  readonly rings: readonly RingDescription[];
}

export interface Packed {
  readonly program: Program;
  /** The same for equal programs, but for their rings. */
  readonly text: string;
  /** One for each node. */
  readonly terms: readonly Term[];
  /** Parts without bound names, whose values the program is given. One that is lazy is evaluated only if it is asked for. */
  readonly inputs: readonly { readonly term: Term; readonly isLazy: boolean; readonly call?: Fault["calls"] }[];
}

const packed = new WeakMap<Term, Packed>();

export function pack(root: Term): Packed {
  const known = packed.get(root);
  if (known) return known;
  const terms = [root];
  const settings: { inBranch: boolean; isLight?: boolean; call?: Fault["calls"] }[] = [{ inBranch: false }];
  const inputs: Packed["inputs"][number][] = [];
  const rings: RingDescription[] = [];
  const bodies = new Map<Instance, number>();
  const ringAt = (ring: RingDescription): number => {
    const place = rings.findIndex(({ key }) => key === ring.key);
    return place >= 0 ? place : rings.push(ring) - 1;
  };

  function nodeFor(term: Term, place: number): Node {
    const { inBranch, call } = settings[place];
    const isLight = settings[place].isLight || (!term.reads && !isHeavy(term));
    const add = (part: Term, isBranch = false, within = call): number => {
      settings.push({ inBranch: isBranch || inBranch, isLight, call: within });
      return terms.push(part) - 1;
    };
    const isNamed = term.kind === "constant" || term.kind === "reference";
    if (isNamed || (place > 0 && !term.reads && !isLight)) {
      const isLazy = term.kind !== "constant" && (!isNamed || inBranch);
      return { kind: "reference", input: inputs.push({ term, isLazy, call }) - 1, operands: [] };
    }
    const { reads } = term;
    if (term.kind === "bound") return { kind: "bound", slot: term.slot, reads, operands: [] };
    const common = { reads, operands: term.operands.map((part, i) => add(part, term.kind === "conditional" && i > 0)) };
    switch (term.kind) {
      case "conditional":
        return { kind: "conditional", ...common };
      case "variable":
        return { kind: "variable", stem: term.stem, ring: ringAt(term.ring), ...common };
      case "comprehension": {
        const clauses = term.clauses.map((clause) => ({ ...clause, names: clause.names.map(() => "") }));
        return { kind: "comprehension", clauses, settledBy: term.settledBy, ...common };
      }
      case "call": {
        const { instance } = term;
        const body =
          bodies.get(instance) ?? add(instance.body, false, { innermost: term, outermost: call?.outermost ?? term });
        bodies.set(instance, body);
        return { kind: "call", body, isRecursive: instance.isRecursive, ...common };
      }
      case "application": {
        const operation = placeOf(term.operation);
        // The one operation that has no place is the constructor of a map.
        if (operation === undefined && term.type.kind !== "map") throw new Error("an operation is not in the catalog");
        const source = operation === undefined ? ringAt(term.type.ring as RingDescription) : undefined;
        return { kind: "application", operation, ring: term.ring && ringAt(term.ring), source, ...common };
      }
    }
  }

  const nodes: Node[] = [];
  for (const [place, term] of terms.entries()) nodes.push(nodeFor(term, place));
  const result = { program: { nodes, rings }, text: JSON.stringify(nodes), terms, inputs };
  packed.set(root, result);
  return result;
}

/** In a message, for the name of the ring or the function at fault. Renaming that then recomputes nothing. */
const NAME = "\0";

/** Terms with the same fields in the same order are much quicker to evaluate. */
const BLANK = Object.fromEntries(
  "kind operands reads start end input slot operation ring source stem body isRecursive instance clauses settledBy"
    .split(" ")
    .map((field) => [field, undefined]),
);

/** A term starts and ends at the place of its node. Inputs are references, and no term has its type. */
export function unpack({ nodes, rings }: Program): Term {
  const terms = nodes.map(
    (node, place) => Object.assign({ ...BLANK }, node, { start: place, end: place, ringName: NAME }) as unknown as Term,
  );
  const instances = new Map<number, Partial<Instance>>();
  for (const [place, node] of nodes.entries()) {
    const term = Object.assign(terms[place], { operands: node.operands.map((operand) => terms[operand]) });
    const ring = "ring" in node && node.ring !== undefined ? rings[node.ring] : undefined;
    if (ring) Object.assign(term, { ring });
    if (node.kind === "application") {
      const { operation, source = 0 } = node;
      const made =
        operation === undefined ? mapBetween(rings[source], ring as RingDescription) : operationAt(operation);
      Object.assign(term, { operation: made });
    }
    if (node.kind !== "call") continue;
    const { body, isRecursive } = node;
    instances.set(body, instances.get(body) ?? { name: NAME, isRecursive, body: terms[body] });
    Object.assign(term, { instance: instances.get(body) });
  }
  return terms[0];
}

export interface PackedFault {
  readonly code: ProblemCode;
  readonly message: string;
  readonly at: number;
  readonly bound: readonly Bound<number>[];
  readonly calls?: readonly [innermost: number, outermost: number];
}

/** What the job for a program gives. */
export type Run =
  { readonly value: Value; readonly steps: number } | { readonly needs: number } | { readonly fault: PackedFault };

export const packFault = ({ refusal, bound, calls }: Fault): PackedFault => ({
  code: refusal.code,
  message: refusal.message,
  at: refusal.span?.start ?? 0,
  bound: bound.map((it) => ({ ...it, binder: it.binder.start })),
  calls: calls && [calls.innermost.start, calls.outermost.start],
});

export function unpackFault({ code, message, at, bound, calls }: PackedFault, { terms }: Packed): Fault {
  const [innermost, outermost] = calls?.map((place) => terms[place] as FunctionCall) ?? [];
  const term = terms[at];
  const name = term.kind === "call" ? term.instance.name : term.kind === "variable" ? term.ringName : "";
  return new Fault(
    new Refusal(code, message.split(NAME).join(name), spanning(term)),
    bound.map((it) => ({ ...it, binder: terms[it.binder] })),
    calls && { innermost, outermost },
  );
}
