// Wrong on purpose: its result may be negative.
exports.gcd = (a, b) => (b === 0n ? a : exports.gcd(b, a % b));
