/** Runs in the page. Every change goes the same way: into the settings, into the address, and to a fresh worker. */
import type { Reply, Working } from '../replies.ts';
import { type Field, OWN, type Settings, settingsIn } from '../settings.ts';
import { record } from './address.ts';
import { type Control, control, part } from './elements.ts';
import { edited, showRefusal, showSettings, showValue } from './form.ts';
import { markBusy, showPage, showSavings, showWorking } from './results.ts';

/** The bundle of worker/main.ts, which the build puts in. */
declare const WORKER_SOURCE: string;

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));

let settings = settingsIn(location.search);
let query = location.search;
let worker: Worker | undefined;
let working: Working | undefined;
/** The keystrokes in one visit to a field make one entry of the history. */
let isTyping = false;

function receive(reply: Reply): void {
  showRefusal(reply.kind === 'refusal' ? reply : undefined);
  part('results').hidden = reply.kind === 'refusal';
  if (reply.kind === 'savings') showSavings(reply);
  if (reply.kind !== 'working') return;
  working = reply;
  showWorking(working, settings.page);
  if (settings.preset === OWN) return;
  showValue('u', String(working.pair[0]));
  showValue('v', String(working.pair[1]));
}

function compute(): void {
  showSettings(settings);
  markBusy();
  working = undefined;
  worker?.terminate();
  worker = new Worker(workerUrl);
  worker.onmessage = ({ data }: MessageEvent<Reply>) => receive(data);
  worker.onerror = ({ message }) =>
    receive({ kind: 'refusal', message: `The calculation failed: ${message ?? 'this browser started no worker'}.` });
  worker.postMessage(settings);
}

function change(next: Settings, isKeystroke = false): void {
  settings = next;
  record(settings, isKeystroke && isTyping ? 'replaceState' : 'pushState');
  query = location.search;
  isTyping = isKeystroke;
}

function turnTo(page: number): void {
  if (!working || page < 1 || page > control('page').children.length) return;
  change({ ...settings, page: String(page) });
  showPage(working, settings.page);
}

const shownPage = (): number => Number(control('page').value);

part('form').addEventListener('input', ({ target }) => {
  change(edited(settings, (target as Control).name as Field), !(target instanceof HTMLSelectElement));
  compute();
});
part('form').addEventListener('focusout', () => {
  isTyping = false;
});
part('form').addEventListener('submit', (event) => event.preventDefault());
// A number has one line, and the results are already there.
part('form').addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && event.target instanceof HTMLTextAreaElement) event.preventDefault();
});
control('page').addEventListener('input', () => turnTo(shownPage()));
part('previous').addEventListener('click', () => turnTo(shownPage() - 1));
part('next').addEventListener('click', () => turnTo(shownPage() + 1));
addEventListener('popstate', () => {
  // One of the report's own links was followed.
  if (location.search === query) return;
  query = location.search;
  settings = settingsIn(query);
  isTyping = false;
  compute();
});
compute();
