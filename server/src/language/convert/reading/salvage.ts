// A statement that is left out may still hold the question that the script is about, as in `first decompose I`.
import { counterpartsOf } from "../../dictionary";
import { LeftOut } from "../left-out";
import { headOf, type Node, nameOf, namesIn, nodesIn } from "../syntax/tree";
import { type Code, isOpen } from "../values/code";
import { spoiled, type Value } from "../values/value";
import { changesOf, ownersOf, spoil } from "./changes";
import type { Reader } from "./reader";

const DECOMPOSITIONS = ["decompose", "minimalPrimes", "associatedPrimes"];
const MOST_QUESTIONS = 50;

const decomposes = (node: Node): boolean =>
  counterpartsOf(headOf(node) ?? "").some(({ ours }) => DECOMPOSITIONS.includes(ours.name));

function reachesDecomposition(reader: Reader, root: Node, seen = new Set<Node>()): boolean {
  return nodesIn(root).some((node) => {
    const lambda = reader.names.get(nameOf(node) ?? "")?.closure?.lambda;
    return decomposes(node) || (lambda && !seen.has(lambda) && reachesDecomposition(reader, lambda, seen.add(lambda)));
  });
}

/** Goes through a statement once more, past the parts that have no conversion, and keeps only its decompositions. */
export class Rehearsal {
  private readonly questions = new Map<string, Code>();

  constructor(
    private readonly reader: Reader,
    private readonly line: number,
  ) {}

  /** Changes no name. */
  questionsIn(statement: Node): Code[] {
    const { reader } = this;
    if (!reachesDecomposition(reader, statement)) return [];
    reader.startStatement();
    reader.rehearsal = this;
    try {
      reader.tentatively(() => reader.writingOut(true, () => this.perform(statement)));
    } finally {
      reader.rehearsal = undefined;
    }
    return [...this.questions.values()];
  }

  note(node: Node, { code }: Value): void {
    if (code && this.questions.size < MOST_QUESTIONS && decomposes(node) && !isOpen(code))
      this.questions.set(code.text, code);
  }

  /** After a step that may have jumped, a question is right if it is reached, but the outcome of all steps is not known. */
  inSteps<T>(run: (perform: (statement: Node) => unknown) => T): T {
    let doubt: LeftOut | undefined;
    const outcome = (): T =>
      run((statement) => {
        const failure = this.perform(statement);
        if (failure && nodesIn(statement).some(({ kind }) => kind === "jump")) doubt = failure;
      });
    try {
      const result = outcome();
      if (!doubt) return result;
    } catch (error) {
      if (!doubt) throw error;
    }
    throw doubt;
  }

  private perform(statement: Node): LeftOut | undefined {
    const { reader } = this;
    const { names } = reader;
    const failure = reader.attempt(() => reader.evaluate(statement));
    if (!(failure instanceof LeftOut)) return undefined;
    const nodes = nodesIn(statement);
    reader.spend(nodes.length);
    spoil(reader, changesOf(reader, statement), this.line, statement);
    const locals = nodes.flatMap((node) => (node.kind === "assignment" && node.isLocal ? ownersOf(node.target) : []));
    if (names.frame.parent) for (const name of locals) names.set(names.frame, name, spoiled(failure.reason));

    // The names that are left mean the same all through the statement, unless a function or a loop binds them.
    const deferred = new Set(nodes.flatMap((node) => (node.kind === "lambda" ? nodesIn(node) : [])));
    const bound = nodes.flatMap((node) => (node.kind !== "assignment" && "target" in node ? namesIn(node.target) : []));
    for (const node of nodes.filter(decomposes))
      if (!deferred.has(node) && !namesIn(node).some((name) => bound.includes(name)))
        reader.tentatively(() => reader.evaluate(node));
    return failure;
  }
}
