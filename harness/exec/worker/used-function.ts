/** The function that `--use` names for an operation, or an error that says how to name it. */
import { type OperationName, SIGNATURES } from '../../../corpora/core/signatures.ts';
import type { Source } from '../../../reports/schema/report.ts';
import { modulusIn, wordsFor } from '../../spec/domain-words.ts';
import { type CallForm, isCallForm, OPERAND_NAMES, parseCallForm } from '../../targets/call-form.ts';
import { nearest } from '../../usage-error.ts';
import { declaredParameters, takesFewerThan, textOf } from './function-text.ts';
import { deeperPath, type Exports, exportedNames, functionAt, listed, lookalikes, read } from './module-exports.ts';
import { needsInstance } from './needs-plugin.ts';

function missing(holders: readonly Exports[], path: string, kind: string, like?: string): Error {
  const guess = deeperPath(holders, path) ?? like ?? nearest(path, exportedNames(holders));
  const hint = guess === undefined ? '' : ` Did you mean ${guess}?`;
  return new Error(
    `--use names ${path}, which is no ${kind} of it.${hint} It exports ${listed(exportedNames(holders))}`,
  );
}

/** The export that a form begins with must be there, and be a function if it is called. */
function holderFor({ root, steps }: CallForm, holders: readonly Exports[]): Exports {
  const firstCall = steps.findIndex((step) => typeof step !== 'string');
  const names = [root, ...(steps.slice(0, firstCall < 0 ? undefined : firstCall) as string[])];
  const fits = (value: unknown): boolean => (firstCall < 0 ? value !== undefined : typeof value === 'function');
  const holder = holders.findLast((one) => fits(names.reduce(read, one)));
  if (holder) return holder;
  throw missing(holders, names.join('.'), firstCall < 0 ? 'export' : 'function');
}

function compiled(form: CallForm, holders: readonly Exports[]): (operands: readonly unknown[]) => unknown {
  const position = OPERAND_NAMES.get(form.root);
  const holder = position === undefined ? holderFor(form, holders) : undefined;
  const steps = form.steps.map((step) => (typeof step === 'string' ? step : step.map((one) => compiled(one, holders))));
  return (operands) => {
    let self: unknown = holder;
    let value = holder ? holder[form.root] : operands[position as number];
    for (const step of steps) {
      const isMember = typeof step === 'string';
      const next = isMember
        ? (value as Exports)[step]
        : Reflect.apply(
            value as () => unknown,
            self,
            step.map((argument) => argument(operands)),
          );
      self = isMember ? value : undefined;
      value = next;
    }
    return value;
  };
}

export function usedFunction(
  operation: OperationName,
  text: string,
  holders: readonly Exports[],
  { target, domain = [] }: Source,
): unknown {
  const found = functionAt(holders, text);
  if (!found && isCallForm(text)) {
    const call = compiled(parseCallForm(text), holders);
    return (...operands: unknown[]) => call(operands);
  }
  if (!found) throw missing(holders, text, 'function', lookalikes(holders).get(operation));

  // A method that takes all its operands as arguments works as well on the prototype.
  const lacksOperand = takesFewerThan(SIGNATURES[operation].takes === 'list' ? 1 : 2, found.own);
  if (/\.prototype\.[^.]+$/.test(text) && lacksOperand && /\bthis\b/.test(textOf(found.own))) {
    const isNamed = !text.startsWith('default.') && functionAt(holders.slice(0, 1), text) !== undefined;
    throw needsInstance(operation, text, isNamed, target);
  }

  // Bindings to other languages refuse an argument too many.
  const hasOneModulus = wordsFor(operation, domain).filter(modulusIn).length === 1;
  const unary = found.bound as (a: unknown) => unknown;
  return hasOneModulus && declaredParameters(found.own) === 1 ? (a: unknown) => unary(a) : found.bound;
}
