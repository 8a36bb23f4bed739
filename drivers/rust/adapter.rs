//! Connects your code to gcdlab. This is the only file to change; Cargo.toml takes your crate.
use crate::contract::*;

// ======== YOUR CODE: from here ========

// Any integer type, up to u128. For a type of your own, `impl Hex` for it here: see contract.rs.
pub type Number = u64;
pub type Cofactor = i64;

// A sample. Put your own in its place, as in: use my_crate::gcd;
fn sample_gcd(mut a: Number, mut b: Number) -> Number {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

pub fn adapter() -> Adapter {
    Adapter {
        name: "Rust sample",
        gcd: Some(|a, b| sample_gcd(*a, *b)),
        // Add any of xgcd, mod_inverse, lcm, gcd_many, continued_fraction and domain: contract.rs has their types.
        // Kronecker's symbol is a constant beside this function: see `optional` there.
        ..Adapter::default()
    }
}

// ======== to here ========
