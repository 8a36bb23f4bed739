/** The memory cap and the pipes, against real programs that reserve far more than they use. */
import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { temporaryProject } from '../fixtures/project.ts';
import { check } from '../index.ts';

const project = temporaryProject();
const canRun = (program) => Boolean(process.env.CI) || !spawnSync(program, ['--version']).error;
const corpora = [project.write('cases.txt', '12 18\n7 3\n')];
const checkServer = async (command, options = {}) => (await check({ exec: [command], corpora, ...options })).check;

/** Reads /dev/stdin by name, and runs `mishap` on gcd(7, 3). */
function sanitized(name, mishap) {
  const source = project.write(
    `${name}.c`,
    String.raw`#include <stdio.h>
    #include <stdlib.h>
    #include <string.h>
    #include <unistd.h>
    char *kept;
    int main(void) {
      FILE *in = fopen("/dev/stdin", "r");
      puts("@gcdlab ready gcd");
      for (unsigned long a, b; fflush(stdout), fscanf(in, " gcd %lx %lx", &a, &b) == 2;) {
        if (a == 7 && b == 3) { ${mishap} }
        for (unsigned long r; b; a = b, b = r) r = a % b;
        printf("@gcdlab ok %lx\n", a);
      }
    }`,
  );
  const { status, stderr } = spawnSync('cc', ['-fsanitize=address', source, '-o', `${source}.out`]);
  expect(status, `${stderr}`).toBe(0);
  return `'${source}.out'`;
}

describe.runIf(canRun('cc'))('a build with AddressSanitizer', () => {
  it('runs under the smallest cap', async () => {
    expect(await checkServer(sanitized('sound', ''), { memoryMiB: 256 })).toMatchObject({ cases: 2, findings: [] });
  });

  it("has the sanitizer's summary in its finding", async () => {
    const { findings } = await checkServer(sanitized('overflows', 'kept = malloc(b); kept[b] = 1;'));
    expect(findings).toMatchObject([{ kind: 'crashed', actual: expect.stringContaining('heap-buffer-overflow') }]);
  });

  it('is ended when it uses more than the cap', async () => {
    const greedy = sanitized('greedy', 'kept = memset(malloc(300 << 20), 1, 300 << 20); pause();');
    const { findings } = await checkServer(greedy, { memoryMiB: 256, timeoutMs: 60_000 });
    expect(findings).toMatchObject([
      { input: ['7', '3'], actual: expect.stringMatching(/256 MiB of memory; --memory/) },
    ]);
  });
});

it.runIf(canRun('javac'))('runs a JVM that sizes itself for a machine of 256 GB', async () => {
  const source = project.write(
    'Server.java',
    `class Server {
      public static void main(String[] args) throws Exception {
        System.out.println("@gcdlab ready gcd");
        for (var in = new java.util.Scanner(new java.io.FileInputStream("/dev/stdin")); in.hasNext(); ) {
          in.next();
          System.out.println("@gcdlab ok " + in.nextBigInteger(16).gcd(in.nextBigInteger(16)).toString(16));
        }
      }
    }`,
  );
  expect(await checkServer(`java -XX:MaxRAM=256g -XX:+UseG1GC '${source}'`)).toMatchObject({ cases: 2, findings: [] });
});
