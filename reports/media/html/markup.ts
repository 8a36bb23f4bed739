/** HTML by template. Whatever is not already `Markup` is escaped, so text from a plug-in can only ever be text. */
import { printable } from '../../text.ts';

export class Markup {
  /** Only for source that holds nothing unescaped from a report. */
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

const escaped = (text: string): string => printable(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === null || content === undefined) return '';
  return typeof content === 'object' ? content.map(sourceOf).join('') : escaped(String(content));
}

/** Values may stand in text and in quoted attributes. The template's own indentation is dropped. */
export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(parts.map((part, index) => part.replace(/\n\s*/g, '\n') + sourceOf(values[index])).join(''));
}

/** For `<pre>`: elsewhere a line break is spelled out like any other control character. */
export function keepingLines(text: string): Markup {
  return new Markup(text.split('\n').map(escaped).join('\n'));
}
