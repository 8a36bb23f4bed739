import type { Implementation } from '../../implementations/define.ts';

export function readyLine({ name, operations }: Implementation<unknown>, names: readonly string[]): string {
  const named = name ? ` name=${name.slice(0, 200).replace(/[\r\n]/g, ' ')}` : '';
  return `ready ${names.filter((operation) => operation in operations).join(' ')}${named}`;
}
