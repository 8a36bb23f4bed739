// npm run docs:commands
import { writeFileSync } from 'node:fs';
import { COMMAND_REFERENCE_PATH, commandReference } from './command-reference.ts';

writeFileSync(COMMAND_REFERENCE_PATH, commandReference());
