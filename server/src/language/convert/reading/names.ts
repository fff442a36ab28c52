// What the names of the other system stand for. Every change is recorded, so that it can be taken back.
import type { Ring, Value } from "../values/value";

export interface Frame {
  readonly values: Map<string, Value>;
  /** Frames are numbered as they are made. */
  readonly serial: number;
  readonly parent?: Frame;
  readonly isFunction?: boolean;
}

export interface Change {
  readonly frame: Frame;
  readonly name: string;
  readonly before?: Value;
}

/** A place in the record. */
export interface Moment {
  readonly changes: number;
  readonly frames: number;
}

/** No system allows a space in a name. */
export const CURRENT_RING = "the current ring";
export const PRINTED = "what is printed";

export class Names {
  readonly globals: Frame = { values: new Map(), serial: 0 };
  frame = this.globals;
  /** The frames of the calls and loops that are under way. */
  private readonly active: Frame[] = [];
  /** In Singular, what lies in a ring is known only while that ring is current. A ring that was left out has a shelf too. */
  private readonly shelves = new Map<Ring | Value, Frame>();
  private readonly record: Change[] = [];
  private frames = 1;
  private readonly remembered = new Map<object, Value>();

  constructor(private readonly belongToRings: boolean) {}

  /** Undefined if no ring is current, or if it is not known which. */
  get shelf(): Frame | undefined {
    const current = this.belongToRings ? this.globals.values.get(CURRENT_RING) : undefined;
    return current && (current.ring || current.identity) ? this.shelfOf(current.ring ?? current) : undefined;
  }

  shelfOf(ring: Ring | Value): Frame {
    const shelf = this.shelves.get(ring) ?? { values: new Map(), serial: 0 };
    this.shelves.set(ring, shelf);
    return shelf;
  }

  get allShelves(): Frame[] {
    return [...this.shelves.values()];
  }

  get openFrames(): Frame[] {
    const frames = new Set([this.globals]);
    for (let frame of this.active) for (; frame.parent; frame = frame.parent) frames.add(frame);
    return [...frames];
  }

  /** The frame that has the name now. */
  holderOf(name: string): Frame | undefined {
    for (let frame = this.frame; frame.parent; frame = frame.parent) if (frame.values.has(name)) return frame;
    const { shelf, globals } = this;
    return shelf?.values.has(name) ? shelf : globals.values.has(name) ? globals : undefined;
  }

  get(name: string): Value | undefined {
    return this.holderOf(name)?.values.get(name);
  }

  /** The frame of the innermost function, or that of the whole script. */
  get functionFrame(): Frame {
    let { frame } = this;
    while (frame.parent && !frame.isFunction) frame = frame.parent;
    return frame;
  }

  set(frame: Frame, name: string, value: Value | undefined): void {
    this.forgetValues();
    this.record.push({ frame, name, before: frame.values.get(name) });
    if (value) frame.values.set(name, value);
    else frame.values.delete(name);
  }

  newFrame(parent: Frame, isFunction = false): Frame {
    return { values: new Map(), serial: this.frames++, parent, isFunction };
  }

  within<T>(frame: Frame, run: () => T): T {
    const outer = this.frame;
    this.forgetValues();
    this.frame = frame;
    this.active.push(frame);
    try {
      return run();
    } finally {
      this.forgetValues();
      this.frame = outer;
      this.active.pop();
    }
  }

  get now(): Moment {
    return { changes: this.record.length, frames: this.frames };
  }

  /** In frames that were there at the time, each name once, and with its value at the time. */
  changesSince({ changes, frames }: Moment): Change[] {
    const seen = new Map<Frame, Set<string>>();
    return this.record.slice(changes).filter(({ frame, name }) => {
      const names = seen.get(frame) ?? new Set();
      if (frame.serial >= frames || names.has(name)) return false;
      seen.set(frame, names.add(name));
      return true;
    });
  }

  goBackTo({ changes }: Moment): void {
    this.forgetValues();
    for (const { frame, name, before } of this.record.splice(changes).reverse()) {
      if (before) frame.values.set(name, before);
      else frame.values.delete(name);
    }
  }

  /** What has happened so far will not be taken back. */
  forget(): void {
    this.record.length = 0;
    this.forgetValues();
  }

  /** The value of an expression holds until any name changes its meaning, which the expression itself may do. */
  remembering(expression: object, evaluate: () => Value): Value {
    const known = this.remembered.get(expression);
    if (known) return known;
    const changes = this.record.length;
    const value = evaluate();
    if (this.record.length === changes) this.remembered.set(expression, value);
    return value;
  }

  /** Puts other names in place of the script's own, and gives those. */
  exchange(others: ReadonlyMap<string, Value>): Map<string, Value> {
    const { values } = this.globals;
    const own = new Map(values);
    values.clear();
    for (const [name, value] of others) values.set(name, value);
    this.forget();
    return own;
  }

  private forgetValues(): void {
    if (this.remembered.size > 0) this.remembered.clear();
  }
}
