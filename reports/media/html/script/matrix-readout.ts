/** Runs in the page. A cell's counts are in its tooltip, which neither a keyboard nor a finger can reach. */
export function enableMatrixReadout(): void {
  const moves = new Map([
    ['ArrowLeft', [0, -1]],
    ['ArrowRight', [0, 1]],
    ['ArrowUp', [-1, 0]],
    ['ArrowDown', [1, 0]],
  ]);
  for (const table of document.querySelectorAll<HTMLTableElement>('.matrix')) {
    const readout = table.closest('.matrix-frame')?.querySelector('.readout');
    if (!readout) continue;
    const grid = [...table.rows]
      .map((row) => [...row.querySelectorAll<HTMLTableCellElement>('.cell')])
      .filter((cells) => cells.length > 0);
    let current: HTMLTableCellElement | undefined;
    const show = (cell: HTMLTableCellElement): void => {
      current?.classList.remove('current');
      current = cell;
      cell.classList.add('current');
      const name = cell.parentElement?.firstElementChild?.textContent;
      const corpus = table.rows[0]?.cells[cell.cellIndex]?.textContent;
      readout.textContent = `${name} on ${corpus}: ${cell.title || 'no cases'}.`;
    };
    for (const cell of grid.flat()) cell.addEventListener('pointerenter', () => show(cell));
    table.parentElement?.addEventListener('keydown', (event) => {
      const [down, across] = moves.get(event.key) ?? [];
      if (down === undefined || across === undefined) return;
      const from = current;
      const row = grid.findIndex((cells) => from && cells.includes(from));
      const next = from ? grid[row + down]?.[(grid[row]?.indexOf(from) ?? 0) + across] : grid[0]?.[0];
      // At the edge the key scrolls as usual.
      if (!next) return;
      event.preventDefault();
      show(next);
      next.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    });
  }
}
