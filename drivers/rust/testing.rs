//! What the test of a finding uses. You need not change this file.
#![allow(dead_code, unused_imports)]
use crate::adapter::{adapter, Cofactor, Number};
use crate::contract::Hex;
use std::panic::{catch_unwind, AssertUnwindSafe};

include!("finding.rs");

fn from_hex(hex: &str) -> Number {
    <Number as Hex>::from_hex(hex).expect("the type cannot hold an operand")
}

fn unless_it_panics<T>(call: impl FnOnce() -> T) -> Option<T> {
    catch_unwind(AssertUnwindSafe(call)).ok()
}

#[track_caller]
fn assert_hex(values: &[Number], expected: &[&str]) {
    // Both are written by the adapter, whatever case and padding it uses.
    let expected: Vec<_> = expected.iter().map(|hex| Hex::to_hex(&from_hex(hex))).collect();
    assert_eq!(values.iter().map(Hex::to_hex).collect::<Vec<_>>(), expected, "in hexadecimal");
}

fn residue(value: &impl Hex, prime: i64) -> i64 {
    let hex = value.to_hex();
    let rest = hex.chars().filter_map(|digit| digit.to_digit(16)).fold(0, |rest, digit| (rest * 16 + digit as i64) % prime);
    if hex.starts_with('-') { -rest } else { rest }
}

/// a·x + b·y = g, modulo two primes: the products may not fit the type, and its arithmetic is what is on trial.
fn is_bezout(a: &Number, x: &Cofactor, b: &Number, y: &Cofactor, g: &Number) -> bool {
    [1_000_000_007, 1_500_000_001]
        .into_iter()
        .all(|p| (residue(a, p) * residue(x, p) + residue(b, p) * residue(y, p) - residue(g, p)) % p == 0)
}
