/** The names by which a user gives a known modulus. None has a space or a comma, so each can be a word of a domain. */
import { MODP_BITS, modpPrime, WELL_KNOWN_PRIMES } from './known-moduli.ts';

export interface NamedModulus {
  readonly name: string;
  readonly description: string;
  value(): bigint;
}

/** These are known by their digits. */
const NUMERALS: Readonly<Record<string, string>> = {
  'Fermat, 17 bits': '65537',
  '10⁹ + 7': '1000000007',
  '10⁹ + 9': '1000000009',
  '119·2²³ + 1': '998244353',
};

const nameOf = (description: string): string =>
  description
    .toLowerCase()
    .replace(/, field$| bits$|^the | of|^curve(?=25519)/g, '')
    .replace(/^p-/, 'p')
    .replace(/,? /g, '-');

export const NAMED_MODULI: readonly NamedModulus[] = [
  ...Object.entries(WELL_KNOWN_PRIMES).map(([description, m]) => ({
    name: NUMERALS[description] ?? nameOf(description),
    description,
    value: () => m,
  })),
  ...MODP_BITS.map((bits) => ({
    name: `modp${bits}`,
    description: `Diffie–Hellman group of RFC ${bits > 1024 ? 3526 : 2409}`,
    value: () => modpPrime(bits) as bigint,
  })),
].sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));

/** People also write `p-256`, `bls12_381` and `curve25519`. */
const bare = (name: string): string => name.replace(/^curve(?=25519)|(?<=[a-z].*)[-_]|[-_](?=[a-z])/g, '');

export const modulusNamed = (given: string): bigint | undefined =>
  NAMED_MODULI.find(({ name }) => bare(name) === bare(given))?.value();
