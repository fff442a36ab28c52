/** The question has no answer: a division by zero, the standard monomials of a curve. */
export class UndefinedError extends Error {
  override readonly name = "UndefinedError";
}

/** The question has an answer, but the input is outside the hypotheses of the algorithm that was asked for. */
export class HypothesisError extends Error {
  override readonly name = "HypothesisError";
}

/** The question has an answer, but it lies beyond one of the engine's limits. */
export class UnableError extends Error {
  override readonly name: string = "UnableError";
}

export class OutOfMemoryError extends UnableError {
  override readonly name = "OutOfMemoryError";

  constructor() {
    super("the computation needs more memory than its limit allows");
  }
}

export const exponentOverflow = (): UnableError => new UnableError("a degree is above the limit of 2^31 - 1");

/** The question has an answer in this kind of ring, but no algorithm for it is implemented. */
export class NotImplementedError extends Error {
  override readonly name = "NotImplementedError";
}

export const onlyOverFields = (): NotImplementedError =>
  new NotImplementedError("this is implemented only for polynomial rings over a field, under a global order");
