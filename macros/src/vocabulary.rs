//! The library's items that an expansion names, each with its path under `__private`.

macro_rules! items {
    ($($(#[$doc:meta])* $kind:ident { $($item:ident = $path:literal,)* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
        pub enum $kind {
            $($item,)*
        }

        impl $kind {
            pub fn path(self) -> &'static str {
                match self {
                    $(Self::$item => $path,)*
                }
            }
        }
    )*};
}

items! {
    /// A function that gives a phrase.
    Rule {
        And = "and",
        Apply = "apply",
        Ascribe = "ascribe",
        Assign = "assign",
        Binary = "binary",
        Constant = "constant",
        Deref = "deref",
        Disjoint = "disjoint",
        Do = "do_block",
        Dynamic = "dynamic",
        EmptyRecord = "empty_record",
        Field = "field",
        First = "first",
        For = "for_loop",
        Generalize = "generalize",
        If = "if_else",
        Index = "index",
        Infer = "infer",
        Initial = "initial",
        Instantiate = "instantiate",
        Lambda = "lambda",
        Len = "len",
        Let = "let_in",
        LetParts = "let_parts",
        LetShared = "let_shared",
        Loop = "repeat",
        Narrow = "narrow",
        Negate = "negate",
        NewArray = "new_array",
        NewVar = "new_var",
        Not = "not",
        Only = "only",
        Opened = "opened",
        Or = "or",
        Pair = "pair",
        ParFor = "par_for",
        ParForBy = "par_for_by",
        Parallel = "parallel",
        Primitive = "primitive",
        Promote = "promote",
        Raise = "raise",
        Rec = "rec",
        Recursive = "recursive",
        Seal = "seal",
        Second = "second",
        Select = "select",
        Sequence = "sequence",
        Skip = "skip",
        Splice = "splice",
        Split = "split",
        Try = "try_catch",
        Unknown = "unknown",
        Val = "val",
        ValLambda = "val_lambda",
        Variant = "variant",
        When = "when",
        While = "while_loop",

        MaActivate = "modernized::activate",
        MaBind = "modernized::bind",
        MaCmd = "modernized::cmd",
        MaDcl = "modernized::dcl",
        MaGet = "modernized::get",
        MaIf = "modernized::if_command",
        MaPair = "modernized::pair",
        MaPar = "modernized::par",
        MaReference = "modernized::reference",
        MaRet = "modernized::ret",
        MaSame = "modernized::same",
        MaSet = "modernized::set",
        MaThen = "modernized::then",
        MaWhile = "modernized::while_command",
    }

    /// A binary operator that evaluates both operands.
    Operator {
        Equal = "operator::Equal",
        NotEqual = "operator::NotEqual",
        Less = "operator::Less",
        LessOrEqual = "operator::LessOrEqual",
        Greater = "operator::Greater",
        GreaterOrEqual = "operator::GreaterOrEqual",
        BitOr = "operator::BitOr",
        BitXor = "operator::BitXor",
        BitAnd = "operator::BitAnd",
        ShiftLeft = "operator::ShiftLeft",
        ShiftRight = "operator::ShiftRight",
        Plus = "operator::Plus",
        Minus = "operator::Minus",
        Times = "operator::Times",
        Divide = "operator::Divide",
        Remainder = "operator::Remainder",
    }

    /// A predefined function.
    Primitive {
        Succ = "operator::Succ",
        Pred = "operator::Pred",
        ToReal = "operator::ToReal",
        Floor = "operator::Floor",
        Sqrt = "operator::Sqrt",
        ToBigInt = "operator::ToBigInt",
    }

    /// A way to get an identifier's type from a phrase's.
    Part {
        Value = "TheValue",
        First = "TheFirst",
        Second = "TheSecond",
        Half = "AHalf",
        Cell = "ACell",
        Chunk = "AChunk",
        Payload = "ThePayload",
        Remainder = "TheRemainder",
        Result = "TheResult",
        Assignable = "AnAssignable",
    }

    /// A phrase type whose arguments, if any, are all phrase types.
    Constructor {
        Int = "Int",
        Real = "Real",
        Bool = "Bool",
        Char = "Char",
        Str = "Str",
        Dynamic = "Dynamic",
        BigInt = "BigInt",
        Unit = "Unit",
        Comm = "Comm",
        Var = "Var",
        Acc = "Acc",
        Array = "Array",
        View = "View",
        Exception = "Exception",
        Fun = "Fun",
        PassiveFun = "PassiveFun",
        Pair = "Pair",
        Disjoint = "Disjoint",
        Forall = "Forall",
        Absent = "Unbounded",
        Arrow = "Arrow",
        Product = "Product",
        Cmd = "Cmd",
        Ref = "Ref",
    }

    /// A phrase type with labelled entries.
    Row {
        Record = "Record",
        Union = "Union",
    }
}

impl Rule {
    /// Whether it is a step of the derivation. The others leave the term as it is.
    pub fn is_step(self) -> bool {
        !matches!(self, Self::Ascribe | Self::Opened)
    }
}

impl Constructor {
    /// The predefined type with this name.
    pub fn predefined(name: &str) -> Option<Self> {
        Some(match name {
            "int" => Self::Int,
            "real" => Self::Real,
            "bool" => Self::Bool,
            "char" => Self::Char,
            "string" => Self::Str,
            "dynamic" => Self::Dynamic,
            "bigint" => Self::BigInt,
            "comm" => Self::Comm,
            _ => return None,
        })
    }
}
