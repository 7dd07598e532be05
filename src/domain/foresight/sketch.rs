//! What the text of a loop's body suggests can be foreseen.
//!
//! But for [`Sketch::is_plain`], this only chooses which checks to try for. Nothing is left
//! unchecked on its word, so a wrong guess costs only time.

/// A set of names, some of which may share a bit.
pub type Names = u128;

#[derive(Clone, Copy)]
pub struct Sketch {
    /// Whether it is made only of constructs that can be foreseen.
    pub is_plain: bool,
    /// Whether there seems to be a span for everything that is checked, once it is [closed](Self::closed).
    pub is_complete: bool,
    pub size: usize,
    pub has_calls: bool,
    /// How many arguments have calls in them. Each may double the code.
    pub nested_calls: usize,
    /// Whether it has an operator of the user's, which must not see a value that has wrapped.
    pub runs_rust: bool,
    /// Whether it reduces into an array, whose index is always tested.
    pub has_table: bool,
    /// How deep those of its loops nest whose bounds are no literals.
    pub inner_loops: usize,

    /// What its value depends on, if that is an integer.
    pub roots: Names,
    /// The variable or array that it is, or is a part of.
    pub base: Names,
    /// The `s` if it is `s + E`, `s - E` or a chain of those.
    pub augend: Names,

    // The rest speak of everything inside it.
    /// The roots of the operands of integer operations that may overflow, and of subscripts.
    pub checked: Names,
    pub subscripts: Names,
    /// Those of the bounds of such loops.
    pub bounds: Names,
    /// Those of the integers that are compared, and the counter of the loop whose body it is.
    pub guards: Names,
    pub counter: Names,
    /// The bases of the targets of assignments, those of the form `s := s + E`, and the others' roots.
    pub writes: Names,
    pub sums: Names,
    pub stored: Names,
    /// Arrays by a hash of their subscripts, as a sign of which are used at several places.
    pub subscripted: [Names; 7],
    /// The bases of arguments.
    pub passed: Names,
    /// Names bound inside it to what may be anything, those bound to other values, and their roots.
    pub loose: Names,
    pub followers: Names,
    pub leaders: Names,
    /// Those bound to something [narrow](Self::NARROW).
    pub narrow: Names,
    /// Names that are used as [whole arrays](Self::whole), and those that stand for a term.
    pub wholes: Names,
    pub definitions: Names,
}

pub(super) const fn only_if(condition: bool, names: Names) -> Names {
    if condition { names } else { 0 }
}

impl Sketch {
    /// Roots that are no names: the contents of an array, what no span can be found for,
    /// and data that has been cut down to a small range.
    pub const DATA: Names = 1 << 127;
    pub const WILD: Names = 1 << 126;
    pub const SMALL: Names = 1 << 125;
    /// A root beside those: data that was widened from a few bits.
    pub const NARROW: Names = 1 << 123;
    /// The name of the array that a loop goes over.
    pub const SUBJECT: Names = 1 << 124;
    /// Any parameter, outside its procedure.
    pub(super) const PARAMETER: Names = 1 << 122;
    /// A root of what may be longer than a sum of bytes.
    pub const GROWN: Names = 1 << 121;
    /// How many bits are left for other names.
    pub const NAMES: usize = 121;

    pub const EMPTY: Self = Self {
        is_plain: true,
        is_complete: false,
        size: 0,
        has_calls: false,
        nested_calls: 0,
        runs_rust: false,
        has_table: false,
        inner_loops: 0,
        roots: 0,
        base: 0,
        augend: 0,
        checked: 0,
        subscripts: 0,
        bounds: 0,
        guards: 0,
        counter: 0,
        writes: 0,
        sums: 0,
        stored: 0,
        subscripted: [0; 7],
        passed: 0,
        loose: 0,
        followers: 0,
        leaders: 0,
        narrow: 0,
        wholes: 0,
        definitions: 0,
    };
    pub const LEAF: Self = Self { size: 1, ..Self::EMPTY };
    pub const OPAQUE: Self = Self { is_plain: false, ..Self::EMPTY };

    pub const fn name(name: Names) -> Self {
        Self { roots: name, base: name, ..Self::LEAF }
    }

    /// A phrase with these two parts, of whose own value nothing is said yet.
    pub const fn and(self, other: Self) -> Self {
        let ([a, b, c, d, e, f, g], [h, i, j, k, l, m, n]) = (self.subscripted, other.subscripted);
        Self {
            is_plain: self.is_plain && other.is_plain,
            size: self.size + other.size + 1,
            has_calls: self.has_calls || other.has_calls,
            nested_calls: self.nested_calls + other.nested_calls,
            runs_rust: self.runs_rust || other.runs_rust,
            has_table: self.has_table || other.has_table,
            guards: self.guards | other.guards,
            counter: self.counter | other.counter,
            inner_loops: if self.inner_loops > other.inner_loops {
                self.inner_loops
            } else {
                other.inner_loops
            },
            bounds: self.bounds | other.bounds,
            checked: self.checked | other.checked | self.augend | other.augend,
            subscripts: self.subscripts | other.subscripts,
            writes: self.writes | other.writes,
            sums: self.sums | other.sums,
            stored: self.stored | other.stored,
            subscripted: [a | h, b | i, c | j, d | k, e | l, f | m, g | n],
            passed: self.passed | other.passed,
            loose: self.loose | other.loose,
            followers: self.followers | other.followers,
            leaders: self.leaders | other.leaders,
            narrow: self.narrow | other.narrow,
            wholes: self.wholes | other.wholes,
            definitions: self.definitions | other.definitions,
            ..Self::EMPTY
        }
    }

    pub const fn plain_if(self, condition: bool) -> Self {
        Self { is_plain: self.is_plain && condition, ..self }
    }

    pub const fn giving(self, roots: Names) -> Self {
        Self { roots, ..self }
    }

    /// As an array that is measured or passed, which has to be a name for the array itself. The
    /// variables of any other phrase under `len` may be another thread's, and so cannot be taken.
    pub const fn whole(self) -> Self {
        Self { wholes: self.wholes | self.base, ..self }.plain_if(self.size == 1)
    }

    /// With `name` standing for a term.
    pub const fn with_definition(self, name: Names) -> Self {
        Self { definitions: self.definitions | name, ..self }
    }

    /// With the value of its last part.
    pub const fn then(self, last: Self) -> Self {
        Self { roots: last.roots, base: last.base, ..self.and(last) }
    }

    pub const fn checking(self, roots: Names) -> Self {
        Self { checked: self.checked | roots, ..self }
    }

    /// `self + other` or `self - other`, on integers.
    pub const fn plus(self, other: Self) -> Self {
        let is_name: bool = self.size == 1 && self.base != 0;
        let augend: Names = if is_name { self.base } else { self.augend };
        let sum: Self = Self { augend: 0, ..self }.and(other).giving(self.roots | other.roots);
        Self { augend, ..sum.checking(other.roots | self.roots & !augend) }
    }

    /// With only a small range of values, whatever `self` is.
    pub const fn cut_down(self, from: Self) -> Self {
        self.giving(self.roots | only_if(from.roots != 0, Self::SMALL))
    }

    /// `self[subscripts]`
    pub const fn at(self, subscripts: Self) -> Self {
        let mut whole: Self = self.and(subscripts);
        whole.subscripts |= subscripts.roots;
        whole.subscripted[(subscripts.size + (subscripts.roots % 1009) as usize) % 7] |= self.base;
        Self { roots: self.base | Self::DATA, base: self.base, ..whole }
    }

    pub const fn is_added_to_by(self, value: Self) -> bool {
        self.size == 1 && self.base != 0 && value.augend == self.base
    }

    /// `self := value`
    pub const fn assigned(self, value: Self) -> Self {
        let is_sum: bool = self.is_added_to_by(value);
        let mut whole: Self = self.and(Self { augend: only_if(!is_sum, value.augend), ..value });
        whole.writes |= self.base;
        whole.sums |= only_if(is_sum, self.base);
        whole.stored |= value.roots & !only_if(is_sum, self.base);
        whole
    }

    /// `self(argument)`
    pub const fn applied(self, argument: Self) -> Self {
        let mut whole: Self = self.and(argument).checking(argument.roots);
        whole.passed |= argument.base;
        whole.has_calls = true;
        whole.nested_calls += argument.has_calls as usize;
        whole.giving(self.roots | argument.roots)
    }

    /// With `name` out of scope. A value read from it stands for `roots`, and a write to it for `base`.
    const fn without(self, name: Names, roots: Names, base: Names) -> Self {
        const fn replaced(names: Names, name: Names, others: Names) -> Names {
            names & !name | only_if(names & name != 0, others)
        }

        Self {
            roots: replaced(self.roots, name, roots),
            base: replaced(self.base, name, base),
            checked: replaced(self.checked, name, roots),
            subscripts: replaced(self.subscripts, name, roots),
            guards: replaced(self.guards, name, roots),
            bounds: replaced(self.bounds, name, roots),
            writes: replaced(self.writes, name, base),
            stored: replaced(self.stored, name, roots),
            passed: replaced(self.passed, name, base),
            ..self
        }
    }

    /// `fn(name) { self }`
    pub const fn abstracted(self, name: Names) -> Self {
        let body: Self = Self::EMPTY.and(self).giving(self.roots & !name);
        let mut whole: Self = body.without(name, Self::PARAMETER, Self::PARAMETER);
        whole.checked |= only_if(body.checked & body.writes & name != 0, Self::WILD);
        whole.sums |= only_if(body.sums & name != 0, Self::PARAMETER);
        whole.loose |= name;
        whole
    }

    /// `val name = definition; self`, or the same with `let`.
    pub const fn defining(self, name: Names, definition: Self) -> Self {
        let roots: Names = definition.roots;
        let mut body: Self =
            Self::EMPTY.then(self).checking(self.sums & name).without(name, roots, definition.base);
        body.sums &= !name;
        body.narrow |= only_if(roots & Self::NARROW != 0, name);
        if roots & (Self::DATA | Self::WILD) != 0 {
            body.loose |= name;
        } else if roots != 0 {
            body.followers |= name;
            body.leaders |= roots;
        }
        definition.then(body)
    }

    /// Whether an inner loop may give the variable `name` any value.
    pub const fn loses_track_of(&self, name: Names) -> bool {
        self.inner_loops > 0 && self.writes & name != 0
    }

    /// `new name = start; self`
    pub const fn declaring(self, name: Names, start: Self) -> Self {
        let stored: Names = only_if(self.writes & name != 0, self.stored & !name);
        let roots: Names = start.roots | stored | only_if(self.loses_track_of(name), Self::WILD);
        self.defining(name, Self { roots, base: 0, ..start })
    }

    /// `for name in from..to { self }`, where those are no literals.
    pub const fn repeated(self, name: Names, from: Self, to: Self) -> Self {
        let bounds: Self = from.and(to).giving(from.roots | to.roots);
        let mut whole: Self = self.defining(name, bounds.giving(bounds.roots | name)).giving(0);
        whole.bounds |= bounds.roots;
        whole.inner_loops += 1;
        whole
    }

    /// A comparison of two integers.
    pub const fn compared(self, other: Self) -> Self {
        let roots: Names = self.roots | other.roots;
        let mut whole: Self = self.and(other);
        whole.guards |= only_if(roots & (Self::DATA | Self::WILD) == 0, roots);
        whole
    }

    /// As the body of a loop with this counter.
    pub const fn counting(self, counter: Names) -> Self {
        Self { counter, ..self }
    }

    /// As the operator of a reduction, which writes nothing but the total that it is given.
    pub const fn combining(self) -> Self {
        Self { writes: 0, ..self }
    }

    /// As clauses that have claimed the arrays in `base`, with the body that gets the elements.
    pub const fn claiming(self, body: Self) -> Self {
        let is_checked: bool = (body.checked | body.sums | body.stored) & Self::PARAMETER != 0;
        self.and(Self { writes: body.writes & !Self::PARAMETER, ..body })
            .checking(only_if(is_checked && self.base != 0, self.base | Self::DATA))
    }
}
