import type { leaderPath, placeLabels } from '../plots/label-layout.ts';

/** Runs in the page. Lets the reader choose the lines of a plot, and lays their labels out again. */
export function enablePicking(place: typeof placeLabels, leader: typeof leaderPath): void {
  const numbers = (text: string | undefined): number[] => (text ?? '').split(' ').map(Number);

  const layOut = (labels: SVGElement): void => {
    const [top = 0, bottom = 0, edge = 0, gap = 0] = numbers(labels.dataset.room);
    const ends = [...labels.querySelectorAll<SVGElement>('.line:not(.faint)')].map((element) => {
      const [x = 0, y = 0, width = 0] = numbers(element.dataset.end);
      return { element, x, y, width };
    });
    const places = place(ends, [top, bottom, edge, gap]);
    for (const [index, end] of ends.entries()) {
      const { x, y } = places[index] ?? end;
      end.element.querySelector('text')?.setAttribute('x', String(x));
      end.element.querySelector('text')?.setAttribute('y', String(y));
      end.element.querySelector('path')?.setAttribute('d', leader(end, { x, y }));
    }
  };

  for (const figure of document.querySelectorAll('figure:has(.picker)')) {
    const boxes = [...figure.querySelectorAll<HTMLInputElement>('.picker input')];
    const partsOf = ({ value }: HTMLInputElement): NodeListOf<Element> =>
      figure.querySelectorAll(`[data-line="${value}"]`);
    const redraw = (): void => {
      for (const box of boxes) for (const part of partsOf(box)) part.classList.toggle('faint', !box.checked);
      for (const labels of figure.querySelectorAll<SVGElement>('.labels')) {
        // SVG paints in document order, and a picked line belongs above the faint ones.
        labels.before(...(labels.parentElement?.querySelectorAll(':scope > .line:not(.faint)') ?? []));
        layOut(labels);
      }
    };
    for (const box of boxes) {
      box.addEventListener('change', redraw);
      for (const type of ['pointerenter', 'pointerleave', 'focusin', 'focusout']) {
        box.parentElement?.addEventListener(type, () => {
          const isOn = type === 'pointerenter' || (type === 'focusin' && box.matches(':focus-visible'));
          for (const part of partsOf(box)) part.classList.toggle('pointed', isOn);
        });
      }
    }
    for (const button of figure.querySelectorAll<HTMLElement>('[data-pick]')) {
      button.addEventListener('click', () => {
        const { pick } = button.dataset;
        for (const box of boxes) box.checked = pick === 'reset' ? box.defaultChecked : pick === 'all';
        redraw();
      });
    }
  }
}
