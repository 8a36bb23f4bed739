//! num-bigint's BigInt. Its extended_gcd is the generic one of num-integer, and 0.4.3 has no modinv.
use crate::contract::*;
use num_bigint::BigInt;
use num_integer::Integer;

pub type Number = BigInt;
pub type Cofactor = BigInt;

impl Hex for BigInt {
    fn from_hex(hex: &str) -> Option<Self> {
        Self::parse_bytes(hex.as_bytes(), 16)
    }

    fn to_hex(&self) -> String {
        self.to_str_radix(16)
    }
}

pub fn adapter() -> Adapter {
    Adapter {
        name: "num-bigint",
        gcd: Some(BigInt::gcd),
        xgcd: Some(|a, b| {
            let result = a.extended_gcd(b);
            (result.gcd, result.x, result.y)
        }),
        lcm: Some(BigInt::lcm),
        ..Adapter::default()
    }
}
