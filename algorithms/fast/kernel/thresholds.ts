// Sizes in limbs, set once by the loader. Their values and evidence are in ../thresholds.ts.

export let gcdThreshold: i32 = 0;
export let euclidThreshold: i32 = 0;
export let recursionThreshold: i32 = 0;
export let fourierThreshold: i32 = 0;
export let hostDivisionThreshold: i32 = 0;

export function setThresholds(gcd: i32, euclid: i32, recursion: i32, fourier: i32, hostDivision: i32): void {
  gcdThreshold = gcd;
  euclidThreshold = euclid;
  recursionThreshold = recursion;
  fourierThreshold = fourier;
  hostDivisionThreshold = hostDivision;
}
