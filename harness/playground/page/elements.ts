/** The parts of body.ts that the script reads and fills. */
import { type Content, html } from '../../../reports/media/html/markup.ts';
import type { Field } from '../settings.ts';

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const part = (name: string): HTMLElement => document.getElementById(`try-${name}`) as HTMLElement;
export const control = (field: Field): Control => part(field) as Control;

/** The one way in which markup enters the page. The template has escaped all text. */
export function fill(name: string, content: Content): void {
  part(name).innerHTML = html`${content}`.source;
}
