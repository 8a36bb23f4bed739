/** Brings what `import` loads through the loader. ES modules stay ES modules, so they run as fast as they would alone. */
import Module, { createRequire, type LoadFnOutput, type LoadHookContext, type ResolveFnOutput } from 'node:module';
import { fileURLToPath } from 'node:url';
import { MessageChannel } from 'node:worker_threads';
import { importsCommonJsByRequire } from './commonjs-support.ts';
import { allowances, compiled } from './compile.ts';
import type { LoadReply, LoadRequest } from './hooks-thread.ts';
import { isUsers, route, WRAPPED } from './routing.ts';
import { isScript, needsCompiling, readScript, runnable, type Script } from './script.ts';

export type Edit = (script: Script) => Script;

interface Context extends Partial<LoadHookContext> {
  readonly parentURL?: string;
}

interface Hooks {
  resolve(text: string, context: Context, next: (text: string, context: Context) => ResolveFnOutput): ResolveFnOutput;
  load(url: string, context: Context, next: (url: string, context: Context) => LoadFnOutput): LoadFnOutput;
}

/** The file runs here, a little early: its names are known no sooner. `default` is what TypeScript takes it for. */
function wrapper(path: string): string {
  const exported = Object(createRequire(path)(path));
  const names = Array.isArray(exported) ? [] : Object.getOwnPropertyNames(exported);
  const isPlain = (name: string): boolean => !['default', 'arguments', 'caller'].includes(name);
  const lines = names
    .filter(isPlain)
    .map((name) => JSON.stringify(name))
    .map((name, index) => `const _${index} = all[${name}]; export { _${index} as ${name} };`);
  return `import { createRequire } from 'node:module';
    const all = createRequire(import.meta.url)(${JSON.stringify(path)});
    export default ${exported.__esModule && 'default' in exported ? 'all.default' : 'all'};
    ${lines.join('\n')}`;
}

/** False once it is known that a CommonJS file would run without the rewriting that was asked for. */
let rewritesCommonJs = true;

/** Undefined leaves the file to Node. CommonJS then comes by the hooks for `require`. */
function load(url: string, format: LoadRequest['format'], edit: Edit | undefined): LoadFnOutput | undefined {
  const path = fileURLToPath(url);
  const asModule = (source: string): LoadFnOutput => ({ format: 'module', source, shortCircuit: true });
  if (url.endsWith(WRAPPED)) return asModule(wrapper(path));
  if (!isScript(path)) return undefined;
  const source = readScript(path, format === 'module' ? format : undefined);
  if (source.format === 'commonjs') {
    if (rewritesCommonJs) return undefined;
    throw new Error(
      `Node ${process.versions.node} does not let gcdlab instrument the CommonJS file ${path} beside other module ` +
        'hooks; take those out of NODE_OPTIONS, or use a later Node',
    );
  }
  if (!needsCompiling(path)) return asModule(runnable(edit?.(source) ?? source));
  const plain = compiled(source, 'module');
  const script = edit?.(plain) ?? plain;
  return asModule(runnable({ ...script, code: `${script.code}\n${allowances(source, plain.code)}` }));
}

function hooksInThisThread(edit: Edit | undefined): Hooks {
  const isRequire = ({ conditions = [] }: Context): boolean => [...conditions].includes('require');
  return {
    resolve(text, context, next) {
      if (isRequire(context)) return next(text, context);
      const { specifier, parentURL, recover, finish } = route(
        text,
        context.parentURL,
        !!context.importAttributes?.type,
      );
      try {
        return finish(next(specifier, { ...context, parentURL }));
      } catch (failure) {
        return finish(recover(failure));
      }
    },
    load: (url, context, next) =>
      (!isRequire(context) && isUsers(url) && load(url, context.format, edit)) || next(url, context),
  };
}

function hookFromAnotherThread(edit: Edit | undefined): void {
  const { port1, port2 } = new MessageChannel();
  port1.on('message', ({ url, format, replyTo }: LoadRequest) => {
    try {
      replyTo.postMessage({ loaded: load(url, format, edit) } satisfies LoadReply);
    } catch (failure) {
      replyTo.postMessage({ failure: failure instanceof Error ? failure : String(failure) } satisfies LoadReply);
    }
  });
  port1.unref();
  Module.register('./hooks-thread.js', import.meta.url, { data: port2, transferList: [port2] });
}

/**
 * Hooks in this thread are kept unless they themselves take CommonJS away from `require`. Where other hooks have done
 * that already, another thread would gain nothing, and could deadlock: Node may block this one while it loads.
 */
export async function hookImport(edit: Edit | undefined): Promise<void> {
  const { registerHooks } = Module as { registerHooks?: (hooks: Hooks) => { deregister(): void } };
  const isTakenAway = !(await importsCommonJsByRequire());
  rewritesCommonJs = !(edit && isTakenAway);
  const registered = registerHooks?.(hooksInThisThread(edit));
  if (registered && (isTakenAway || (await importsCommonJsByRequire()))) return;
  registered?.deregister();
  hookFromAnotherThread(edit);
}
