/** What the reader has chosen, as unchecked text, and its place in the address. Links that were shared rely on the names. */
import { PRESETS } from './presets.ts';

const FIELDS = ['preset', 'size', 'seed', 'u', 'v', 'word', 'page'] as const;
export type Field = (typeof FIELDS)[number];
export type Settings = Readonly<Record<Field, string>>;

/** Stands in place of a preset for numbers that were typed. */
export const OWN = 'own';
/** Of an operand. The largest has 4,098 in binary, and an address of twice this still opens. */
export const MOST_CHARACTERS = 5000;

export const usualSize = (preset: string): string => String(PRESETS.get(preset)?.sizes?.usual ?? '');

export function settingsIn(query: string): Settings {
  const given = new URLSearchParams(query);
  const preset = given.get('preset') ?? (given.has('u') || given.has('v') ? OWN : 'knuth');
  return {
    preset,
    size: given.get('size') ?? usualSize(preset),
    seed: given.get('seed') ?? '1',
    u: given.get('u') ?? '',
    v: given.get('v') ?? '',
    word: given.get('word') ?? '4d',
    page: given.get('page') ?? '1',
  };
}

/** `query` with the settings that matter. What else it holds stays, since a server may need it. */
export function withSettings(query: string, settings: Settings): string {
  const preset = PRESETS.get(settings.preset);
  const isOwn = settings.preset === OWN;
  const matters: Record<Field, boolean> = {
    preset: !isOwn,
    size: preset?.sizes !== undefined,
    seed: preset?.isSeeded === true,
    u: isOwn,
    v: isOwn,
    word: true,
    page: settings.page !== '1',
  };
  const parameters = new URLSearchParams(query);
  for (const field of FIELDS) {
    parameters.delete(field);
    if (matters[field]) parameters.append(field, settings[field]);
  }
  return parameters.toString();
}
