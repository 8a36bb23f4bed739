import { writeFileSync } from 'node:fs';
import { z } from 'zod';
import { reportSchema } from '../reports/schema/report.ts';

// As an input schema it allows further fields, which later releases may add.
const schema = z.toJSONSchema(reportSchema, { io: 'input' });
writeFileSync(new URL('../report.schema.json', import.meta.url), `${JSON.stringify(schema, null, 2)}\n`);
