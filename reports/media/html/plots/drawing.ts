/** Observable Plot without a browser. Each plot is drawn for a desk and for a phone, since scaling would shrink its text. */
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { shortName } from '../../../wording.ts';
import { type Content, html, Markup } from '../markup.ts';

const WIDTHS = { full: 800, half: 520, phone: 350 } as const;

export interface Sheet {
  readonly width: number;
  readonly isPhone: boolean;
}

export interface Drawing {
  readonly options: Plot.PlotOptions;
  /** Drawn last, with the scales that Plot settled on. */
  readonly overlay?: (x: (value: number) => number, y: (value: number) => number) => Content;
}

/** A generous estimate for the plots' 12-pixel type, as there is nothing to measure text with. */
export function textWidth(text: string): number {
  return [...text].reduce((sum, letter) => sum + (letter > '\u2e7f' || /[@MWmw…]/.test(letter) ? 12 : 7), 0);
}

/** A name, shortened until it is at most `width` pixels wide. */
export function fitted(name: string, width: number): string {
  let letters = 40;
  while (textWidth(shortName(name, letters)) > width) letters--;
  return shortName(name, letters);
}

/** Puts attributes on the group that holds a mark. */
export function tagged(attributes: Readonly<Record<string, string>>): Plot.RenderFunction {
  return (index, scales, values, dimensions, context, next) => {
    const group = next?.(index, scales, values, dimensions, context) ?? null;
    for (const [name, value] of Object.entries(attributes)) group?.setAttribute(name, value);
    return group;
  };
}

const GEOMETRY: readonly string[] = ['d', 'transform', 'x1', 'x2', 'y1', 'y2', 'cx', 'cy'];

function svgOf(description: string, sheet: Sheet, { options, overlay }: Drawing): Markup {
  const svg = Plot.plot({ ...options, width: sheet.width, document: parseHTML('<html></html>').document });
  // The page's policy allows one style sheet.
  svg.querySelector('style')?.remove();
  for (const element of svg.querySelectorAll('*')) {
    element.removeAttribute('aria-label');
    for (const name of GEOMETRY) {
      const value = element.getAttribute(name);
      if (value) element.setAttribute(name, value.replace(/(\.\d)\d+(?![\de])/g, '$1'));
    }
  }
  const scale =
    (name: 'x' | 'y') =>
    (value: number): number =>
      svg.scale(name)?.apply(value);
  const marks = new Markup([...svg.children].map((child) => child.outerHTML).join(''));
  return html`<svg class="${sheet.isPhone ? 'on-phone' : 'on-desk'}" viewBox="0 0 ${sheet.width} ${options.height}"
    role="img" aria-label="${description}">${marks}${overlay?.(scale('x'), scale('y'))}</svg>`;
}

export function drawn(description: string, size: 'full' | 'half', draw: (sheet: Sheet) => Drawing): Content {
  const sheets: Sheet[] = [
    { width: WIDTHS[size], isPhone: false },
    { width: WIDTHS.phone, isPhone: true },
  ];
  return sheets.map((sheet) => svgOf(description, sheet, draw(sheet)));
}
