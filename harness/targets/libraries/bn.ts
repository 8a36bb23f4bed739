import type BN from 'bn.js';
import { fromHex, toHex } from '../../spec/hexadecimal.ts';
import { type Definition, defineImplementation } from '../define.ts';
import type { LongOperations } from '../long-operations.ts';
import { importPackage } from '../packages.ts';
import type { Library } from './library.ts';

/** Its other methods copy and then call these. Those that a release lacks are left out. */
function longOperationsOf({ prototype }: typeof BN): LongOperations<BN> {
  const present = (...names: string[]): string[] => names.filter((name) => name in prototype);
  return {
    on: prototype,
    additions: present('add', 'iadd', 'sub', 'isub', 'iaddn', 'isubn'),
    multiplications: present('mul', 'imul', 'mulTo', 'imuln'),
    divisions: present('divmod', 'div', 'mod', 'umod', 'modn', 'modrn', 'idivn'),
    shifts: present('iushln', 'iushrn', 'ishln', 'ishrn', 'imaskn'),
    bitLength: (value) => value.bitLength(),
  };
}

async function load(): Promise<Definition<BN>> {
  const Big = await importPackage<typeof BN>('bn.js');
  return defineImplementation<BN>({
    encode: (value) => new Big(toHex(value), 16),
    decode: (value) => fromHex(value.toString(16)),
    // egcd asserts that its second operand is positive.
    accepts: (operation, [, b = 0n]) => operation !== 'xgcd' || b > 0n,
    longOperations: longOperationsOf(Big),
    operations: {
      gcd: (a, b) => a.gcd(b),
      xgcd(a, b) {
        const result = a.egcd(b);
        return [result.gcd, result.a, result.b];
      },
      modInverse: (a, m) => a.invm(m),
    },
  });
}

export const bnJs: Library = {
  name: 'bn.js',
  description: "bn.js's gcd, egcd and invm",
  oldest: '2.0.0',
  knownFindings: [
    { operation: 'xgcd', cause: 'bad-cofactors', when: ['a<0'], reason: 'egcd mishandles a negative first operand.' },
    {
      operation: 'modInverse',
      cause: 'invented-inverse',
      when: ['not coprime'],
      reason: 'invm does not say when there is no inverse.',
    },
  ],
  load,
};
