/** What other libraries call our operations. */
import { OPERATION_NAMES, type OperationName } from '../../corpora/case.ts';

const SPELLINGS: Readonly<Record<OperationName, RegExp>> = {
  gcd: /^((binary|euclid(ean)?|lehmer|stein|fast)?gcd|gcf|hcf|(greatest|highest)common(divisor|factor))$/,
  xgcd: /^((e|x|ex|ext|extended)gcd|gcd(x|ex|ext|extended)|ext(ended)?euclid(ean)?|bezout)$/,
  modInverse: /^(mod(ular)?(multiplicative)?inv(erse|ert)?|inv(erse|ert)?m(od|odulo)?|inver(t|se))$/,
  lcm: /^(lcm|(least|lowest)commonmultiple)$/,
  gcdMany: /^(gcd(of)?(many|all|list|array|n)|(multi|array|list)gcd)$/,
  continuedFraction: /^((to)?continued(fractions?)?|contfrac|cfrac|partialquotients)$/,
};

/** The operation that a name probably stands for: `eGcd`, `mod_inv`, `bigintLCM`. */
export function operationLike(name: string): OperationName | undefined {
  const bare = name
    .toLowerCase()
    .replace(/[_\- ]/g, '')
    .replace(/^big(int)?|big(int)?$/, '');
  return OPERATION_NAMES.find((operation) => SPELLINGS[operation].test(bare));
}
