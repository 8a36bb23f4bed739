/** gcdlab.config.json: a project's domain, and the findings that it accepts. */

import { existsSync } from 'node:fs';
import { z } from 'zod';
import { OPERATION_NAMES } from '../../corpora/core/signatures.ts';
import { parseInteger } from '../../corpora/files/integer-text.ts';
import type { Acceptance } from '../spec/acceptance.ts';
import { ALIASES } from '../spec/aliases.ts';
import { WRONG_CAUSES } from '../spec/causes.ts';
import { CONDITION_NAMES, testOf } from '../spec/conditions.ts';
import { domainWords } from '../spec/domain-words.ts';
import { domainOf } from '../spec/domains.ts';
import { requirementsIn } from '../spec/requirements.ts';
import { UsageError, unknownChoice } from '../usage-error.ts';
import { readJson, validated } from './json-file.ts';

const CONFIGURATION_FILE = 'gcdlab.config.json';
const VERSION = 1;

const CAUSES = [...Object.keys(WRONG_CAUSES), 'timeout', 'crashed', 'mutated-input'];

const integer = z.union([z.string(), z.number()]).transform((value, context) => {
  try {
    if (typeof value === 'string' || Number.isSafeInteger(value)) return parseInteger(String(value));
    context.addIssue('write it as a string: a JSON number is exact only when it is whole and below 2^53');
  } catch (error) {
    context.addIssue((error as Error).message);
  }
  return z.NEVER;
});

const condition = z
  .string()
  .transform((text) => text.trim().replace(/\s*(<=|!=|[<>=])\s*/, '$1'))
  .refine(testOf, { error: ({ input }) => unknownChoice('condition', String(input), CONDITION_NAMES).message });

const cause = z.string().refine((text) => CAUSES.includes(text) || /^threw\b/.test(text), {
  error: ({ input }) => unknownChoice('cause', String(input), [...CAUSES, 'threw …']).message,
});

const acceptance = z
  .strictObject({
    implementation: z.string().optional(),
    operation: z.enum(OPERATION_NAMES),
    cause,
    alias: z.enum(ALIASES).optional(),
    input: z.array(integer).optional(),
    when: z.array(condition).optional(),
    reason: z.string({ error: 'say why this finding is accepted' }).trim().min(1, 'say why this finding is accepted'),
  })
  .refine(({ input, when }) => input ?? when, 'give "input" or "when", to say where the finding is accepted');

const wordsFrom = (read: (lists: string | string[]) => string[]) =>
  z
    .union([z.string(), z.array(z.string())])
    .transform((lists, context) => {
      try {
        return read(lists);
      } catch (error) {
        context.addIssue((error as Error).message);
        return z.NEVER;
      }
    })
    .default([]);

const configuration = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(VERSION, `write the number ${VERSION}, without quotes`).optional(),
  domain: wordsFrom((lists) => [...domainOf(domainWords(lists)).words]),
  require: wordsFrom(requirementsIn),
  accept: z.array(acceptance).default([]),
});

/** Without a path, the file of that name in the working folder, if there is one. */
export async function readConfiguration(
  given: string | undefined,
): Promise<{ accept: Acceptance[]; domain: string[]; require: string[] }> {
  if (given === undefined && !existsSync(CONFIGURATION_FILE)) return { accept: [], domain: [], require: [] };
  const path = given ?? CONFIGURATION_FILE;
  const { value, placeOf } = await readJson(path);
  const version = (value as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > VERSION) {
    throw new UsageError(`${path} has version ${version}, and this gcdlab reads up to ${VERSION}: upgrade gcdlab`);
  }
  return validated(configuration, value, placeOf);
}
