/**
 * The page's one script, put together from the source of typed and linted functions. None of them may refer to
 * anything outside itself but the browser. The script holds no data from the report.
 */
import { leaderPath, placeLabels } from '../plots/label-layout.ts';
import { enableCopying } from './copying.ts';
import { enableMatrixReadout } from './matrix-readout.ts';
import { enableMenus } from './menus.ts';
import { enablePicking } from './picking.ts';
import { enableSaving } from './saving.ts';

function openLinkedFindings(): void {
  const open = (hash: string): void =>
    document.getElementById(hash.slice(1))?.closest('details')?.setAttribute('open', '');
  for (const link of document.querySelectorAll<HTMLAnchorElement>('.matrix a')) {
    link.addEventListener('click', () => open(link.hash));
  }
  open(location.hash);
}

/** So that every headline is on a phone's first screen. */
function foldDetailsOnPhone(): void {
  const phone = matchMedia('(max-width: 40rem)');
  const fold = (): void => {
    for (const more of document.querySelectorAll<HTMLDetailsElement>('.answer .more')) more.open = !phone.matches;
  };
  phone.addEventListener('change', fold);
  fold();
}

export const SCRIPT = [
  `(${enableMenus})();`,
  `(${enablePicking})(${placeLabels}, ${leaderPath});`,
  `(${enableCopying})();`,
  `(${enableMatrixReadout})();`,
  `(${enableSaving})();`,
  `(${foldDetailsOnPhone})();`,
  // Shows the controls, now that they work.
  `document.documentElement.classList.add('scripted');`,
  `(${openLinkedFindings})();`,
]
  .join('\n')
  // A browser hashes the script after it has normalised line ends.
  .replace(/\r?\n\s*/g, '\n');
