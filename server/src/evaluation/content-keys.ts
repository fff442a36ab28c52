// Keys that depend on what a value is, and never on its name or position.
import { spell } from "../language/values/field";
import { entriesOf } from "../language/values/shapes";
import { sizeOf } from "../language/values/sizes";
import type { IdealValue, Terms, Value } from "../language/values/value";
import { HeldCache } from "./held-cache";

export interface Keyed<V extends Value = Value> {
  readonly key: string;
  /** The same value in normal form, which is what a worker must see for its result to depend on the key alone. */
  readonly value: V;
  /** What the key is short for, unless a job gave the key. */
  readonly description?: string;
}

const LONG = 2000;

const spellTerms = ({ coefficients, exponents }: Terms): string => `${spell(coefficients)}${exponents.join()}`;

function sortedGenerators({ generators }: IdealValue): [string, Terms][] {
  const nonzero = generators.filter(({ coefficients }) => coefficients.length > 0);
  return [...new Map(nonzero.map((terms) => [spellTerms(terms), terms]))].sort(
    ([a], [b]) => a.length - b.length || (a < b ? -1 : 1),
  );
}

const hasWrittenIdeal = (value: Value): boolean =>
  value.kind === "list" ? value.items.some(hasWrittenIdeal) : value.kind === "ideal" && value.key === undefined;

const normalForms = new WeakMap<Value, Value>();

/** What `identify` makes of a value, for a worker. An ideal's key is its whole description there. */
export function inNormalForm(value: Value): Value {
  if (!hasWrittenIdeal(value)) return value;
  if (value.kind === "list") return { kind: "list", items: value.items.map(inNormalForm) };
  if (value.kind === "ideal" && !normalForms.has(value)) {
    const sorted = sortedGenerators(value);
    const key = `ideal ${value.ring.key} ${sorted.map(([text]) => text).join(" ")}`;
    normalForms.set(value, { ...value, key, generators: sorted.map(([, terms]) => terms) });
  }
  return normalForms.get(value) as Value;
}

export class ContentKeys {
  /** Numbers are never reused, so unlike hashes they cannot collide. Forgetting one only loses cached results. */
  private readonly numbers = new HeldCache<string>(4000, 64 * 2 ** 20, (_, description) => description.length);
  private nextNumber = 0;
  private readonly known = new WeakMap<Value, Keyed>();
  private readonly made = new WeakSet<Value>();

  /** A short key for a long description. It stays the same at least while one of the holders is alive. */
  intern(description: string, ...holders: object[]): string {
    if (this.numbers.get(description) === undefined) this.numbers.set(description, `#${this.nextNumber++}`);
    return this.numbers.get(description, ...holders) as string;
  }

  identify(value: Value, ...holders: object[]): Keyed {
    let keyed = this.known.get(value);
    if (!keyed) {
      keyed = this.describe(value);
      this.known.set(value, keyed);
    }
    if (keyed.description) this.numbers.get(keyed.description, value, ...holders);
    return keyed;
  }

  /** A long list or ideal is known by how it was made, since reading all of it would hold up the thread. */
  noteMaking(value: Value, description: () => string): void {
    if (sizeOf(value) < LONG || this.known.has(value) || (value.kind === "ideal" ? value.key : hasWrittenIdeal(value)))
      return;
    const text = `made ${description()}`;
    const key = this.intern(text, value);
    this.known.set(value, { key, description: text, value: value.kind === "ideal" ? { ...value, key } : value });
    this.made.add(value);
  }

  /** A family sees an ideal's generators as they were written, so for it their order counts. */
  identifyAsWritten(value: Value, ...holders: object[]): string {
    if (this.made.has(value) || !hasWrittenIdeal(value)) return this.identify(value, ...holders).key;
    const parts =
      value.kind === "ideal"
        ? [this.intern(value.ring.key, value.ring), ...value.generators.map(spellTerms)]
        : entriesOf(value).map((item) => this.identifyAsWritten(item, ...holders));
    return this.intern(`written ${value.kind} ${parts.join(" ")}`, value, ...holders);
  }

  private describe(value: Value): Keyed {
    const keyed = (...parts: string[]): Keyed => {
      const description = `${value.kind} ${parts.join(";")}`;
      return { key: this.intern(description), description, value };
    };
    switch (value.kind) {
      case "ideal":
        return this.describeIdeal(value);
      case "polynomial":
        return keyed(this.intern(value.ring.key, value.ring), spellTerms(value.terms));
      case "matrix":
        return keyed(
          this.intern(value.ring.key, value.ring),
          `${value.rows.length}×${value.columnCount}`,
          value.rows.map((row) => row.map(spellTerms).join(" ")).join(";"),
        );
      case "map":
        return keyed(value.source.key, value.target.key, value.images.map(spellTerms).join(" "));
      case "resolution":
        return keyed(this.identify(value.resolved).key, `${value.length}`);
      case "list": {
        const items = value.items.map((item) => this.identify(item));
        return {
          ...keyed(items.map((item) => item.key).join()),
          value: { kind: "list", items: items.map((item) => item.value) },
        };
      }
      case "decomposition":
        // The job that made it gave this ideal a key of its own.
        return keyed(this.identify(value.ideal).key);
      case "moduleDecomposition":
        return keyed(this.identify(value.matrix).key);
      case "operator":
        return keyed(...value.terms.map(({ orders, coefficient }) => `${orders} ${this.identify(coefficient).key}`));
      case "factorization":
        return keyed(this.identify(value.expanded).key);
      default:
        return keyed(spell(value));
    }
  }

  /** The order of the generators, repeats and zeros make no difference. */
  private describeIdeal(ideal: IdealValue): Keyed {
    if (ideal.key !== undefined) return { key: ideal.key, value: ideal };
    const sorted = sortedGenerators(ideal);
    const description = `ideal ${this.intern(ideal.ring.key, ideal.ring)} ${sorted.map(([text]) => text).join(" ")}`;
    const key = this.intern(description);
    return { key, description, value: { ...ideal, key, generators: sorted.map(([, terms]) => terms) } };
  }
}
