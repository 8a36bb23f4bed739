/** The long remainders of Lehmer's own expansion of π. Euclid forms one for each quotient. */
export function piRunOf(
  batches: readonly { readonly quotients: readonly unknown[] }[],
): Record<'quotients' | 'remainders' | 'saved', number> {
  const quotients = batches.reduce((sum, batch) => sum + batch.quotients.length, 0);
  // Two for each batch, but the last needs only the one that its check uses.
  const remainders = 2 * batches.length - 1;
  return { quotients, remainders, saved: 1 - remainders / quotients };
}
