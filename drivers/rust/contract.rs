//! What adapter.rs gives to the driver. You need not change this file.
use crate::adapter::{Cofactor, Number};

/// Leave out the operations that you do not have. A panic is the call's error.
#[derive(Default)]
pub struct Adapter {
    pub name: &'static str,
    /// Limits beyond those of the type, such as "positive,odd-modulus".
    pub domain: &'static str,
    pub gcd: Option<fn(&Number, &Number) -> Number>,
    /// (g, x, y)
    pub xgcd: Option<fn(&Number, &Number) -> (Number, Cofactor, Cofactor)>,
    pub mod_inverse: Option<fn(&Number, &Number) -> Option<Number>>,
    pub lcm: Option<fn(&Number, &Number) -> Number>,
    pub gcd_many: Option<fn(&[Number]) -> Number>,
    pub continued_fraction: Option<fn(&Number, &Number) -> Vec<Number>>,
}

pub type Kronecker = Option<fn(&Number, &Number) -> i32>;

/// What adapter.rs may also define, under these names.
pub mod optional {
    /// What the code promises beyond a right answer, such as "checked-overflow".
    #[allow(dead_code)]
    pub const REQUIRE: &str = "";
    /// The Kronecker symbol (a/n): -1, 0 or 1. As in: pub const KRONECKER: Kronecker = Some(|a, n| my_symbol(a, n));
    #[allow(dead_code)]
    pub const KRONECKER: super::Kronecker = None;
}

/// To and from hexadecimal digits, perhaps after a minus sign. Never timed.
pub trait Hex: Sized {
    /// What the type can hold, such as "u256" or "non-negative".
    const DOMAIN: &'static str = "";
    /// None declines a value that the type cannot hold.
    fn from_hex(hex: &str) -> Option<Self>;
    fn to_hex(&self) -> String;
}

pub struct Declined;

/// Call this for an input outside the documented domain.
#[allow(dead_code)]
pub fn decline() -> ! {
    std::panic::resume_unwind(Box::new(Declined))
}

macro_rules! fixed_width {
    ($($type:ident)*) => {$(
        impl Hex for $type {
            const DOMAIN: &'static str = stringify!($type);

            fn from_hex(hex: &str) -> Option<Self> {
                Self::from_str_radix(hex, 16).ok()
            }

            fn to_hex(&self) -> String {
                let sign = if *self < Self::default() { "-" } else { "" };
                format!("{sign}{:x}", self.abs_diff(0))
            }
        }
    )*};
}
fixed_width!(u8 u16 u32 u64 u128 i8 i16 i32 i64 i128);

macro_rules! pointer_width {
    ($($type:ident $letter:literal)*) => {$(
        impl Hex for $type {
            const DOMAIN: &'static str = if Self::BITS == 64 { concat!($letter, "64") } else { concat!($letter, "32") };

            fn from_hex(hex: &str) -> Option<Self> {
                Self::from_str_radix(hex, 16).ok()
            }

            fn to_hex(&self) -> String {
                (*self as i128).to_hex()
            }
        }
    )*};
}
pointer_width!(usize "u" isize "i");
