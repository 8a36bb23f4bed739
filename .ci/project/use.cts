import { check, type Report } from 'gcdlab';
import { gcd } from 'gcdlab/algorithms';
import { fibonacci, take } from 'gcdlab/corpora';

const [a = 0n, b = 0n] = take(fibonacci.pairs(5000), 1)[0]?.operands ?? [];
// @ts-expect-error: the types are real, so a number is refused.
export const refused = () => gcd(4, 6n);
check({ plugins: ['./mine.ts'], corpora: ['curated'], operations: ['gcd'] }).then((report: Report) => {
  if (gcd(6n * a, 6n * b) !== 6n || !report.check?.cases) throw new Error('the entry points do not work');
});
