import type { Report } from './schema/report.ts';

/** The names of the user's own implementations: plug-ins and commands. */
export const pluginNames = ({ implementations }: Report): string[] =>
  implementations.filter(({ source }) => source.kind !== 'built-in').map(({ name }) => name);
