import { isAbsolute, join } from 'node:path';
import { printable, shellWord } from '../../reports/text.ts';
import { fileErrorCause } from '../files/json-file.ts';
import { writeDriver } from '../init/index.ts';
import { ADAPTER_FILES, languageNamed } from '../init/languages.ts';
import { UsageError } from '../usage-error.ts';

/** Quoted twice: for the user's shell, and for the one in which --exec runs. */
function execArgument(script: string): string {
  const word = shellWord(isAbsolute(script) || script.startsWith('../') ? script : `./${script}`);
  return /^'[^"$`\\!]*'$/.test(word) ? `"${word}"` : shellWord(word);
}

export async function init([name = '', folder = 'gcdlab-driver']: readonly string[]): Promise<number> {
  const language = languageNamed(name);
  if (folder === '') throw new UsageError('the folder has an empty name');
  const written = await writeDriver(language, folder).catch((error: NodeJS.ErrnoException) => {
    if (error instanceof UsageError) throw error;
    const isFile = error.code === 'ENOTDIR' || (error.code === 'EEXIST' && error.syscall === 'mkdir');
    throw new UsageError(`cannot write in ${folder}: ${isFile ? 'it is not a folder' : fileErrorCause(error)}`);
  });
  const command = execArgument(join(folder, 'run'));
  const lines = [
    written.length > 0 ? `Wrote in ${folder}: ${written.join(', ')}` : `${folder} already has this driver.`,
    '',
    'It works as it is, on a sample function:',
    `  npx --no gcdlab check --exec ${command}`,
    `  npx --no gcdlab bench --exec ${command}`,
    '',
    `Then call your own code at "YOUR CODE" in ${join(folder, ADAPTER_FILES[language])}.`,
  ];
  console.log(lines.map(printable).join('\n'));
  return 0;
}
