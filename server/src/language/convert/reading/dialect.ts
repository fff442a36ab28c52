import type { System } from "../../dictionary";
import type { Syntax } from "../syntax/parser";
import type { Piece } from "../syntax/pieces";
import type { Assignment, Node } from "../syntax/tree";
import type { Value } from "../values/value";
import type { Changes, Place } from "./changes";
import type { Reader } from "./reader";
import type { Rules } from "./rules";

/** Where a file also keeps tests, and what its author types into a session by hand. */
export interface Sessions {
  restarts(statement: Piece): boolean;
  testIn(statement: Piece): Piece[] | undefined;
  fileLoadedBy(statement: Piece): string | undefined;
}

/** All that is particular to one system. */
export interface Dialect {
  readonly system: System;
  readonly syntax: Syntax;
  readonly sessions?: Sessions;
  /** Whether a plain assignment in a function changes the name outside, or makes one of its own. */
  readonly assignsOutward?: boolean;
  /** Whether a value of a ring is known only while that ring is current, and a call leaves the current ring as it was. */
  readonly namesBelongToRings?: boolean;
  /** Whether a list that is changed in place changes under all its names. */
  readonly sharesLists?: boolean;
  /** Whether the variable of a loop is still there after it. */
  readonly keepsLoopVariable?: boolean;
  /** Whether a function sees the values that names had when it was defined. */
  readonly capturesValues?: boolean;
  /** Options that choose an algorithm or a level of talk, and leave the value alone. */
  readonly idleOptions: readonly string[];

  rules(reader: Reader): Rules;
  /** The meaning of forms that are not rules on evaluated operands. Undefined leaves a node to the reader. */
  meaning?(reader: Reader, node: Node): Value | undefined;
  /** The same for an assignment, whose value is known by now. */
  assign?(reader: Reader, node: Assignment, value: Value): Value | undefined;
  /** Is told the value of each statement, which is undefined if it was left out, and the name that it was given. */
  afterStatement?(reader: Reader, value: Value | undefined, target?: string): void;
  /** Adds what one node of a skipped statement may change, beyond the names that it assigns. */
  noteChanges(reader: Reader, node: Node, changes: Changes, place: Place): void;
}
