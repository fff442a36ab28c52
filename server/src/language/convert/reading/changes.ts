// What a statement may change, found without following it. After one that is left out, those names are not used again.
import { type Node, nameOf, namesIn, nodesIn } from "../syntax/tree";
import { integer, spoiled, type Value } from "../values/value";
import { CURRENT_RING, type Frame, PRINTED } from "./names";
import type { Reader } from "./reader";

/** Where a node stands in its statement. */
export type Place = "whole" | "part" | "in a function";

export class Changes {
  readonly names = new Set<string>();
  /** Whether the names of variables may stand for those of another ring. */
  variables = false;
  /** Names that may have become variables. */
  readonly newVariables = new Set<string>();
  /** In Singular, the types that names are declared with. */
  readonly types = new Map<string, string>();
  /** Whether another ring may be current: a `new` one, or `any`. */
  ring?: "new" | "any";
  /** Whether it may change names in other rings than the current one. */
  visitsRings = false;
  everything = false;

  get isEmpty(): boolean {
    return this.names.size === 0 && !this.variables && !this.ring && !this.everything;
  }

  add(other: Changes): void {
    for (const name of other.names) this.names.add(name);
    this.variables ||= other.variables;
    this.visitsRings ||= other.visitsRings;
    this.everything ||= other.everything;
    this.ring = other.ring === "any" ? "any" : (this.ring ?? other.ring);
  }
}

/** For a name that was left out and may be a function: what its statement may change each time that it is called. */
const LATENT = new WeakMap<Value, Changes>();

/** The names that a target of an assignment stands for, or is an entry of. */
export function ownersOf(target: Node): string[] {
  if (target.kind === "list") return target.items.flatMap(ownersOf);
  if (target.kind === "call") return ownersOf(target.callee);
  if (target.kind === "operation") return target.operands.slice(0, 1).flatMap(ownersOf);
  return target.kind === "name" ? [target.name] : namesIn(target).slice(0, 1);
}

/** The parameters and local names of the functions in a statement, by the nodes that they are local in. */
function localsIn(reader: Reader, nodes: readonly Node[]): Map<Node, Set<string>> {
  const locals = new Map<Node, Set<string>>();
  for (const lambda of nodes) {
    if (lambda.kind !== "lambda") continue;
    const inside = nodesIn(lambda.body);
    const nested = new Set(inside.flatMap((node) => (node.kind === "lambda" ? nodesIn(node.body) : [])));
    const own = new Set(lambda.parameters.flatMap(namesIn));
    // A name is local from its declaration on, so one that is also assigned outward before that stays outside.
    const outward = new Set<string>();
    for (const node of inWrittenOrder(lambda.body)) {
      if (node.kind !== "assignment" || nested.has(node) || !["name", "list"].includes(node.target.kind)) continue;
      const isLocal = node.isLocal || !reader.dialect.assignsOutward;
      for (const name of ownersOf(node.target))
        if (!own.has(name) && !outward.has(name)) (isLocal ? own : outward).add(name);
    }
    for (const node of inside) locals.set(node, new Set([...(locals.get(node) ?? []), ...own]));
  }
  return locals;
}

function inWrittenOrder(node: Node): Node[] {
  return node.kind === "block" ? node.statements.flatMap(inWrittenOrder) : nodesIn(node);
}

export function changesOf(reader: Reader, root: Node, seen = new Set<Node>()): Changes {
  const changes = new Changes();
  const nodes = nodesIn(root);
  const locals = localsIn(reader, nodes);
  for (const node of nodes) {
    if (node.kind === "assignment" || (node.kind === "loop" && reader.dialect.keepsLoopVariable)) {
      for (const name of ownersOf(node.target)) if (!locals.get(node)?.has(name)) changes.names.add(name);
      if (node.kind === "assignment" && node.type && !locals.has(node))
        for (const name of ownersOf(node.target)) changes.types.set(name, node.type);
      if (node.kind === "assignment" && !locals.has(node))
        for (const name of node.generators ?? []) changes.names.add(name.replace(/[[\]]/g, ""));
    }
    const name = nameOf(node);
    const value = name && !locals.get(node)?.has(name) ? reader.names.get(name) : undefined;
    const latent = value && LATENT.get(value);
    if (latent) changes.add(latent);
    for (const { closure } of value ? [value, ...(value.item?.kind === "function" ? (value.items ?? []) : [])] : []) {
      if (!closure || seen.has(closure.lambda)) continue;
      const inner = changesOf(reader, closure.lambda, seen.add(closure.lambda));
      changes.add(inner);
      // A function that keeps a state of its own, like a counter, is another one after each call.
      if (name && closure.frame.parent && !inner.isEmpty) changes.names.add(name);
    }
    reader.dialect.noteChanges(
      reader,
      node,
      changes,
      node === root ? "whole" : locals.has(node) ? "in a function" : "part",
    );
  }
  return changes;
}

const PUTS_BACK = /(?<![=!<>])=(?![=>])|<-|\+\+|~|!\(|\.(?:append|extend|insert|pop|remove|sort)\b/;
const ENTERS_RING = /\b(?:use|q?ring|setring|keepring|inject_variables)\b|\[/;
const RUNS_TEXT = /\b(?:execute|value|exec|eval|load|needs|include|attach)\b/;

/** For text that no grammar reads, every word is taken to be assigned. */
export function changesIn(reader: Reader, text: string): Changes {
  const words = [...new Set(text.match(/[\p{L}_@][\p{L}\d_'@]*/gu))].flatMap((word) => [word, word.split("_")[0]]);
  const changes = changesOf(reader, {
    kind: "list",
    sort: "list",
    items: words.map((name) => ({ kind: "name", name })),
  });
  if (PUTS_BACK.test(text) || /\b(?:proc|def|function|procedure|kill)\b/.test(text))
    for (const word of words) if (!reader.rules.has(word) || reader.names.get(word)) changes.names.add(word);
  for (const name of changes.names) changes.types.set(name, "def");
  if (reader.dialect.namesBelongToRings) changes.ring ??= /ring\b/.test(text) ? "any" : undefined;
  else changes.variables ||= ENTERS_RING.test(text) && reader.dialect.system === "macaulay2";
  changes.everything ||= RUNS_TEXT.test(text);
  return changes;
}

const holds = (value: Value, identity: object): boolean =>
  value.identity === identity || (value.kind === "list" && Boolean(value.items?.some((item) => holds(item, identity))));

const identitiesIn = (value?: Value): object[] =>
  value?.identity
    ? [value.identity, ...(value.item?.kind === "list" ? (value.items ?? []).flatMap(identitiesIn) : [])]
    : [];

/** `statement` is undefined if no grammar reads it. */
export function spoil(reader: Reader, changes: Changes, line: number, statement?: Node): void {
  const { names, dialect } = reader;
  // A function that it has defined may change as much at each call.
  const mayDefine =
    !statement || nodesIn(statement).some((node) => node.kind === "lambda" || names.get(nameOf(node) ?? "")?.closure);
  const where = `line ${line}, which was left out`;
  if (changes.ring || (changes.everything && dialect.namesBelongToRings)) {
    const identity = changes.ring === "new" && !changes.everything ? {} : undefined;
    names.set(names.globals, CURRENT_RING, { ...spoiled(`The ring comes from ${where}.`), identity });
  }
  const frames: Frame[] = [
    ...names.openFrames,
    ...(names.shelf && !changes.everything && !changes.visitsRings ? [names.shelf] : names.allShelves),
  ];
  const shared = dialect.sharesLists ? [...changes.names].flatMap((name) => identitiesIn(names.get(name))) : [];
  const mark = (frame: Frame, name: string, before?: Value): void => {
    const verb = before ? "may have been changed in" : "comes from";
    const isVariable = (isNameOfVariable(name, before) || changes.newVariables.has(name)) && !changes.names.has(name);
    const value = { ...spoiled(`\`${name}\` ${verb} ${where}.`), isVariable, item: typeKept(changes, name, before) };
    const mayHoldRing = changes.variables && changes.names.has(name);
    const latent = mayDefine
      ? changes
      : mayHoldRing
        ? Object.assign(new Changes(), { variables: true })
        : before && LATENT.get(before);
    if (latent) LATENT.set(value, latent);
    names.set(frame, name, value);
  };
  for (const frame of frames) {
    for (const [name, value] of [...frame.values]) {
      if (name === CURRENT_RING || name === PRINTED) continue;
      const isChanged = changes.everything || changes.names.has(name) || changes.names.has(name.split(/[({]/)[0]);
      const isAlias = shared.some((identity) => holds(value, identity));
      if (isChanged || isAlias || (changes.variables && isNameOfVariable(name, value))) mark(frame, name, value);
    }
  }
  for (const name of [...changes.names, ...changes.newVariables])
    if (!names.holderOf(name)) mark(names.shelf ?? names.globals, name);
}

/** A value of the type that the name still has, so that a later assignment can be followed. */
function typeKept({ types, everything }: Changes, name: string, before?: Value): Value | undefined {
  const earlier = before?.kind === "spoiled" ? before.item : before;
  if (everything || !types.has(name)) return everything || earlier?.kind === "nothing" ? undefined : earlier;
  return types.get(name) === "int" && (!before || earlier?.kind === "integer") ? integer(0) : undefined;
}

/** Whether the name stands for the variable of that name, or for a family of them. */
export const isNameOfVariable = (name: string, value?: Value): boolean =>
  value?.kind === "spoiled" ? Boolean(value.isVariable) : value?.text === name && Boolean(value.ring);

const isMutable = (value?: Value): boolean =>
  value?.kind === "list" || value?.kind === "matrix" || value?.kind === "set";

/** Where lists are shared, whatever is handed one may change it. */
export function noteHandedOver(reader: Reader, operands: readonly Node[], changes: Changes): void {
  for (const name of operands.flatMap(ownersOf)) if (isMutable(reader.names.get(name))) changes.names.add(name);
}

/** A list that gets a second name, or whose inner lists get one in a loop, may be changed under that name. */
export function notePassedOn(reader: Reader, node: Node, changes: Changes): void {
  const hasInnerLists = (name: string): boolean => isMutable(reader.names.get(name)?.item);
  const sources = (value: Node): Node[] => {
    if (value.kind === "if") return [value.yes, ...(value.no ? [value.no] : [])].flatMap(sources);
    if (value.kind === "list") return value.items.flatMap(sources);
    return value.kind === "name" || ownersOf(value).some(hasInnerLists) ? [value] : [];
  };
  if (node.kind === "assignment") noteHandedOver(reader, sources(node.value), changes);
  if (node.kind === "loop" && namesIn(node.over).some(hasInnerLists))
    for (const name of namesIn(node.over).filter(hasInnerLists)) changes.names.add(name);
}
