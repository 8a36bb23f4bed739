/** The ways out of JavaScript that a process has taken. They only word the reason why work was not seen. */
import childProcess from 'node:child_process';
import { syncBuiltinESMExports } from 'node:module';

export type Exit = 'another process' | 'another thread' | 'a native addon' | 'WebAssembly';

/** `running.meter` is set while an operation runs. */
export function watchExits(running: { readonly meter: unknown }): Set<Exit> {
  const exits = new Set<Exit>();
  function watch(holder: object, name: string, exit: Exit, whileLoading = false): void {
    const apply: ProxyHandler<() => unknown>['apply'] = (original, self, given) => {
      if (whileLoading || running.meter) exits.add(exit);
      return Reflect.apply(original, self, given);
    };
    Reflect.set(holder, name, new Proxy(Reflect.get(holder, name), { apply }));
  }
  for (const name of ['spawnSync', 'execSync', 'execFileSync']) watch(childProcess, name, 'another process');
  watch(Atomics, 'wait', 'another thread');
  watch(process, 'dlopen', 'a native addon', true);
  syncBuiltinESMExports();
  return exits;
}
