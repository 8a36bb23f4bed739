/** The resolving half of the hooks for `import`. It may run in another thread, so it shares no state with the rest. */
import { createRequire, type ResolveFnOutput } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fileAt, resolveAlias, resolveLeniently } from './resolve.ts';
import { DIST, isScript, needsCompiling, readScript } from './script.ts';

/** Marks a copy of a module apart from one that Node has seen already. What it imports is marked too. */
export const AFRESH = '?afresh';
/** Marks the ES module that stands for a CommonJS or JSON file. */
export const WRAPPED = '?wrapped';

const REQUEST = 'gcdlab-plugin:';
const DIST_URL = pathToFileURL(DIST).href;
/** What it imports is a library under test, and so as much the user's code as a plug-in is. */
const LIBRARY_IMPORTER = `${DIST_URL}harness/targets/packages.js`;

export interface Request {
  readonly specifier: string;
  readonly parentURL: string | undefined;
  readonly afresh?: boolean;
}

/** A specifier that resolves as if `parentURL` had imported it, and makes what it names the user's code. */
export const onBehalfOf = (request: Request): string => REQUEST + encodeURIComponent(JSON.stringify(request));

/** The packages that gcdlab itself imported. Like gcdlab, they are left as they are. */
const dependencies = new Set<string>();

export const isUsers = (url: string): boolean =>
  url.startsWith('file:') && (url.includes('?') || !(url.startsWith(DIST_URL) || dependencies.has(url)));

export interface Route extends Request {
  /** Where to go when Node's own resolution fails. Throws that failure if there is nowhere. */
  recover(failure: unknown): ResolveFnOutput;
  finish(resolved: ResolveFnOutput): ResolveFnOutput;
}

function recovered(specifier: string, importer: string, failure: unknown): ResolveFnOutput {
  const { url } = failure as { url?: string };
  let path =
    resolveLeniently(specifier, importer) ?? (url?.startsWith('file:') ? fileAt(fileURLToPath(url)) : undefined);
  try {
    path ??= createRequire(importer).resolve(specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier);
  } catch {
    throw failure;
  }
  return { url: pathToFileURL(path).href, shortCircuit: true };
}

/** Node finds only some of the names that CommonJS exports, and none of JSON's. TypeScript may import them all. */
function needsWrapping({ url, format }: ResolveFnOutput, importer: string, isTyped: boolean): boolean {
  const path = fileURLToPath(url);
  if (/\.(json|node)$/.test(path)) return !isTyped;
  if (!needsCompiling(path) && (!needsCompiling(importer) || format === 'module')) return false;
  return isScript(path) && readScript(path).format === 'commonjs';
}

export function route(text: string, parent: string | undefined, isTyped: boolean): Route {
  const isEntry = text.startsWith(REQUEST);
  const request: Request = isEntry
    ? JSON.parse(decodeURIComponent(text.slice(REQUEST.length)))
    : { specifier: text, parentURL: parent, afresh: parent?.endsWith(AFRESH) };
  const { specifier, parentURL = '', afresh } = request;
  if (!isEntry && !isUsers(parentURL) && parentURL !== LIBRARY_IMPORTER) {
    const recover = (failure: unknown): never => {
      throw failure;
    };
    const finish = (resolved: ResolveFnOutput): ResolveFnOutput => {
      dependencies.add(resolved.url);
      return resolved;
    };
    return { ...request, recover, finish };
  }
  const importer = fileURLToPath(parentURL);
  const alias = needsCompiling(importer) ? resolveAlias(specifier, importer) : undefined;
  const finish = (resolved: ResolveFnOutput): ResolveFnOutput => {
    const { url } = resolved;
    if (specifier === 'gcdlab' || specifier === 'gcdlab/corpora') dependencies.add(url);
    else if (!url.startsWith('file:') || /[?#]/.test(url)) return resolved;
    else if (needsWrapping(resolved, importer, isTyped)) return { ...resolved, url: url + WRAPPED, format: 'module' };
    else if (afresh || !isUsers(url)) return { ...resolved, url: url + AFRESH };
    return resolved;
  };
  return {
    specifier: alias ? pathToFileURL(alias).href : specifier,
    parentURL,
    recover: (failure) => recovered(specifier, importer, failure),
    finish,
  };
}
