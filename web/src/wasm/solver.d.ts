// The types of the module that web/bindings/solver.cpp compiles to.

/** One worker's search. */
export declare class Solver {
  /** Solves what a link says, as worker `index` of `count`. The link must be valid. */
  constructor(link: string, index: number, count: number);
  /** Steps for about this long, or until the layout improves. */
  run(milliseconds: number): void;
  finished(): boolean;
  /** Grants the work limit once more. */
  extend(): void;
  work(): number;
  pieces(): number;
  /** Of the layout. A better one sorts earlier, and before the first it is NO_RANK. */
  rank(): string;
  layout(): Uint8Array;
  offer(layout: Uint8Array): void;
  /** Grows whenever this worker's own engines add to the findings. */
  revision(): number;
  /** Proven bounds, and a sliced solution. */
  findings(): Uint8Array;
  learn(findings: Uint8Array): void;
  delete(): void;
}

/** See core/solve/referee.hpp. */
export declare class Referee {
  /** The link must be valid. */
  constructor(link: string);
  offer(layout: Uint8Array): void;
  learn(findings: Uint8Array): void;
  hasLayout(): boolean;
  result(seconds: number, work: number): string;
  delete(): void;
}

/** A valid job with valid settings. */
export interface Request {
  link: string;
  /** 0 for no limit. */
  seconds: number;
  /** 0 for one a core. */
  workers: number;
  notes: string[];
}

export interface SolverModule {
  Solver: typeof Solver;
  Referee: typeof Referee;
  /** See core/solve/request.hpp. `options` has names and values in turn. */
  readRequest(file: Uint8Array, options: string[]): Request | { error: string };
  /** See core/solve/worker_task.hpp. */
  task(kind: string, argument: string, input: string): Uint8Array;
  /** All of its memory, which never shrinks. */
  HEAPU8: Uint8Array;
}

export default function createSolver(options: object): Promise<SolverModule>;
