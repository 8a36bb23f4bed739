/** Its cases come from the fuzzer, and not from the plan. */
export const SOURCE_CORPUS = {
  name: 'source',
  description: "the code's own constants, and inputs steered through its comparisons",
};
