// Values as the engine's objects. They exist only inside a worker.
import type { Rational } from "../../algebra/coefficients/rationals";
import type { RingMap } from "../../algebra/module/ring-map";
import type { RingIdeal as Ideal, Matrix, Polynomial, Ring } from "../../algebra/rings/ring-kind";
import type {
  AbsolutePrimes,
  Betti,
  DecompositionOf,
  FactorizationOf,
  MapValue,
  ModuleDecompositionOf,
  OperatorOf,
  ResolutionOf,
  Series,
  Solutions,
  Verification,
} from "./value";

export type { Ideal, Matrix, Polynomial, Ring };
export type Decomposition = DecompositionOf<Ideal>;
export type ModuleDecomposition = ModuleDecompositionOf<Matrix, Ideal>;
export type Operator = OperatorOf<Polynomial>["terms"];
export type Factorization = FactorizationOf<Polynomial>;
export type Resolution = ResolutionOf<Live>;

export type Live =
  | { readonly kind: "boolean"; readonly value: boolean; readonly verification?: Verification }
  | { readonly kind: "number"; readonly value: Rational }
  | { readonly kind: "infinity" }
  | { readonly kind: "polynomial"; readonly value: Polynomial }
  | { readonly kind: "ideal"; readonly value: Ideal; readonly isBasis?: boolean }
  | { readonly kind: "matrix"; readonly value: Matrix }
  | { readonly kind: "list"; readonly items: readonly Live[] }
  | { readonly kind: "map"; readonly value: RingMap<unknown>; readonly plain: MapValue }
  | ResolutionOf<Live>
  | Betti
  | Decomposition
  | ModuleDecomposition
  | OperatorOf<Polynomial>
  | Factorization
  | Series
  | Solutions
  | AbsolutePrimes;
