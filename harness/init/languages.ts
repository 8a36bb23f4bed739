import { unknownChoice } from '../usage-error.ts';

/** Each has a folder of its name in drivers/. The value is the one file there that the user changes. */
export const ADAPTER_FILES = {
  c: 'adapter.c',
  cpp: 'adapter.cpp',
  rust: 'adapter.rs',
  go: 'adapter.go',
  java: 'Adapter.java',
  python: 'adapter.py',
} as const;
export type Language = keyof typeof ADAPTER_FILES;

const OTHER_NAMES = new Map(
  Object.entries({ 'c++': 'cpp', rs: 'rust', golang: 'go', py: 'python', python3: 'python' }),
);

export function languageNamed(given: string): Language {
  const name = OTHER_NAMES.get(given.toLowerCase()) ?? given.toLowerCase();
  if (!Object.hasOwn(ADAPTER_FILES, name)) throw unknownChoice('language', given, Object.keys(ADAPTER_FILES));
  return name as Language;
}
