// Written by npm run search:divsteps.

/** The slowest that were found: a free pair of 256 bits, and an operand g for each of some moduli f. */
export const DIVSTEP_RECORDS: readonly (readonly [delta: number, steps: number, g: bigint, f: bigint])[] = [
  [
    1,
    713,
    0xda9db35bfd9dae4b4c7c4544bef5ff49d5c903648f42f3ece5ad4345ee91e2e9n,
    0xf298d9096f22788cfe10900be0a76bdb07727d2ab374aca447b32ed08cca36e7n,
  ],
  [
    0.5,
    590,
    0xeb40350da50b11d23183ae8e88ffced0ad11263b6d62cde5e5dc1e934ef8229cn,
    0xeec9f80577a885d22f8d37c1946187e26805ea27b26c5ae10aa38a02e2ea3157n,
  ],
  [
    1,
    629,
    0xb99c1d226a1dd707ce554a01228086fc3430cfeb09951a05380da3d274e36721n,
    0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2fn,
  ],
  [
    0.5,
    563,
    0xe97afec1ad83e607460f39d47b451395da3a6e442255402c169eca471f2dacfcn,
    0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2fn,
  ],
  [
    1,
    631,
    0xee2d21994170ec542c92d3f0872888d04e2783e622750c7ec793aa8371b9486fn,
    0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n,
  ],
  [
    0.5,
    561,
    0xd5e98e9b73edeb757e1df2e7c28af559a78be41a327a4fe8505b01a913746cc4n,
    0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n,
  ],
];
