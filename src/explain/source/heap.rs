//! The constructs of `fa!`, `ca!` and `da!`.

use super::{ATOM, DECLARATION, OR, Printed, SEQUENCE, STATEMENT, Syntax};
use crate::context::Name;
use crate::logic::Bool;
use crate::terms::heap::*;
use crate::types::Type;

printed! {
    Abstraction<X: Name, T: Type, U, Kept>(e: E): "fn", STATEMENT, "fn({}: {}) {{ {} }}", X::TEXT, T::written(), e;
    Unrolling<X: Name, T, Kept>(e: E): "proc", STATEMENT, "proc {} {{ {} }}", X::TEXT, e;
    Adoption<T, IsOnStack>(p: P): "adopt", p.level, "{}", p;
    Encapsulation<T, Kept>(m: M): "cmd", ATOM, "cmd {{ {} }}", m;
    Activation<T>(e: E): "do", STATEMENT, "do {}", e.at(OR);
    Return<T>(e: E): "ret", STATEMENT, "ret {}", e.at(OR);
    Bind<X: Name, T, U, Kept>(m: M, n: N): "bind", DECLARATION, "{} <- {}; {}", X::TEXT, m.at(STATEMENT), n;
    Then<T, U, Kept>(m: M, n: N): ";", n.level.min(SEQUENCE), "{}; {}", m.at(SEQUENCE), n;
    While<ByTest, ByBody>(m: M, n: N): "while", STATEMENT, "while {} {{ {} }}", m.at(OR), n;

    Declaration<X: Name, T>(e: E, m: M): "dcl", DECLARATION, "dcl {} := {}; {}", X::TEXT, e.at(OR), m;
    Get<T>(e: E): "get", STATEMENT, "{}", e.dereferenced("@");
    Set<T>(e: E, f: F): "set", STATEMENT, "{} := {}", e.dereferenced(""), f.at(OR);
    SameReference<T>(e: E, f: F): "same", ATOM, "same({}, {})", e.at(OR), f.at(OR);
    Benign<T>(m: M): "benign", ATOM, "benign {{ {} }}", m;

    Delay<T, Kept>(e: E; _site: S): "susp", ATOM, "susp {{ {} }}", e;
    Suspension<X: Name, T: Type, Kept>(e: E; _site: S): "susp", ATOM, "susp {}: {} {{ {} }}", X::TEXT, T::written(), e;
    Promise<T>(e: E): "fut", ATOM, "fut({})", e.at(OR);
    Force<T, IsFuture: Bool>(e: E): if IsFuture::VALUE { "fsyn" } else { "force" }, ATOM,
        "{}({})", if IsFuture::VALUE { "fsyn" } else { "force" }, e.at(OR);
    Generator<X: Name, Y, State, T, ByHead, ByTail>(e: E, p: P, q: Q; _site: S): "stream", STATEMENT,
        "stream {} = {} {{ hd => {}, tl => {} }}", X::TEXT, e.at(OR), p.at(STATEMENT), q.at(STATEMENT);
    Head<T>(e: E): "hd", ATOM, "hd({})", e.at(OR);
    Tail<T>(e: E): "tl", ATOM, "tl({})", e.at(OR);

    NewChannel<T: Type>(; _site: S): "newch", ATOM, "newch::<{}>()", T::written();
    Spawn<>(e: E; _site: S): "spawn", ATOM, "spawn({})", e.at(OR);
    Emit<W>(e: E; _site: S): "emit", ATOM, "emit({})", e.at(OR);
    Accept<W>(; _site: S): "acc", ATOM, "acc";
    Receive<T>(c: C): "rcv", ATOM, "rcv({})", c.at(OR);
    Never<T: Type>(): "never", ATOM, "never::<{}>()", T::written();
    Choice<T>(e: E, f: F): "choose", ATOM, "choose({}, {})", e.at(OR), f.at(OR);
    Wrap<T, U>(e: E, f: F): "wrap", ATOM, "wrap({}, {})", e.at(OR), f.at(STATEMENT);
    Synchronization<T>(e: E; _site: S): "sync", ATOM, "sync({})", e.at(OR);
    Visit<W: Type>(m: M): "at", STATEMENT, "at {} {{ {} }}", W::written(), m;
}

impl<P: Printed> Printed for Shared<P> {
    fn syntax(&self) -> Syntax {
        self.0.syntax()
    }
}
