//! The domains of recursive data.
//!
//! The body of one has a [`Hole`] for each mention of the whole, and no names. So equal types
//! have one domain, and a node can be a plain pointer to a value of its unfolding.

use super::indirect::Mailbox;
use super::scalar::held_by_reference;
use super::sum::{Callback, Chosen, ForceVariant, one_of};
use super::{Choice, Demand, Domain, IfDomain, Meaning, Parts, Port, Reach, Structured, ill_typed};
use crate::label::Label;
use crate::logic::{Key, Same, True};
use crate::runtime::stop::Outcome;
use crate::runtime::teardown::release;
use std::marker::PhantomData;
use triomphe::Arc;
use typenum::U0;

/// The union `Folded`, in which [`Hole<U0>`] is the whole.
pub struct Recursive<Folded>(PhantomData<Folded>);

/// The recursive domain around it, after passing over `Skips` nearer ones.
pub struct Hole<Skips>(PhantomData<Skips>);

type Unfolded<Folded> = <Folded as Choice>::TiedChoice<U0, Structured<Recursive<Folded>>>;
type Contents<Folded> = <Unfolded<Folded> as Domain>::Value;

/// A shared, immutable value on the heap. The [bare](Choice::bare) variant needs no memory.
pub struct Knot<Folded: Choice>(Option<Arc<Contents<Folded>>>);

impl<Folded: Choice> Clone for Knot<Folded> {
    #[dissolve]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<Folded: Choice> Drop for Knot<Folded> {
    #[inline]
    fn drop(&mut self) {
        if let Some(shared) = self.0.take() {
            let_go(shared);
        }
    }
}

#[inline(never)]
fn let_go<T: 'static>(node: Arc<T>) {
    // A count that falls to one just now costs a frame more, and its links come back here.
    if node.is_unique() {
        // The children go before the node, which is the order in which they were made. Moving them
        // out first would spare an atomic operation, but scatter the allocator's free list.
        release(node);
    }
}

impl<Folded: Choice> Parts for Recursive<Folded> {
    const ARE_SEVERAL: bool = false;
    type TiedParts<Skips: Key, Whole: Domain> = Recursive<Folded::TiedChoice<Skips::Next, Whole>>;
}

impl<Folded: Choice> Domain for Recursive<Folded> {
    type Value = Knot<Folded>;
    type IsStrict = Folded::IsStrict;
    one_of!(Unfolded<Folded>);

    #[dissolve]
    fn open<K: Demand>(knot: &Knot<Folded>, demand: K) -> Outcome<K::Answer> {
        let bare: Contents<Folded>;
        let contents: &Contents<Folded> = match &knot.0 {
            Some(contents) => contents,
            None => {
                bare = Unfolded::<Folded>::bare();
                &bare
            }
        };
        if const { K::OWNS } {
            // It is being copied at a supertype, which goes as deep as it does.
            return Mailbox::collect(|copy| {
                copy.relay(|| demand.borrowed::<Unfolded<Folded>>(contents))
            });
        }
        demand.borrowed::<Unfolded<Folded>>(contents)
    }

    #[dissolve]
    fn part<L: Label, R: Reach>(knot: &Knot<Folded>) -> Option<&R::Part> {
        Unfolded::<Folded>::part::<L, R>(knot.0.as_deref()?)
    }

    fn shown(knot: &Knot<Folded>, depth: usize) -> String {
        match &knot.0 {
            _ if depth == 0 => "…".into(),
            Some(contents) => Unfolded::<Folded>::shown(contents, depth - 1),
            None => Unfolded::<Folded>::shown(&Unfolded::<Folded>::bare(), depth - 1),
        }
    }

    #[dissolve]
    fn from_variant<L: Label, M: Meaning>(payload: M) -> Outcome<Knot<Folded>> {
        let contents: Contents<Folded> =
            attempt!(Unfolded::<Folded>::from_variant::<L, M>(payload));
        Ok(Knot(if Unfolded::<Folded>::is_bare(&contents) {
            None
        } else {
            Some(Arc::new(contents))
        }))
    }
}

/// No value has this domain, since a body is tied before it is used.
impl<Own: Key> Domain for Hole<Own> {
    type Value = ();
    type Request<'r> = ();
    type Reply = ();
    type IsData = True;
    type IsStrict = True;
    type Tied<Skips: Key, Whole: Domain> = IfDomain<Same<Own, Skips>, Whole, Self>;
    held_by_reference!();

    fn serve<M: Meaning>(_: M, (): ()) -> Outcome<()> {
        ill_typed()
    }

    fn forward<P: Port<Self>, K: Demand>(_: P, _: K) -> Outcome<K::Answer> {
        ill_typed()
    }
}
