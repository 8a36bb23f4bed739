/**
 * A call that `--use` spells out, such as `FpLegendre(Field(n), a)`. It is parsed and never evaluated as code: it has
 * names, members and calls, and nothing else.
 */
import { quoted, UsageError } from '../usage-error.ts';

export interface CallForm {
  /** An operand or an export. */
  readonly root: string;
  /** Each is the name of a member, or the arguments of a call. */
  readonly steps: readonly (string | readonly CallForm[])[];
}

/** The position of each operand. A list is the one operand `a`. */
export const OPERAND_NAMES: ReadonlyMap<string, number> = new Map(Object.entries({ a: 0, b: 1, m: 1, n: 1 }));

const LONGEST_FORM = 500;
const NAME = /[A-Za-z_$][\w$]*/;

export const isCallForm = (text: string): boolean => text.includes('(');

export function parseCallForm(text: string): CallForm {
  const tokens: string[] = text.match(new RegExp(`${NAME.source}|\\S`, 'g')) ?? [];
  function refuse(cause: string): never {
    throw new UsageError(`--use cannot read ${quoted(text)}: ${cause}. A call is written like invert(Field(m), a)`);
  }
  const expected = (what: string): never =>
    refuse(`expected ${what} ${tokens[0] === undefined ? 'at its end' : `before ${quoted(tokens[0])}`}`);
  const takes = (token: string): boolean => tokens[0] === token && tokens.shift() === token;
  const name = (): string => (NAME.test(tokens[0] ?? '') ? (tokens.shift() as string) : expected('a name'));

  function callArguments(): CallForm[] {
    const forms: CallForm[] = [];
    while (!takes(')')) {
      if (forms.length > 0 && !takes(',')) expected('a comma or a closing bracket');
      forms.push(form());
    }
    return forms;
  }

  function form(): CallForm {
    const root = name();
    const steps: CallForm['steps'][number][] = [];
    for (;;) {
      if (takes('.')) steps.push(name());
      else if (takes('(')) steps.push(callArguments());
      else return { root, steps };
    }
  }

  if (text.length > LONGEST_FORM) refuse(`it is longer than ${LONGEST_FORM} characters`);
  const whole = form();
  return tokens.length === 0 ? whole : expected('its end');
}

function callFormText({ root, steps }: CallForm, operands: readonly string[]): string {
  const rest = steps.map((step) =>
    typeof step === 'string' ? `.${step}` : `(${step.map((form) => callFormText(form, operands)).join(', ')})`,
  );
  const operand = operands[OPERAND_NAMES.get(root) ?? operands.length];
  return (operand === undefined ? root : steps.length > 0 ? `(${operand})` : operand) + rest.join('');
}

/** As source code, on these operands. Undefined where the text is only a name, which may have any characters. */
export function spelledCall(text: string | undefined, operands: readonly string[]): string | undefined {
  try {
    return text && isCallForm(text) ? callFormText(parseCallForm(text), operands) : undefined;
  } catch {
    return undefined;
  }
}
