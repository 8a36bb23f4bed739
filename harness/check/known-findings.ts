import type { OperationName } from '../../corpora/case.ts';
import type { Contender } from '../implementations/contenders.ts';
import type { Acceptance } from './acceptance.ts';

function known(
  implementation: string,
  operation: OperationName,
  cause: string,
  when: string[],
  reason: string,
): Acceptance {
  return { implementation, operation, cause, when, reason };
}

/** The faults of the built-in libraries, each as narrow as its inputs allow. */
const KNOWN_FINDINGS: readonly Acceptance[] = [
  known('bn.js', 'xgcd', 'bad-cofactors', ['a<0'], 'egcd mishandles a negative first operand.'),
  known('bn.js', 'modInverse', 'invented-inverse', ['not coprime'], 'invm does not say when there is no inverse.'),
  known('bigint-gcd', 'modInverse', 'out-of-range', ['a=1', 'b=1'], 'invmod(1, 1) is 1, not 0.'),
  known('big-integer', 'modInverse', 'out-of-range', ['a=1', 'b=1'], 'modInv of 1 modulo 1 is 1, not 0.'),
  known('big-integer', 'lcm', 'threw RangeError: Division by zero', ['a=0', 'b=0'], 'lcm(0, 0) divides by its gcd.'),
  known('jsbn', 'modInverse', 'timeout', ['a<0'], 'modInverse never returns for a negative operand.'),
  known('jsbn', 'modInverse', 'timeout', ['a=0', 'b odd'], 'modInverse never returns for 0 and an odd modulus.'),
  known('jsbn', 'modInverse', 'out-of-range', ['a>0', 'coprime'], 'modInverse does not reduce its result fully.'),
  known('fraction.js', 'continuedFraction', 'wrong-quotients', ['a<0'], 'toContinued drops the sign.'),
  known('mathjs', 'xgcd', 'bad-cofactors', ['b<0'], 'xgcd on BigNumber mishandles a negative second operand.'),
];

/** The user's entries for this contender, by its name or its path, and then ours. */
export function acceptancesFor({ name, source }: Contender, configured: readonly Acceptance[]): Acceptance[] {
  const bare = (text: string): string => text.replace(/^\.\//, '');
  const names = [name, source.target].map(bare);
  return [
    ...configured.filter(({ implementation }) => implementation === undefined || names.includes(bare(implementation))),
    ...KNOWN_FINDINGS.filter(({ implementation }) => source.kind === 'built-in' && implementation === source.target),
  ];
}
