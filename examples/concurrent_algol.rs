//! Concurrent Algol: chapter 42 of Harper's book, with the vending machine of section 41.2.

use idealized_algol::{outcomes, prelude::*};

fn main() -> Result<(), Fault> {
    // After one coin the machine offers tea, or takes another and offers coffee.
    let cafe = ca! {
        coin <- newch::<()>();
        tea <- newch::<chan string>();
        coffee <- newch::<chan string>();
        proc machine() {
            sync(rcv(coin));
            next <- sync(choose(
                wrap(rcv(tea), fn(cup: chan string) { cmd { emit(mk(cup, "tea")) } }),
                wrap(rcv(coin), fn(_: ()) { cmd { cup <- sync(rcv(coffee)); emit(mk(cup, "coffee")) } }),
            ));
            do next;
            call machine()
        }
        proc press(button: chan chan string) -> string {
            cup <- newch::<string>();
            emit(mk(button, cup));
            sync(rcv(cup))
        }
        spawn(machine());
        emit(mk(coin, ()));
        first <- call press(tea);
        emit(mk(coin, ()));
        emit(mk(coin, ()));
        second <- call press(coffee);
        ret (first, second)
    };
    let (first, second): (String, String) = cafe.run()?;
    println!("the vending machine: {first} for one coin, {second} for two");

    // Section 42.4: an assignable is a server, and a reference to it is a channel.
    let cell = ca! {
        type Request = union { get: chan int, set: (int, chan int) };
        proc serve(requests: chan Request, contents: int) {
            request <- sync(rcv(requests));
            case request {
                'get(reply) => { emit(mk(reply, contents)); call serve(requests, contents) }
                'set((x, reply)) => { emit(mk(reply, x)); call serve(requests, x) }
            }
        }
        proc ask(cell: chan Request, request: chan int -> Request) -> int {
            reply <- newch::<int>();
            emit(mk(cell, request(reply)));
            sync(rcv(reply))
        }
        proc(has_rival: bool) {
            cell <- newch::<Request>();
            spawn(serve(cell, 0));
            if has_rival { spawn { call ask(cell, fn(reply: chan int) { 'set((8, reply)) }); ret () } }
            set <- call ask(cell, fn(reply: chan int) { 'set((7, reply)) });
            got <- call ask(cell, fn(reply: chan int) { 'get(reply) });
            ret (set, got)
        }
    };
    let (set, got): (i64, i64) = cell.call((false,))?;
    println!("the cell as a server: set {set}, get {got}");

    let all: Vec<Result<(i64, i64), Fault>> = outcomes(10_000, || cell.call((true,))).found;
    let mut got: Vec<i64> = all.into_iter().map(|it| Ok(it?.1)).collect::<Result<_, Fault>>()?;
    got.sort_unstable();
    println!("with a rival that sets 8, get gives one of {got:?}");
    Ok(())
}
