/** Runs in the page. Saves a table as the CSV that lies beside it, and a chart as it is now shown. */
export function enableSaving(): void {
  const save = (name: string, type: string, text: string): void => {
    const href = URL.createObjectURL(new Blob([text], { type }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };

  // A browser gives a mixed colour in oklab, which drawing programs do not read.
  const inRgb = (paint: string): string => {
    const pen = paint.startsWith('oklab') && document.createElement('canvas').getContext('2d');
    if (!pen) return paint;
    pen.fillStyle = paint;
    pen.fillRect(0, 0, 1, 1);
    return `rgb(${pen.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')})`;
  };

  const strokes = ['width', 'opacity', 'dasharray', 'linecap', 'linejoin'].map((name) => `stroke-${name}`);
  const painting = ['fill', 'stroke', 'opacity', ...strokes];
  const lettering = ['font-family', 'font-size', 'font-weight', 'text-anchor', 'paint-order'];

  // The file has no style sheet, so each element takes its styles along as attributes.
  const styledCopy = (element: Element): Element => {
    const copy = element.cloneNode(false) as Element;
    const style = getComputedStyle(element);
    for (const name of element.tagName === 'text' ? [...painting, ...lettering] : painting)
      copy.setAttribute(name, inRgb(style.getPropertyValue(name)));
    copy.removeAttribute('class');
    for (const child of element.childNodes) {
      if (!(child instanceof Element)) copy.append(child.cloneNode());
      else if (getComputedStyle(child).display !== 'none') copy.append(styledCopy(child));
    }
    return copy;
  };

  const standalone = (svg: SVGSVGElement): string => {
    const copy = styledCopy(svg);
    const box = svg.getBBox();
    const [x, y, width, height] = [box.x - 8, box.y - 8, box.width + 16, box.height + 16].map(Math.round);
    const set = (element: Element, attributes: object): Element => {
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
      return element;
    };
    const made = (tag: string): Element => document.createElementNS(svg.namespaceURI, tag);
    const ground = set(made('rect'), { x, y, width, height, fill: getComputedStyle(document.body).backgroundColor });
    copy.prepend(Object.assign(made('title'), { textContent: svg.getAttribute('aria-label') }), ground);
    return new XMLSerializer().serializeToString(set(copy, { viewBox: `${x} ${y} ${width} ${height}`, width, height }));
  };

  for (const button of document.querySelectorAll<HTMLElement>('[data-save]')) {
    button.addEventListener('click', () => {
      const name = button.dataset.save ?? '';
      // Without the mark, a spreadsheet takes UTF-8 for its own code page.
      if (name.endsWith('.csv')) return save(name, 'text/csv', `\ufeff${button.nextElementSibling?.textContent}`);
      const drawings = [...(button.closest('figure')?.querySelectorAll<SVGSVGElement>('.plot > svg') ?? [])];
      const shown = drawings.find((svg) => getComputedStyle(svg).display !== 'none');
      if (shown) save(name, 'image/svg+xml', standalone(shown));
    });
  }
}
