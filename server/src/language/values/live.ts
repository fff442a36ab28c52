// Values as the engine's objects. They exist only inside a worker.
import type { Rational } from "../../algebra/coefficients/rationals";
import type { Ideal as IdealOver } from "../../algebra/ideal/ideal";
import type { Matrix as MatrixOver } from "../../algebra/linear/matrix";
import type { RingMap } from "../../algebra/module/ring-map";
import type { Polynomial as PolynomialOver } from "../../algebra/polynomial/polynomial";
import type { PolynomialRing } from "../../algebra/polynomial/ring";
import type {
  AbsolutePrimes,
  Betti,
  DecompositionOf,
  FactorizationOf,
  MapValue,
  ResolutionOf,
  Series,
  Solutions,
  Verification,
} from "./value";

export type Ring = PolynomialRing<unknown>;
export type Polynomial = PolynomialOver<unknown>;
export type Ideal = IdealOver<unknown>;
export type Matrix = MatrixOver<unknown>;
export type Decomposition = DecompositionOf<Ideal>;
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
  | Factorization
  | Series
  | Solutions
  | AbsolutePrimes;
