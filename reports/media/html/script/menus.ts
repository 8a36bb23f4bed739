/** Runs in the page. Replaces each set of folded panels by menus that show one at a time. */
export function enableMenus(): void {
  for (const group of document.querySelectorAll('.panels')) {
    const selects = [...group.querySelectorAll<HTMLSelectElement>(':scope > .menus select')];
    const views = [...group.querySelectorAll<HTMLDetailsElement>(':scope > .panel')].map((panel) => ({
      panel,
      choices: (panel.dataset.choices ?? '').split(' ').map(Number),
    }));

    // Not every combination exists, so each menu offers only what the menus before it leave.
    const update = (wanted: readonly number[]): void => {
      let left = views;
      for (const [menu, select] of selects.entries()) {
        for (const option of select.options)
          option.disabled = !left.some(({ choices }) => choices[menu] === option.index);
        const choice = (left.find(({ choices }) => choices[menu] === wanted[menu]) ?? left[0])?.choices[menu];
        select.selectedIndex = choice ?? 0;
        left = left.filter(({ choices }) => choices[menu] === choice);
      }
      for (const view of views) {
        view.panel.open = true;
        view.panel.hidden = view !== left[0];
      }
    };
    update(views[0]?.choices ?? []);
    for (const select of selects) {
      select.addEventListener('change', () => update(selects.map(({ selectedIndex }) => selectedIndex)));
    }
  }
}
