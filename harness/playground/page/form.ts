import { html } from '../../../reports/media/html/markup.ts';
import { PRESETS } from '../presets.ts';
import type { Refusal } from '../replies.ts';
import { type Field, OWN, type Settings, usualSize } from '../settings.ts';
import { control, fill, part } from './elements.ts';

/** Writing a field that already has the text would move its caret. */
export function showValue(field: Field, value: string): void {
  if (control(field).value !== value) control(field).value = value;
}

export function showSettings(settings: Settings): void {
  const { about, sizes, isSeeded } = PRESETS.get(settings.preset) ?? {};
  fill('about', about);
  fill(
    'size',
    sizes?.choices.map((size) => html`<option value="${size}">${sizes.label(size)}</option>`),
  );
  control('size').parentElement?.toggleAttribute('hidden', !sizes);
  control('seed').parentElement?.toggleAttribute('hidden', !isSeeded);
  const typed: Field[] = settings.preset === OWN ? ['u', 'v'] : [];
  for (const field of ['preset', 'size', 'seed', 'word', ...typed] as const) showValue(field, settings[field]);
}

export function showRefusal(refusal: Refusal | undefined): void {
  fill('refusal', refusal?.message);
  for (const marked of part('form').querySelectorAll('[aria-invalid]')) marked.removeAttribute('aria-invalid');
  if (refusal?.field) control(refusal.field).setAttribute('aria-invalid', 'true');
}

/** After the reader has changed `field`. Editing a preset's number makes the pair their own. */
export function edited(settings: Settings, field: Field): Settings {
  const { value } = control(field);
  const next = { ...settings, u: control('u').value, v: control('v').value, page: '1', [field]: value };
  if (field === 'preset') return { ...next, size: usualSize(value) };
  return field === 'u' || field === 'v' ? { ...next, preset: OWN } : next;
}
