// Keys that depend on what a value is, and never on its name or position.
import { LRUCache } from "lru-cache";
import type { IdealValue, Terms, Value } from "../language/values/value";

export interface Keyed<V extends Value = Value> {
  readonly key: string;
  /** The same value in normal form, which is what a worker must see for its result to depend on the key alone. */
  readonly value: V;
}

/** Hexadecimal, because decimal digits of a long integer take more than linear time. */
const spell = (data: unknown): string =>
  JSON.stringify(data, (_, part) => (typeof part === "bigint" ? part.toString(16) : part));

const spellTerms = ({ coefficients, exponents }: Terms): string => `${spell(coefficients)}${exponents.join()}`;

export class ContentKeys {
  /** Numbers are never reused, so unlike hashes they cannot collide. Forgetting one only loses cached results. */
  private readonly numbers = new LRUCache<string, string>({
    maxSize: 64 * 2 ** 20,
    sizeCalculation: (_, description) => description.length + 1000,
  });
  private nextNumber = 0;
  private readonly known = new WeakMap<Value, Keyed>();

  /** A short key for a long description. */
  intern(description: string): string {
    let key = this.numbers.get(description);
    if (key === undefined) {
      key = `#${this.nextNumber++}`;
      this.numbers.set(description, key);
    }
    return key;
  }

  identify(value: Value): Keyed {
    let keyed = this.known.get(value);
    if (!keyed) {
      keyed = this.describe(value);
      this.known.set(value, keyed);
    }
    return keyed;
  }

  private describe(value: Value): Keyed {
    const keyed = (...parts: string[]): Keyed => ({ key: this.intern(`${value.kind} ${parts.join(";")}`), value });
    switch (value.kind) {
      case "ideal":
        return this.describeIdeal(value);
      case "polynomial":
        return keyed(this.intern(value.ring.key), spellTerms(value.terms));
      case "matrix":
        return keyed(this.intern(value.ring.key), ...value.rows.map((row) => row.map(spellTerms).join(" ")));
      case "list": {
        const items = value.items.map((item) => this.identify(item));
        const { key } = keyed(items.map((item) => item.key).join());
        return { key, value: { kind: "list", items: items.map((item) => item.value) } };
      }
      case "decomposition":
        // The job that made it gave this ideal a key of its own.
        return keyed(this.identify(value.ideal).key);
      case "factorization":
        return keyed(this.identify(value.expanded).key);
      default:
        return keyed(spell(value));
    }
  }

  /** The order of the generators, repeats and zeros make no difference. */
  private describeIdeal(ideal: IdealValue): Keyed {
    if (ideal.key !== undefined) return { key: ideal.key, value: ideal };
    const nonzero = ideal.generators.filter(({ coefficients }) => coefficients.length > 0);
    const sorted = [...new Map(nonzero.map((terms) => [spellTerms(terms), terms]))].sort(
      ([a], [b]) => a.length - b.length || (a < b ? -1 : 1),
    );
    const key = this.intern(`ideal ${this.intern(ideal.ring.key)} ${sorted.map(([text]) => text).join(" ")}`);
    return { key, value: { ...ideal, key, generators: sorted.map(([, terms]) => terms) } };
  }
}
