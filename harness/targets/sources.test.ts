import { win32 } from 'node:path';
import { expect, it } from 'vitest';
import { portablePath } from './sources.ts';

it.each([
  ['src\\gcd.ts', './src/gcd.ts'],
  ['C:\\work\\other\\gcd.ts', '../other/gcd.ts'],
  ['D:\\code\\gcd.ts', 'D:\\code\\gcd.ts'],
  ['\\\\server\\share\\gcd.ts', '\\\\server\\share\\gcd.ts'],
])('names the Windows path %s', (path, target) => {
  expect(portablePath(path, 'C:\\work\\project', win32)).toBe(target);
});
