import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { COMMAND_REFERENCE_PATH, commandReference } from './command-reference.ts';

it('is current: `npm run docs:commands` renews it', () => {
  const page = readFileSync(new URL(`../../${COMMAND_REFERENCE_PATH}`, import.meta.url), 'utf8');
  expect(page.replaceAll('\r\n', '\n')).toBe(commandReference());
});
