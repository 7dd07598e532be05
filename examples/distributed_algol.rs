//! Distributed Algol: chapter 43 of Harper's book. The sites are simulated in this one process.

use idealized_algol::prelude::*;

fn main() -> Result<(), Fault> {
    // The cell of section 42.4 lives at one site. Its channel may go anywhere, but is used only there.
    let remote = da! {
        site server, client;
        type Request = union { get: chan[server] int, set: (int, chan[server] int) };
        proc[server] serve(requests: chan Request, contents: int) {
            request <- sync(rcv(requests));
            case request {
                'get(reply) => { emit(mk(reply, contents)); call serve(requests, contents) }
                'set((x, reply)) => { emit(mk(reply, x)); call serve(requests, x) }
            }
        }
        proc[server] ask(cell: chan Request, request: chan int -> Request) -> int {
            reply <- newch::<int>();
            emit(mk(cell, request(reply)));
            sync(rcv(reply))
        }
        cell <- at server {
            cell <- newch::<Request>();
            spawn(serve(cell, 0));
            call ask(cell, fn(reply: chan int) { 'set((7, reply)) });
            ret cell
        };
        at client {
            at server { call ask(cell, fn(reply: chan int) { 'get(reply) }) }
        }
    };
    println!("the cell, read from another site: {}", remote.run()?);
    Ok(())
}
