import type * as Gmp from 'gmp-wasm';
import { fromHex, toHex } from '../../spec/hexadecimal.ts';
import { type Definition, defineImplementation } from '../define.ts';
import { importPackage } from '../packages.ts';
import type { Library } from './library.ts';

/** An mpz_t, and those that results computed from it are written to: like a C program, timed calls allocate nothing. */
interface Mpz {
  readonly pointer: number;
  readonly results: Mpz[];
}

async function load(): Promise<Definition<Mpz>> {
  const { binding: gmp } = await (await importPackage<typeof Gmp>('gmp-wasm')).init();
  const unreachable = new FinalizationRegistry<number>((pointer) => {
    gmp.mpz_clear(pointer);
    gmp.mpz_t_free(pointer);
  });

  function allocate(): Mpz {
    const value: Mpz = { pointer: gmp.mpz_t(), results: [] };
    gmp.mpz_init(value.pointer);
    unreachable.register(value, value.pointer);
    return value;
  }

  function resultOf({ results }: Mpz, index: number): Mpz {
    results[index] ??= allocate();
    return results[index];
  }

  const binary =
    (name: 'mpz_gcd' | 'mpz_lcm') =>
    (a: Mpz, b: Mpz): Mpz => {
      const result = resultOf(a, 0);
      gmp[name](result.pointer, a.pointer, b.pointer);
      return result;
    };

  return defineImplementation<Mpz>({
    encode(value) {
      const encoded = allocate();
      // Through the heap: the binding's own string argument has a small fixed buffer.
      const text = gmp.malloc_cstr(toHex(value));
      gmp.mpz_set_str(encoded.pointer, text, 16);
      gmp.free(text);
      return encoded;
    },
    decode: ({ pointer }) => fromHex(gmp.mpz_to_string(pointer, 16)),
    operations: {
      gcd: binary('mpz_gcd'),
      lcm: binary('mpz_lcm'),
      xgcd(a, b) {
        const [g, x, y] = [resultOf(a, 0), resultOf(a, 1), resultOf(a, 2)];
        gmp.mpz_gcdext(g.pointer, x.pointer, y.pointer, a.pointer, b.pointer);
        return [g, x, y];
      },
      modInverse(a, m) {
        const inverse = resultOf(a, 0);
        return gmp.mpz_invert(inverse.pointer, a.pointer, m.pointer) === 0 ? null : inverse;
      },
      // GMP's header makes mpz_kronecker another name for this.
      kronecker: (a, n) => gmp.mpz_jacobi(a.pointer, n.pointer),
    },
  });
}

export const gmpWasm: Library = {
  name: 'gmp-wasm',
  description: 'GMP compiled to WebAssembly',
  oldest: '1.1.0',
  uncountable: 'it computes in WebAssembly',
  load,
};
