//! How large a program may be, so that our error comes before rustc's own.

/// The deepest nesting of rules that rustc's default `recursion_limit` of 128 can take.
pub const NESTING: usize = 112;
/// The most rules in a program, counting a definition at each place where it is copied.
pub const SIZE: usize = 100_000;
/// The largest recursive body that an optimised build copies into its own calls.
pub const UNROLLED: usize = 96;
/// The most parts in one type, once its aliases are written out.
pub const TYPE_SIZE: usize = 2000;
/// The deepest type that leaves rustc's default `recursion_limit` room to compare it.
pub const TYPE_DEPTH: usize = 50;

pub const INT_RANGE: &str = "this literal is out of range for `int`, the type that runs from -9223372036854775808 to 9223372036854775807";

pub fn too_deep() -> String {
    format!(
        "this phrase is nested past the limit of {NESTING} levels. Each declaration, block, \
         `else if`, operand and argument is a level: put declarations in inner blocks, break up \
         long chains with parentheses or `proc`s, or splice in a `boxed` phrase"
    )
}

pub fn too_large() -> String {
    format!(
        "this program is past the limit of {SIZE} phrases: a polymorphic procedure counts at each \
         use; splice in parts as `boxed` phrases"
    )
}

pub fn type_too_deep() -> String {
    format!(
        "this type is nested past the limit of {TYPE_DEPTH} levels: each field, variant and arrow \
         is a level, so group fields or variants into inner types"
    )
}

pub fn type_too_large() -> String {
    format!("this type is past the limit of {TYPE_SIZE} parts; use a `rec` type or a Rust type")
}
