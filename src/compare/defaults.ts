export const MAX_RUNS = 1000;
export const DEFAULT_RUNS = 10;

/** Nearest-first, and the methods that the thesis sets against each other. */
export const DEFAULT_METHODS = ['nn', 'ga', 'sa', 'pso', 'tabu', 'aco', 'p-system', 'vnd'];
