/** Which functions of an executable call which. Only x86-64 code is understood, and a call through a pointer is not seen. */

export interface MachineFunction {
  readonly start: number;
  readonly callees: readonly MachineFunction[];
}

const hex = (digits: string | undefined): number => Number.parseInt(digits ?? '', 16);

/** A call or a jump to an address, or the use of a slot in the global offset table, which is how Rust calls another crate. */
const CALL = /\t(?:call|j)\w* +([\da-f]+) <|\t(?:call|jmp|mov)\w* +\*?-?0x[\da-f]+\(%rip\).*# ([\da-f]+) </g;

/** Reads `objdump -R -d`. The functions are in the order of their addresses. */
export function parseCallGraph(disassembly: string): MachineFunction[] {
  const slots = new Map(
    Array.from(disassembly.matchAll(/^([\da-f]+) R_X86_64_RELATIVE +\*ABS\*\+0x([\da-f]+)/gm), ([, slot, target]) => [
      hex(slot),
      hex(target),
    ]),
  );
  const bodies = disassembly.split(/^(?=[\da-f]+ <.*>:$)/m).slice(1);
  const functions = bodies.map((body) => ({ start: hex(body), callees: [] as MachineFunction[] }));
  const byStart = new Map<number | undefined, MachineFunction>(functions.map((one) => [one.start, one]));
  for (const [index, { callees }] of functions.entries()) {
    for (const [, address, slot] of (bodies[index] as string).matchAll(CALL)) {
      const callee = byStart.get(address ? hex(address) : slots.get(hex(slot)));
      if (callee && !callees.includes(callee)) callees.push(callee);
    }
  }
  return functions.sort((first, second) => first.start - second.start);
}

/** These functions, and all that they may call. */
export function withCallees(roots: readonly MachineFunction[]): Set<MachineFunction> {
  const found = new Set(roots);
  // A set's iterator also visits what is added on the way.
  for (const { callees } of found) for (const callee of callees) found.add(callee);
  return found;
}
