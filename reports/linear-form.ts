/** A row of a batch's matrix as the papers write it: `-4u + 11v`. */
export function linearForm(row: readonly (number | bigint)[], names: readonly string[]): string {
  const terms = row.flatMap((entry, i) => {
    const size = String(entry).replace('-', '');
    return size === '0' ? [] : [`${entry < 0 ? '-' : '+'} ${size === '1' ? '' : size}${names[i]}`];
  });
  return terms.join(' ').replace(/^\+ /, '').replace(/^- /, '-');
}
