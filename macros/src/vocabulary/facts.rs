//! What the passes need to know of those items.

use super::{Constructor, Function, Operator, Rule};

impl Rule {
    /// The path of the rule that stands for it where closures live on the heap.
    pub fn path_on_heap(self) -> &'static str {
        match self {
            Self::ValLambda => "free::val_lambda",
            Self::Recursive => "free::recursive",
            Self::MaActivate => "free::activate",
            Self::MaBind => "free::bind",
            Self::MaCmd => "free::cmd",
            Self::MaDcl => "free::dcl",
            Self::MaGet => "free::get",
            Self::MaReference => "free::reference",
            Self::MaRet => "free::ret",
            Self::MaSame => "free::same",
            Self::MaSet => "free::set",
            Self::MaThen => "free::then",
            Self::MaWhile => "free::while_command",
            Self::MaMk => "concurrent::mk",
            Self::MaIsIn => "concurrent::isin",
            other => other.path(),
        }
    }

    /// Whether, there, its last argument is the site at which it stands.
    pub fn takes_locus(self) -> bool {
        use Rule::{Accept, At, Emit, MaActivate, MaRet, MaWhile, Never, NewChannel, Spawn, Sync};
        matches!(
            self,
            MaActivate | MaRet | MaWhile | Accept | At | Emit | Never | NewChannel | Spawn | Sync
        )
    }

    /// Whether it is a step of the derivation. The others leave the term as it is.
    pub fn is_step(self) -> bool {
        !matches!(self, Self::Ascribe | Self::Opened | Self::Resulting)
    }

    /// Whether it counts towards the limit on nesting: it is a step that the program's text shows.
    pub fn is_level(self) -> bool {
        self.is_step() && !matches!(self, Self::Pack | Self::Unpack)
    }
}

impl Operator {
    /// The symbols that `reduce` takes.
    pub const REDUCERS: [(&str, Self); 5] = [
        ("+", Self::Plus),
        ("*", Self::Times),
        ("&", Self::BitAnd),
        ("|", Self::BitOr),
        ("^", Self::BitXor),
    ];

    pub fn compares(self) -> bool {
        use Operator::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
        matches!(self, Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual)
    }

    /// Whether its right operand has a type of its own.
    pub fn counts(self) -> bool {
        matches!(self, Self::ShiftLeft | Self::ShiftRight | Self::Power)
    }

    pub fn can_wrap(self) -> bool {
        self.counts() || matches!(self, Self::Plus | Self::Minus | Self::Times | Self::Divide)
    }
}

impl Function {
    /// Whether its result has its operand's type.
    pub fn keeps_type(self) -> bool {
        !matches!(self, Self::Floor | Self::Ceil | Self::Round | Self::Chars)
    }
}

impl Constructor {
    /// What stands for it where closures live on the heap.
    pub fn on_heap(self) -> Self {
        match self {
            Self::Arrow => Self::Function,
            Self::Cmd => Self::Command,
            Self::Ref => Self::Reference,
            Self::Classified => Self::Message,
            other => other,
        }
    }

    /// Whether, there, its last part is a site.
    pub fn is_sited(self) -> bool {
        matches!(self.on_heap(), Self::Command | Self::Channel | Self::Message | Self::Event)
    }

    /// The predefined type with this name.
    pub fn predefined(name: &str) -> Option<Self> {
        Some(match name {
            "int" | "i64" => Self::Int,
            "real" | "f64" => Self::Real,
            "bool" => Self::Bool,
            "char" => Self::Char,
            "string" => Self::Str,
            "dynamic" => Self::Dynamic,
            "bigint" => Self::BigInt,
            "comm" => Self::Comm,
            _ => return Self::OTHER_NUMBERS.into_iter().find(|it| it.path() == name),
        })
    }

    const OTHER_NUMBERS: [Self; 10] = {
        use Constructor::{F32, I8, I16, I32, Isize, U8, U16, U32, U64, Usize};
        [I8, I16, I32, Isize, U8, U16, U32, U64, Usize, F32]
    };

    const ARRAYS: [[Self; 3]; 2] =
        [[Self::View, Self::View2, Self::View3], [Self::Array, Self::Array2, Self::Array3]];

    /// The array, or else the view, with that many dimensions.
    pub fn array(is_writable: bool, rank: usize) -> Option<Self> {
        Self::ARRAYS[usize::from(is_writable)].get(rank.checked_sub(1)?).copied()
    }

    /// Whether an array or a view is writable, and how many dimensions it has.
    pub fn array_shape(self) -> Option<(bool, usize)> {
        let mut shapes = [false, true].into_iter().flat_map(|it| [(it, 1), (it, 2), (it, 3)]);
        shapes.find(|&(is_writable, rank)| Self::array(is_writable, rank) == Some(self))
    }

    /// Whether it is a number whose path is that of its Rust type.
    pub fn is_rust(self) -> bool {
        self == Self::BigInt || Self::OTHER_NUMBERS.contains(&self)
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::Real | Self::F32)
    }

    pub fn is_number(self) -> bool {
        self.is_rust() || matches!(self, Self::Int | Self::Real)
    }

    pub fn is_scalar(self) -> bool {
        self.is_number()
            || matches!(self, Self::Bool | Self::Char | Self::Str | Self::Dynamic | Self::Unit)
    }

    /// The path of the Rust type that a conversion to it gives.
    pub fn rust_path(self) -> Option<&'static str> {
        match self {
            Self::Int => Some("i64"),
            Self::Real => Some("f64"),
            Self::Char => Some("char"),
            Self::Str => Some("String"),
            _ => self.is_rust().then(|| self.path()),
        }
    }
}
