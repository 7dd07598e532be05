//! Contexts as sorted HLists: merging, updating and removing entries.
//!
//! rustc's next trait solver spends two or three levels of the recursion limit on each step of a
//! walk. So a step takes four entries, which it treats as a short list of their own.

use super::Name;
use super::assumption::{Assumption, CapturedFor, NoEntry, Role};
use super::premises::{Agreeing, Together};
use super::usage::{Clashes, Usage};
use crate::dialect::{Dialect, Features};
use crate::logic::{And, Below, Bool, Compare, False, Key, Max, Not, Or, True};
use crate::types::Structure;
use crate::verdict::Fine;
use frunk_core::hlist::{HCons, HNil};
use std::marker::PhantomData;
use typenum::{Equal, Greater, Less};

pub trait List: 'static {
    type Head: Assumption;
    type Tail: List;
    type IsEmpty: Bool;
    /// Without its first two, three or four entries.
    type Tail2: List;
    type Tail3: List;
    type Tail4: List;
    /// Its first one, two, three or four entries.
    type First1: List;
    type First2: List;
    type First3: List;
    type First4: List;
    type Then<Other: List>: List;
    /// What was taken from a list, with these entries back in front of the rest.
    type Over<T: Taken>: Taken;
    /// The next step in walking this list beside `Other`.
    type Beside<Other: List>: Step;
    /// The step in walking a list that starts at `K` beside this one.
    type Behind<K: Key>: Step;
    type Map<F: Update>: List;
    type Keep<F: Filter>: List;
    /// The names alone, for trimming an environment.
    type Names: NameTree;
    type NamesWith<Others: NameTree>: NameTree;
    /// The names with their types, for a closure that outlives the environment.
    type Captures: NameTree;
    type CapturesWith<Others: NameTree>: NameTree;
}

impl List for HNil {
    type Head = NoEntry;
    type Tail = HNil;
    type IsEmpty = True;
    type Tail2 = HNil;
    type Tail3 = HNil;
    type Tail4 = HNil;
    type First1 = HNil;
    type First2 = HNil;
    type First3 = HNil;
    type First4 = HNil;
    type Then<Other: List> = Other;
    type Over<T: Taken> = T;
    type Beside<Other: List> = Done;
    type Behind<K: Key> = Done;
    type Map<F: Update> = HNil;
    type Keep<F: Filter> = HNil;
    type Names = ();
    type NamesWith<Others: NameTree> = Others;
    type Captures = ();
    type CapturesWith<Others: NameTree> = Others;
}

impl<Head: Assumption, Tail: List> List for HCons<Head, Tail> {
    type Head = Head;
    type Tail = Tail;
    type IsEmpty = False;
    type Tail2 = Tail::Tail;
    type Tail3 = Tail::Tail2;
    type Tail4 = Tail::Tail3;
    type First1 = HCons<Head, HNil>;
    type First2 = HCons<Head, Tail::First1>;
    type First3 = HCons<Head, Tail::First2>;
    type First4 = HCons<Head, Tail::First3>;
    type Then<Other: List> = HCons<Head, Tail::Then<Other>>;
    type Over<T: Taken> = <Tail::Over<T> as Taken>::Under<Head>;
    type Beside<Other: List> = Other::Behind<Head::Number>;
    type Behind<K: Key> = Compare<K, Head::Number>;
    type Map<F: Update> = HCons<
        Head::Using<F::Of<Head::Usage>>,
        Then<Mapped<Tail::First3, F>, Mapped<Tail::Tail3, F>>,
    >;
    type Keep<F: Filter> = Then<
        IfList<F::Keeps<Head>, HCons<Head, Kept<Tail::First3, F>>, Kept<Tail::First3, F>>,
        Kept<Tail::Tail3, F>,
    >;
    type Names = <Self::First4 as List>::NamesWith<Names<Tail::Tail3>>;
    type NamesWith<Others: NameTree> = Tail::NamesWith<Others::With<Head::Name>>;
    type Captures = <Self::First4 as List>::CapturesWith<Captures<Tail::Tail3>>;
    type CapturesWith<Others: NameTree> = Tail::CapturesWith<Others::With<CapturedFor<Head>>>;
}

type Then<G, H> = <G as List>::Then<H>;
type Mapped<G, F> = <G as List>::Map<F>;
type Kept<G, F> = <G as List>::Keep<F>;
type Tail4<G> = <G as List>::Tail4;
type FirstKey<G> = <<G as List>::Head as Assumption>::Number;

/// What to do with two short sorted lists, given how their first keys compare.
pub trait Step {
    type Merge<A: List, B: List, How: Combine>: List;
    /// The verdict that identifiers in both lists are declared alike.
    type Agree<A: List, B: List>;
    /// `G` with the key `K` taken out.
    type Take<K: Key, G: List>: Taken;
}

/// One of the lists has ended.
pub enum Done {}

type Next<A, B> = <A as List>::Beside<B>;
type UsageOf<G> = <<G as List>::Head as Assumption>::Usage;

impl Step for Done {
    type Merge<A: List, B: List, How: Combine> = IfList<A::IsEmpty, B, A>;
    type Agree<A: List, B: List> = Fine;
    type Take<K: Key, G: List> = Split<False, NoEntry, G, False>;
}

impl Step for Greater {
    type Merge<A: List, B: List, How: Combine> =
        HCons<A::Head, <Next<A::Tail, B> as Step>::Merge<A::Tail, B, How>>;
    type Agree<A: List, B: List> = <Next<A::Tail, B> as Step>::Agree<A::Tail, B>;
    type Take<K: Key, G: List> = Split<False, NoEntry, G, False>;
}

impl Step for Less {
    type Merge<A: List, B: List, How: Combine> =
        HCons<B::Head, <Next<A, B::Tail> as Step>::Merge<A, B::Tail, How>>;
    type Agree<A: List, B: List> = <Next<A, B::Tail> as Step>::Agree<A, B::Tail>;
    type Take<K: Key, G: List> = <IsFar<K, G> as ChooseContext>::TakeBehind<K, G>;
}

impl Step for Equal {
    type Merge<A: List, B: List, How: Combine> = HCons<
        <A::Head as Assumption>::Using<How::Of<UsageOf<A>, UsageOf<B>>>,
        <Next<A::Tail, B::Tail> as Step>::Merge<A::Tail, B::Tail, How>,
    >;
    type Agree<A: List, B: List> =
        Agreeing<A::Head, B::Head, <Next<A::Tail, B::Tail> as Step>::Agree<A::Tail, B::Tail>>;
    type Take<K: Key, G: List> = Split<True, G::Head, G::Tail, False>;
}

/// Whether two lists can be walked entry by entry.
type AreShort<A, B> = Or<
    Or<<A as List>::IsEmpty, <B as List>::IsEmpty>,
    And<<Tail4<A> as List>::IsEmpty, <Tail4<B> as List>::IsEmpty>,
>;

type Merge<A, B, How> = <AreShort<A, B> as ChooseContext>::Merge<A, B, How>;
type Agreement<A, B> = <AreShort<A, B> as ChooseContext>::Agree<A, B>;

/// Longer lists are both cut above this key, which leaves four entries of one in front, and at
/// most four of the other.
type Cut<A, B> = Max<FirstKey<Tail4<A>>, FirstKey<Tail4<B>>>;
type Front<G, Other> = Kept<<G as List>::First4, IsAbove<Cut<G, Other>, True>>;
type Back<G, Other> = Then<Kept<<G as List>::First4, IsAbove<Cut<G, Other>, False>>, Tail4<G>>;

/// Whether the key `K` belongs after the fifth entry of `G`.
type IsFar<K, G> = Below<K, FirstKey<Tail4<G>>>;

pub trait Taken {
    type IsFound: Bool;
    type Found: Assumption;
    type Rest: List;
    /// Whether the rest has a definition with a higher number, which may mention the entry.
    type Captures: Bool;
    type Under<Head: Assumption>: Taken;
}

pub struct Split<IsFound, Found, Rest, Captures>(PhantomData<(IsFound, Found, Rest, Captures)>);

impl<IsFound: Bool, Found: Assumption, Rest: List, Captures: Bool> Taken
    for Split<IsFound, Found, Rest, Captures>
{
    type IsFound = IsFound;
    type Found = Found;
    type Rest = Rest;
    type Captures = Captures;
    type Under<Head: Assumption> =
        Split<IsFound, Found, HCons<Head, Rest>, Or<Captures, <Head::Role as Role>::IsDefinition>>;
}

functions! {
    Operations for G: List;

    Take<G, N: Name>: Taken = <G::Behind<N::Number> as Step>::Take<N::Number, G>;
    /// Γ without the name `N`.
    Without<G, N: Name>: List = <Take<G, N> as Taken>::Rest;
    /// Rule 3: the context of two parts that share.
    Share<G, H: List>: List = Merge<G, H, Sharing>;
    /// Rule 4: the context of two parts that must be apart.
    Apart<G, H: List, D: Dialect>: List = Merge<G, H, Parting<D>>;
    /// The premise that two contexts give each identifier in both the same name and type.
    Agree<G, H: List> = Agreement<G, H>;
    /// Rule 2: the context of a phrase that has, or is converted to, type `T`.
    At<G, T: Structure, D: Dialect>: List = <T::Passive as ChooseContext>::MapIf<G, Passifying<D>>;
}

pub type Found<G, N> = <Take<G, N> as Taken>::Found;
pub type UsageIn<G, N> = <Found<G, N> as Assumption>::Usage;

pub trait Combine {
    type Of<A: Usage, B: Usage>: Usage;
}

pub enum Sharing {}
pub struct Parting<D>(PhantomData<D>);

impl Combine for Sharing {
    type Of<A: Usage, B: Usage> = A::Shared<B>;
}

impl<D: Dialect> Combine for Parting<D> {
    type Of<A: Usage, B: Usage> = A::Apart<D, B>;
}

pub trait Update {
    type Of<U: Usage>: Usage;
}

pub struct Passifying<D>(PhantomData<D>);
pub struct Marking<Site>(PhantomData<Site>);

impl<D: Dialect> Update for Passifying<D> {
    type Of<U: Usage> = U::Passified<D>;
}

impl<Site: Key> Update for Marking<Site> {
    type Of<U: Usage> = U::Marked<Site>;
}

pub trait Filter {
    type Keeps<A: Assumption>: Bool;
}

pub enum NotDefined {}
pub struct IsAbove<K, Wanted>(PhantomData<(K, Wanted)>);
pub struct IsPassive<D, Wanted>(PhantomData<(D, Wanted)>);

impl Filter for NotDefined {
    type Keeps<A: Assumption> = Not<<A::Role as Role>::IsDefinition>;
}

impl<K: Key> Filter for IsAbove<K, True> {
    type Keeps<A: Assumption> = Below<K, A::Number>;
}

impl<K: Key> Filter for IsAbove<K, False> {
    type Keeps<A: Assumption> = Not<Below<K, A::Number>>;
}

impl<D: Dialect> Filter for IsPassive<D, True> {
    type Keeps<A: Assumption> = <A::Usage as Usage>::IsPassive<D>;
}

impl<D: Dialect> Filter for IsPassive<D, False> {
    type Keeps<A: Assumption> = Not<<A::Usage as Usage>::IsPassive<D>>;
}

pub type Plain<G> = <G as List>::Keep<NotDefined>;

/// Γ after rule 6. It loses an entry only if that rule fails, which spares a second error.
pub type Passives<D, G> = <G as List>::Keep<IsPassive<D, True>>;
pub type Actives<D, G> = <G as List>::Keep<IsPassive<D, False>>;

pub type Names<G> = <G as List>::Names;
pub type Captures<G> = <G as List>::Captures;

/// A set of names, as a balanced tree: its depth adds to that of the term which has it.
pub trait NameTree: 'static {
    type With<N: Name>: NameTree;
}

impl NameTree for () {
    type With<N: Name> = (N, (), ());
}

impl<Top: Name, Left: NameTree, Right: NameTree> NameTree for (Top, Left, Right) {
    type With<N: Name> = (Top, Right::With<N>, Left);
}

/// `G` in a dialect where parts must be apart, and `H` in the others.
pub type IfSeparating<D, G, H> = IfList<<D as Features>::Separates, G, H>;

/// The conditionals of this layer; see [`Bool`].
pub trait ChooseContext {
    type IfList<A: List, B: List>: List;
    type IfClashes<A: Clashes, B: Clashes>: Clashes;
    type IfUsage<A: Usage, B: Usage>: Usage;
    type IfStatic<A: 'static, B: 'static>: 'static;
    type MapIf<G: List, F: Update>: List;
    /// Given whether the lists [are short](AreShort).
    type Merge<A: List, B: List, How: Combine>: List;
    type Agree<A: List, B: List>;
    /// For a key that belongs after the first entry, given whether it [is far](IsFar).
    type TakeBehind<K: Key, G: List>: Taken;
}

impl ChooseContext for True {
    type IfList<A: List, B: List> = A;
    type IfClashes<A: Clashes, B: Clashes> = A;
    type IfUsage<A: Usage, B: Usage> = A;
    type IfStatic<A: 'static, B: 'static> = A;
    type MapIf<G: List, F: Update> = G::Map<F>;
    type Merge<A: List, B: List, How: Combine> = <Next<A, B> as Step>::Merge<A, B, How>;
    type Agree<A: List, B: List> = <Next<A, B> as Step>::Agree<A, B>;
    type TakeBehind<K: Key, G: List> =
        <G::First4 as List>::Over<<IsFar<K, G::Tail4> as ChooseContext>::TakeBehind<K, G::Tail4>>;
}

impl ChooseContext for False {
    type IfList<A: List, B: List> = B;
    type IfClashes<A: Clashes, B: Clashes> = B;
    type IfUsage<A: Usage, B: Usage> = B;
    type IfStatic<A: 'static, B: 'static> = B;
    type MapIf<G: List, F: Update> = G;
    type Merge<A: List, B: List, How: Combine> =
        Then<Merge<Front<A, B>, Front<B, A>, How>, Merge<Back<A, B>, Back<B, A>, How>>;
    type Agree<A: List, B: List> =
        Together<Agreement<Front<A, B>, Front<B, A>>, Agreement<Back<A, B>, Back<B, A>>>;
    type TakeBehind<K: Key, G: List> =
        <<<G::Tail as List>::Behind<K> as Step>::Take<K, G::Tail> as Taken>::Under<G::Head>;
}

pub type IfList<C, A, B> = <C as ChooseContext>::IfList<A, B>;
