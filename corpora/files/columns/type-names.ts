/** The names of types, which head the columns of files that programs write: `long`, `u64`, `BigInteger`. */

/** Those that are no ordinary word for an operand, and so can be dropped from `long a` and `a: int`. */
export const INTEGER_TYPE =
  '(?:(?:unsigned|signed|long|const) ){0,3}(?:(?:std::|np\\.|__)?u?(?:int|long|short|byte)\\d*(?:_t)?|unsigned|' +
  '[iu](?:8|16|32|64|128|256|size)|size_t|\\*?big[._]?u?(?:int|integer|num)|mpz(?:_t|_class)?|cpp_int|zz)';

const NUMBER_TYPE = new RegExp(`^(?:${INTEGER_TYPE}|integer|natural|number|numeric|decimal)$`, 'i');
const TEXT_TYPE = /^(?:(?:std::|&)?str(?:ing)?|text|varchar|(?:const )?char ?\*)$/i;

const REMARKS = /^(?:comment|remark|note|description)s?$/i;

export const isTextType = (cell = ''): boolean => TEXT_TYPE.test(cell) || REMARKS.test(cell);
export const isTypeName = (cell: string): boolean => NUMBER_TYPE.test(cell) || TEXT_TYPE.test(cell);

/** Says how many columns there are, and nothing of what they mean. */
export function isTypeRow(cells: readonly string[]): boolean {
  return (
    cells.every((cell) => cell === '' || isTypeName(cell) || REMARKS.test(cell)) && cells.filter(isTypeName).length > 1
  );
}
