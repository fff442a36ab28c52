// Views for inlay hints and the status of statements. Each runs in a worker: `evaluator.show(term, name, demand)`.
export const HINT_VIEWS = {};
