import { unknownChoice } from '../usage-error.ts';

export async function init([language = '']: readonly string[]): Promise<number> {
  throw unknownChoice('language', language, []);
}
