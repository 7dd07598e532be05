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
        Assert = "assertion",
        Assign = "assign",
        Binary = "binary",
        Between = "between",
        Call = "call",
        ChunkWidth = "chunk_width",
        Claim = "claim",
        ClaimToRead = "claim_to_read",
        Component = "component",
        Constant = "constant",
        Deref = "deref",
        Disjoint = "disjoint",
        Do = "do_block",
        Dynamic = "dynamic",
        Element = "element",
        EmptyRecord = "empty_record",
        EmptySeq = "empty_seq",
        Escape = "escape",
        Extent = "extent",
        Field = "field",
        First = "first",
        For = "for_loop",
        ForEach = "for_each",
        ForRange = "for_range",
        Generalize = "generalize",
        If = "if_else",
        Index = "index",
        Infer = "infer",
        Initial = "initial",
        Inspect = "inspect",
        InspectDynamic = "inspect_dynamic",
        Instantiate = "instantiate",
        Lambda = "lambda",
        Leave = "leave",
        Len = "len",
        LenOfAxis = "len_of_axis",
        Let = "let_in",
        LetParts = "let_parts",
        LetShared = "let_shared",
        Loop = "repeat",
        Narrow = "narrow",
        Negate = "negate",
        NewArray = "new_array",
        NewGrid = "new_grid",
        NewVar = "new_var",
        Not = "not",
        Only = "only",
        Onwards = "onwards",
        OpenPackage = "open_package",
        Opened = "opened",
        Or = "or",
        OwnElement = "own_element",
        OwnIndex = "own_index",
        OwnPosition = "own_position",
        Pack = "pack",
        Package = "package",
        Pair = "pair",
        ParFor = "par_for",
        ParForBy = "par_for_by",
        ParRange = "par_range",
        Parallel = "parallel",
        Part = "part",
        Pop = "pop",
        Position = "position",
        Primitive = "primitive",
        Promote = "promote",
        Push = "push",
        Raise = "raise",
        Rec = "rec",
        Recursive = "recursive",
        Recursor = "recursor",
        Reduce = "reduce",
        ReduceAgain = "reduce_again",
        Resulting = "resulting",
        Round = "round",
        Seal = "seal",
        Second = "second",
        Select = "select",
        Sequence = "sequence",
        Serial = "serial",
        Singleton = "singleton",
        Skip = "skip",
        Splice = "splice",
        Split = "split",
        ToSeq = "to_seq",
        Try = "try_catch",
        Unary = "unary",
        Unknown = "unknown",
        Unpack = "unpack",
        Val = "val",
        ValLambda = "val_lambda",
        Variant = "variant",
        When = "when",
        While = "while_loop",

        AsNumber = "doubts::as_number",
        NoResult = "doubts::no_result",
        OnlyArm = "doubts::only_arm",

        MaActivate = "modernized::activate",
        MaBind = "modernized::bind",
        MaCmd = "modernized::cmd",
        MaClass = "modernized::class",
        MaEmptyRecord = "modernized::empty_record",
        MaFluid = "modernized::fluid",
        MaIsIn = "modernized::isin",
        MaLetcc = "modernized::letcc",
        MaLookup = "modernized::lookup",
        MaMap = "modernized::map",
        MaMk = "modernized::mk",
        MaPut = "modernized::put",
        MaRaise = "modernized::raise",
        MaRecord = "modernized::record",
        MaTab = "modernized::tab",
        MaThrow = "modernized::throw",
        MaTry = "modernized::try_catch",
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

        Accept = "concurrent::acc",
        Adopt = "free::adopt",
        At = "concurrent::at",
        Benign = "free::benign",
        Choose = "concurrent::choose",
        Emit = "concurrent::emit",
        Force = "free::force",
        Fsyn = "free::fsyn",
        Fut = "free::fut",
        Head = "free::hd",
        Never = "concurrent::never",
        NewChannel = "concurrent::newch",
        Receive = "concurrent::rcv",
        Spawn = "concurrent::spawn",
        Stream = "free::stream",
        Susp = "free::susp",
        SuspRec = "free::susp_rec",
        Sync = "concurrent::sync",
        Tail = "free::tl",
        Wrap = "concurrent::wrap",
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
        Minimum = "operator::Minimum",
        Maximum = "operator::Maximum",
        Power = "operator::Power",
        Atan2 = "operator::Atan2",
    }

    /// A function of one operand, other than a conversion.
    Function {
        Negate = "operator::Negate",
        Abs = "operator::Abs",
        Sqrt = "operator::Sqrt",
        Exp = "operator::Exponential",
        Ln = "operator::Ln",
        Sin = "operator::Sin",
        Cos = "operator::Cos",
        Tan = "operator::Tan",
        Floor = "operator::Floor",
        Ceil = "operator::Ceil",
        Round = "operator::Round",
        Chars = "operator::Chars",
    }

    /// A range, or what is done to its order.
    Order {
        UpTo = "operator::UpTo",
        Through = "operator::Through",
        Reversed = "operator::Reversed",
        Stepped = "operator::Stepped",
    }

    /// How a reduction is bracketed.
    Bracketing {
        InOrder = "operator::InOrder",
        InLanes = "operator::InLanes",
    }

    /// A predefined function.
    Primitive {
        Succ = "operator::Succ",
        NatSucc = "operator::NatSucc",
        Pred = "operator::Pred",
        ToReal = "operator::ToReal",
        Floor = "operator::Floor",
        Sqrt = "operator::Sqrt",
        ToBigInt = "operator::ToBigInt",
    }

    /// A way to get one type from another.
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
        Element = "AnElement",
        Counter = "ACounter",
        Parameter = "TheParameter",
        Image = "TheImage",
        Inner = "TheInner",
        Entry = "TheEntry",
        RunningTotal = "ARunningTotal",
        Contribution = "AContribution",
        Collector = "ACollector",
    }

    /// A phrase type whose arguments, if any, are all phrase types; or [a Rust number](Self::is_rust).
    Constructor {
        Int = "Int",
        Real = "Real",
        Bool = "Bool",
        Char = "Char",
        Str = "Str",
        Dynamic = "Dynamic",
        BigInt = "BigInt",
        I8 = "i8",
        I16 = "i16",
        I32 = "i32",
        Isize = "isize",
        U8 = "u8",
        U16 = "u16",
        U32 = "u32",
        U64 = "u64",
        Usize = "usize",
        F32 = "f32",
        Unit = "Unit",
        Comm = "Comm",
        Var = "Var",
        Acc = "Acc",
        Array = "Array",
        View = "View",
        Array2 = "Array2",
        Array3 = "Array3",
        View2 = "View2",
        View3 = "View3",
        Exception = "Exception",
        Seq = "Seq",
        Exit = "Exit",
        Fun = "Fun",
        PassiveFun = "PassiveFun",
        Pair = "Pair",
        Disjoint = "Disjoint",
        Forall = "Forall",
        Exists = "Exists",
        Lambda = "Lambda",
        Applied = "Applied",
        Absent = "Unbounded",
        AnyPassive = "AnyPassive",
        AnyPhrase = "AnyPhrase",
        AnyOperator = "AnyOperator",
        Arrow = "Arrow",
        Product = "Product",
        Cmd = "Cmd",
        Ref = "Ref",
        Class = "Class",
        Classified = "Classified",
        Fluid = "Fluid",
        Cont = "Cont",
        Function = "heap::Function",
        Command = "heap::Command",
        Reference = "heap::Reference",
        Susp = "heap::Susp",
        Future = "heap::Future",
        Stream = "heap::Stream",
        Channel = "heap::Channel",
        Message = "heap::Message",
        Event = "heap::Event",
        Home = "heap::Home",
    }

    /// A phrase type with labelled entries.
    Row {
        Record = "Record",
        Union = "Union",
    }
}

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
