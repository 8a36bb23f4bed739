/** `--budget`: the time that each operation may take on each run of long operands, and the cases that this cost it. */
import type { OperationName } from '../../corpora/core/signatures.ts';
import type { BudgetName } from './plan/stage.ts';

export class Budgets {
  readonly #budgetMs: number;
  readonly #spentMs = new Map<string, number>();
  /** For each operation, the planned cases that were not run. */
  readonly unrun = new Map<OperationName, number>();

  constructor(budgetMs: number) {
    this.#budgetMs = budgetMs;
  }

  leftMs(name: BudgetName, operation: OperationName): number {
    return this.#budgetMs - (this.#spentMs.get(`${name} ${operation}`) ?? 0);
  }

  charge(name: BudgetName, operation: OperationName, milliseconds: number): void {
    const key = `${name} ${operation}`;
    this.#spentMs.set(key, (this.#spentMs.get(key) ?? 0) + milliseconds);
  }

  leaveOut(operation: OperationName, cases: number): void {
    if (cases > 0) this.unrun.set(operation, (this.unrun.get(operation) ?? 0) + cases);
  }
}
