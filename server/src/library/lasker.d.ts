// The library's types. They are published as they stand, so they import nothing.

export interface Options {
  /** Stops the work, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Seconds for each statement: 60 by default, and 0 for no limit. */
  readonly timeout?: number;
  /** Megabytes for each computation: 4096 by default. */
  readonly memory?: number;
}

/** Ideals are given by their reduced Gröbner bases. */
export interface Component {
  readonly primary: string[];
  readonly prime: string[];
  readonly dim: number;
  readonly embedded: boolean;
  /** Only in a canonical decomposition. */
  readonly nilpotencyIndex?: number;
}

/** As `lasker run --json` prints it. Later versions may add kinds. */
export type Value =
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "integer" | "polynomial"; readonly value: string }
  | { readonly kind: "ideal"; readonly generators: string[] }
  | { readonly kind: "list"; readonly items: Value[] }
  | { readonly kind: "matrix"; readonly rows: string[][] }
  | { readonly kind: "decomposition"; readonly components: Component[] }
  | {
      readonly kind:
        | "infinity"
        | "map"
        | "resolution"
        | "betti"
        | "factorization"
        | "series"
        | "solutions"
        | "absolutePrimes"
        | "moduleDecomposition"
        | "operator";
      readonly [field: string]: unknown;
    };

export interface Diagnostic {
  readonly line: number;
  readonly column: number;
  readonly severity: "error" | "warning" | "note";
  readonly code: string;
  readonly message: string;
}

export interface Evaluation {
  readonly results: { readonly line: number; readonly value: Value }[];
  readonly diagnostics: Diagnostic[];
}

/** Runs .ideal text. Its mistakes and timeouts are diagnostics, and do not reject. */
export declare function evaluate(script: string, options?: Options): Promise<Evaluation>;

/** From what follows `ring R =`, such as `QQ[x, y] order lex`. Throws LaskerError if that cannot be read. */
export declare function ring(definition: string): Ring;

export interface Ring {
  /** Each generator is one polynomial. Throws LaskerError if it cannot be read. */
  ideal(...generators: string[]): Ideal;
}

export interface Ideal {
  /** An irredundant primary decomposition. Rejects with LaskerError if there is no answer. */
  decompose(options?: Options): Promise<Component[]>;
}

export declare class LaskerError extends Error {
  /** That of the diagnostic. */
  readonly code: string;
}
