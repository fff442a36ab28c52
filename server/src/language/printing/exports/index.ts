// Values as source for other systems. One Exporter writes one file, and declares each ring where it is first needed:
//
//   const exporter = new Exporter("singular");
//   print(exporter.comment("decompose(I)"));
//   print(exporter.value(await evaluator.show(term, "portable", demand)));
//
// Nothing here computes, so it may run on any thread.
import type { Dialect, NamedRing } from "./dialect";
import { IDEAL } from "./ideal";
import { ringFormula, valueFormulas } from "./latex";
import { MACAULAY2 } from "./macaulay2";
import type { Portable, PortableRing } from "./portable";
import { SAGE } from "./sage";
import { SINGULAR } from "./singular";
import { spelled } from "./spelled";

export type { Portable };

export type ExportFormat = keyof typeof DIALECTS;

const DIALECTS = { ideal: IDEAL, latex: undefined, singular: SINGULAR, macaulay2: MACAULAY2, sage: SAGE };

export class Exporter {
  private readonly dialect?: Dialect;
  private readonly rings = new Map<string, NamedRing>();
  private currentKey?: string;
  /** The names of rings and values, and those of variables. No name is ever of both sorts. */
  private readonly identifiers = new Set<string>();
  private readonly variables = new Set<string>();
  private results = 0;

  constructor(format: ExportFormat) {
    this.dialect = DIALECTS[format];
  }

  comment(text: string): string {
    const mark = this.dialect?.commentMark ?? "%";
    // Singular would carry a comment that ends in a backslash over to the next line.
    return text.replace(/[\\ ]+$/gm, "").replace(/^/gm, `${mark} `);
  }

  /** Unnamed values are `result_1`, `result_2`, ... A decomposition gives two lists: its components and their primes. */
  value(value: Portable, name?: string, primesName?: string): string {
    const { dialect } = this;
    const lines = value.ring ? this.enter(value.ring) : [];
    if (!dialect) return [...lines, valueFormulas(value, name)].join("\n");
    const ring = this.rings.get(this.currentKey ?? "");
    const spell = (polynomial: string): string => spelled(polynomial, ring?.symbols ?? []);
    const own = name ?? `result_${++this.results}`;
    lines.push(dialect.assign(this.identifier(own, dialect), value.item, spell, ring));
    if (value.primes) {
      lines.push(dialect.assign(this.identifier(primesName ?? `${own}_Primes`, dialect), value.primes, spell, ring));
    }
    return lines.join("\n");
  }

  /** The lines that make a ring the current one. */
  private enter(ring: PortableRing): string[] {
    const { dialect } = this;
    const key = JSON.stringify(ring);
    if (key === this.currentKey) return [];
    this.currentKey = key;
    if (!dialect) return [ringFormula(ring)];
    const known = this.rings.get(key);
    if (known) return [dialect.use(known)];

    const symbols = this.variablesOf(ring, dialect);
    const name = this.identifier(this.rings.size === 0 ? "R" : `R${this.rings.size + 1}`, dialect);
    const { size } = ring.order;
    const isSimple = symbols.length === size && !ring.modulus;
    const named = {
      ...ring,
      name,
      symbols,
      scratchName: isSimple ? name : this.identifier(`K${this.rings.size + 1}`, dialect),
      variables: symbols.slice(0, size),
      parameters: symbols.slice(size + ring.relations.length),
      roots: ring.relations.map((f, k) => ({ name: symbols[size + k], minimal: spelled(f, symbols) })).reverse(),
      modulus: ring.modulus?.map((f) => spelled(f, symbols)),
    };
    this.rings.set(key, named);
    const renamings = ring.symbols.flatMap((old, i) => (old === symbols[i] ? [] : `${symbols[i]} for ${old}`));
    return [
      ...(renamings.length > 0 ? [this.comment(`Renamed: ${renamings.join(", ")}`)] : []),
      dialect.declare(named),
    ];
  }

  private variablesOf({ symbols: variables }: PortableRing, dialect: Dialect): string[] {
    const wishes = variables.map((name) => dialect.variable(name, variables));
    // Those that can keep their names do, whatever their place.
    const kept = new Set(variables.filter((name, i) => name === wishes[i] && !this.identifiers.has(name)));
    const taken = new Set([...kept, ...this.identifiers]);
    const names = wishes.map((wish, i) => (kept.has(variables[i]) ? wish : claim(wish, dialect, taken)));
    for (const name of names) this.variables.add(name);
    return names;
  }

  private identifier(wish: string, dialect: Dialect): string {
    return claim(dialect.identifier(wish, [...this.variables]), dialect, this.identifiers, this.variables);
  }
}

/** Adds to `taken` the first name, from `wish` on, that is neither there nor in `others`. */
function claim(wish: string, { suffix }: Dialect, taken: Set<string>, others?: ReadonlySet<string>): string {
  let name = wish;
  while (taken.has(name) || others?.has(name)) name = name.replace(/[(,)]/g, "") + suffix;
  taken.add(name);
  return name;
}
