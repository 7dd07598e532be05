//! What the rules of the heap dialects ask of sites, and of functions that come from Rust.

pub(crate) use crate::rules::modernized::premises::{Any, Command, IsA, Returned};

use crate::logic::{And, If, Not, Same};
use crate::rules::vocabulary::*;
use crate::verdict::{Fine, Require, Sealed};
use kind::{Is, IsData};

/// The site of a phrase whose type is of that kind.
pub type SiteOf<T, Kind> = Provided<Is<T, Kind>, <T as Structure>::Second>;
/// The site at which a command runs.
pub type Locus<T> = SiteOf<T, kind::Returns>;

/// The premise that commands may run at `W` in the dialect `D`.
pub type IsLocus<W, D> = Require<heap::IsSite<D, W>, NotSite<Shown<W>, D>>;

refutations! {
    NotSite<W, D>: "`{W}` is not a site of the dialect `{D}`", "a site is an `At` in `da!`, and `Unit` elsewhere";
}

/// `()` if the numbers of two sites allow them to be one. It is short, since errors print it.
type ByNumber<A, B> = If<Same<<A as Structure>::Code, <B as Structure>::Code>, (), bool>;

/// Declares premises that two sites are one. rustc can confirm that two Rust types are, but no
/// trait can answer "no", so each is a verdict that holds for equal parameters.
macro_rules! one_site {
    ($($(#[$doc:meta])* $premise:ident $verdict:ident: $message:literal, $label:literal;)*) => {$(
        $(#[$doc])*
        pub type $premise<Found, Wanted> = If<
            And<Is<Found, kind::Site>, Is<Wanted, kind::Site>>,
            $verdict<Shown<Found>, Shown<Wanted>, ByNumber<Found, Wanted>>,
            Fine,
        >;

        pub struct $verdict<Found, Wanted, MayBe>(PhantomData<fn(Found, Wanted, MayBe)>);

        const _: () = {
            #[diagnostic::on_unimplemented(message = $message, label = $label)]
            pub trait Allowed<Found, Wanted, MayBe> {}

            #[diagnostic::do_not_recommend]
            impl<Any, W> Allowed<W, W, ()> for Any {}

            impl<Any, Found, Wanted, MayBe> Sealed<$verdict<Found, Wanted, MayBe>> for Any {}
            impl<Any, Found, Wanted, MayBe> Holds<$verdict<Found, Wanted, MayBe>> for Any
            where
                (): Allowed<Found, Wanted, MayBe> {}
        };
    )*};
}

one_site! {
    /// The premise that what belongs to the site `Found` is used there.
    IsHere Elsewhere: "wrong site: this belongs to `{Found}`, but is used at `{Wanted}`",
        "`at w {{ M }}` runs the command `M` at the site `w`";
    /// The premise that the events of a choice are at one site.
    AreTogether Across: "wrong site: a choice between an event at `{Wanted}` and one at `{Found}`",
        "a choice is made at one site; spawn a process that passes the message on";
}

/// Whether it is the type of a Rust function or a predefined one.
pub type IsOnStack<T> = And<Is<T, kind::Fun>, Not<IsData<T>>>;

type Lifted<T, Gives> =
    IfType<IsOnStack<T>, heap::Function<Stored<<T as Structure>::Param>, Gives>, T>;
type Stored<T> = IfType<Is<T, kind::Slice>, Seq<Inner<T>>, T>;

functions! {
    Adoptions for T: Type;

    TwoLifted<T, Gives: Type>: Type = Lifted<T, Lifted<T::Result, Gives>>;
    AfterTwo<T>: Type = ResultOf<T::Result>;
    /// The same function on the heap. One from Rust has at most six parameters.
    Adopted<T>: Type = TwoLifted<
        T,
        TwoLifted<AfterTwo<T>, TwoLifted<AfterTwo<AfterTwo<T>>, AfterTwo<AfterTwo<AfterTwo<T>>>>>,
    >;
}
