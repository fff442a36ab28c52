// Everything that the built-ins and views may call. Each works in every kind of ring, or says why it has no meaning
// there. Only the worker imports this file as a value.
export * from "../../algebra/rings/functions/arithmetic";
export * from "../../algebra/rings/functions/at-primes";
export * from "../../algebra/rings/functions/division";
export * from "../../algebra/rings/functions/elements";
export * from "../../algebra/rings/functions/finer";
export * from "../../algebra/rings/functions/forms";
export * from "../../algebra/rings/functions/generators";
export * from "../../algebra/rings/functions/germs";
export * from "../../algebra/rings/functions/gorenstein";
export * from "../../algebra/rings/functions/invariants";
export * from "../../algebra/rings/functions/maps";
export * from "../../algebra/rings/functions/matrices";
export * from "../../algebra/rings/functions/predicates";
export * from "../../algebra/rings/functions/primes";
export * from "../../algebra/rings/functions/resolutions";
export * from "../../algebra/rings/functions/resultants";
export * from "../../algebra/rings/functions/singular-locus";
export * from "../../algebra/rings/functions/strategies";
export * from "../../algebra/rings/functions/submodules";
export * from "../../algebra/rings/functions/substitution";
export * from "../../algebra/rings/functions/symbolic-powers";
export * from "../../algebra/rings/functions/terms";
export * from "../../algebra/rings/functions/textbook-division";
export * from "../../algebra/rings/functions/toric-ideals";
export * from "../../algebra/rings/functions/varieties";
export * from "../../algebra/rings/functions/verification";
