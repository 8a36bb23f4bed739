/** Several views of one thing. They are folds as written; the script turns them into menus that show one at a time. */
import { distinct } from '../../collections.ts';
import { shortName } from '../../wording.ts';
import { type Content, html } from './markup.ts';

export interface Panel {
  /** One for each menu. */
  readonly keys: readonly string[];
  readonly body: Content;
}

export function panels(
  menus: readonly string[],
  views: readonly Panel[],
  first: Panel | undefined = views[0],
): Content {
  if (views.length < 2 || !first) return views[0]?.body;
  const options = menus.map((_, menu) => distinct(views.map(({ keys }) => keys[menu] ?? '')));
  const choicesOf = ({ keys }: Panel): number[] => options.map((values, menu) => values.indexOf(keys[menu] ?? ''));
  const selects = options.map((values, menu) => {
    const items = values.map((value) => html`<option>${shortName(value, 32)}</option>`);
    return html`<label${values.length < 2 && html` hidden`}>${menus[menu]} <select autocomplete="off">${items}</select></label>`;
  });
  const folds = [first, ...views.filter((view) => view !== first)].map(
    (view) => html`<details class="panel" data-choices="${choicesOf(view).join(' ')}"${view === first && html` open`}>
      <summary>${view.keys.map((key) => shortName(key)).join(', ')}</summary>${view.body}</details>`,
  );
  return html`<div class="panels"><div class="menus needs-script">${selects}</div>${folds}</div>`;
}
