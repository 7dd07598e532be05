//! The table of builders.

use super::Generator as G;
use crate::syntax::{Construct, Dialect, Phrase, Ty};

#[derive(Clone, Copy, PartialEq)]
pub enum Scope {
    /// Starts from a name in scope.
    Named,
    /// Has no parts, or only parts of smaller types.
    Leaf,
    /// Makes phrases of a few types.
    OneType,
    AnyType,
}

pub struct Builder {
    pub construct: Construct,
    pub scope: Scope,
    pub weight: usize,
    /// Takes the wanted type and the depth of the parts. It need not succeed, or be right.
    pub build: fn(&mut G, &Ty, usize) -> Option<Phrase>,
}

impl Builder {
    pub fn is_in(&self, dialect: Dialect) -> bool {
        self.construct.is_in(dialect)
    }
}

macro_rules! builders {
    ($($scope:ident { $($construct:ident $weight:literal $build:expr;)* })*) => {
        pub const BUILDERS: &[Builder] = &[$($(
            Builder { construct: Construct::$construct, scope: Scope::$scope, weight: $weight, build: $build },
        )*)*];
    };
}

macro_rules! declaring {
    ($($declaration:ident),*) => {
        |this, wanted, depth| this.declaring(&[$(G::$declaration),*], wanted, depth)
    };
}

builders! {
    Named {
        Name 1 G::use_of_a_name;
    }
    Leaf {
        Literal 3 G::literal;
        Splice 2 G::logged;
        Primitive 1 G::primitive;
        Fn 3 G::abstraction;
        Generic 3 G::generic;
        Package 3 G::package;
        Promote 1 G::promotion;
        Pair 3 G::pair;
        Disjoint 1 G::disjoint;
        Record 3 G::record;
        RecordInSeries 1 G::record_in_series;
        Variant 1 G::variant;
        Seq 2 G::seq;
        Made 2 G::made;
        Dynamic 1 G::dynamic;
        Slice 1 G::slice;
        Assign 6 G::assignment;
        Raise 3 G::raise;
        Skip 1 G::skip;
        Cmd 1 G::encapsulation;
        Ret 2 G::ret;
        Reference 1 G::reference;
        Class 1 G::symbol;
        Fluid 1 G::symbol;
        Mk 1 G::classified;
        Susp 2 G::suspension;
        RecursiveSusp 1 G::recursive_suspension;
        Fut 1 G::future;
        Stream 1 G::stream;
        Benign 1 G::new_reference;
        Benign 2 G::tick;
        NewCh 1 G::new_channel;
        Acc 1 G::acceptance;
        Rcv 3 G::reception;
        Never 1 G::never;
        CmdAt 1 G::located_command;
        ProcAt 3 G::located_procedure;
    }
    OneType {
        Operator 4 G::operation;
        Connective 1 G::connective;
        Not 1 G::negation;
        Negate 1 G::opposite;
        Narrow 1 G::narrowing;
        Inspect 1 G::inspection;
        TryValue 1 G::try_value;
        Conversion 2 G::number_conversion;
        Numeric 2 G::numeric;
        Wrapping 1 G::wrapping;
        Adapted 4 G::adapted;
        Text 3 G::text;
        RustFunction 1 G::rust_call;
        Dbg 1 G::debugging;
        Element 2 G::element;
        Index 1 G::item;
        Copy 2 G::copy;
        BlockValue 1 G::block_value;
        Return 2 G::returning;
        Compound 3 G::compound;
        Assert 1 G::assertion;
        Field 2 |this, wanted, depth| this.part_assignment(true, wanted, depth);
        Item 1 |this, wanted, depth| this.part_assignment(false, wanted, depth);
        Push 1 |this, wanted, depth| this.resizing("push", wanted, depth);
        Pop 1 |this, wanted, depth| this.resizing("pop", wanted, depth);
        Break 1 |this, wanted, depth| this.jump("break", wanted, depth);
        Continue 1 |this, wanted, depth| this.jump("continue", wanted, depth);
        Len 1 G::length;
        Deref 1 G::dereference;
        Do 1 G::do_block;
        Sequence 3 G::sequence;
        Parallel 10 G::parallel;
        Parallel 2 G::parallel_length;
        Assign 2 G::assignment;
        IfWithoutElse 1 G::guarded;
        While 1 G::while_loop;
        For 1 |this, wanted, depth| this.for_loop(false, wanted, depth);
        AdaptedRange 1 |this, wanted, depth| this.for_loop(true, wanted, depth);
        ForEach 1 G::for_each;
        Loop 1 G::repetition;
        Try 1 G::try_block;
        Raise 1 G::handled_raise;
        Split 1 G::split;
        ParFor 3 |this, wanted, depth| this.par_for(false, wanted, depth);
        ParForBy 1 |this, wanted, depth| this.par_for(true, wanted, depth);
        New 1 declaring!(new_variable);
        NewArray 1 declaring!(new_array);
        Cell 1 |this, wanted, depth| this.with_grid(wanted, |this| this.cell_assignment(depth));
        Extent 1 |this, wanted, depth| this.with_grid(wanted, |this| this.cell_assignment(depth));
        Part 1 |this, wanted, depth| this.with_grid(wanted, |this| this.use_of_a_part(depth));
        ParRange 3 |this, wanted, depth| this.sweep_among_arrays(Construct::ParRange, wanted, depth);
        Claim 3 |this, wanted, depth| this.sweep_among_arrays(Construct::Claim, wanted, depth);
        Contribution 3 |this, wanted, depth| this.sweep_among_arrays(Construct::Reduce, wanted, depth);
        Activate 2 G::activation;
        Get 2 G::get;
        Set 3 G::set;
        Same 1 G::same;
        Tab 2 G::tab;
        Map 2 G::map;
        IsIn 2 G::is_in;
        Bind 3 declaring!(bind);
        Dcl 2 declaring!(dcl);
        Tl 2 G::tail;
        NewCh 1 declaring!(channel);
        Spawn 1 |this, wanted, depth| this.spawning(false, wanted, depth);
        SpawnBlock 1 |this, wanted, depth| this.spawning(true, wanted, depth);
        Emit 1 G::emission;
        Acc 1 G::served_acceptance;
        Sync 4 G::synchronization;
        Choose 3 G::choice;
        Wrap 3 G::wrap;
        Visit 3 G::visit;
        NamedProcAt 1 G::remote_call;
    }
    AnyType {
        If 5 G::conditional;
        Case 2 |this, wanted, depth| this.case(false, wanted, depth);
        CatchAll 2 |this, wanted, depth| this.case(true, wanted, depth);
        NestedCase 2 G::nested_case;
        Instantiate 2 G::instance_of_a_phrase;
        Opening 2 declaring!(opening);
        BoundedModule 1 declaring!(bounded_module);
        OverOperator 1 declaring!(type_operator, over_operator);
        As 3 G::conversion;
        Call 4 G::call;
        Project 2 G::projection;
        Select 2 G::selection;
        Rec 1 G::fixed_point;
        Recursor 6 G::recursor;
        Block 1 G::braces;
        Mutual 1 G::mutual_recursion;
        ValFirst 2 G::val_first;
        Proc 2 G::recursion;
        Proc 1 declaring!(procedure);
        Polymorphic 2 declaring!(polymorphic);
        TypeArguments 1 G::instantiation;
        Val 2 declaring!(val);
        Let 2 declaring!(definition);
        LetParts 2 G::let_parts;
        Par 2 declaring!(par);
        Handle 3 G::handle;
        Letcc 3 G::letcc;
        Put 3 G::put;
        Lookup 2 G::lookup;
        Raising 1 G::raising;
        Throw 3 G::throw;
        Benign 4 G::benign;
        Force 3 |this, wanted, depth| this.elimination("force", Ty::Susp, wanted, depth);
        Fsyn 2 |this, wanted, depth| this.elimination("fsyn", Ty::Fut, wanted, depth);
        Hd 3 |this, wanted, depth| this.elimination("hd", Ty::Stream, wanted, depth);
        Type 1 declaring!(type_operator, type_alias, val_of_alias);
        Open 1 declaring!(record_definition, open);
        Import 1 declaring!(record_definition, import);
        LetFields 1 declaring!(let_fields);
        Module 1 declaring!(interface, module);
        Instance 1 declaring!(interface, module, functor, instance, instance);
    }
}
