export { type CorpusFile, type CorpusFileOptions, openCorpusFile } from './corpus-file.ts';
export { CorpusFileError } from './errors.ts';
export { operationFor } from './file-case.ts';
export { parseInteger, type Radix } from './integer-text.ts';
export type { Expected, FileCase } from './rows.ts';
