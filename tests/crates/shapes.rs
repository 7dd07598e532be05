use idealized_algol::{Number, program, scir, ty};

pub type Rectangle<T> = ty!({width: T, height: T});

pub fn area<T: Number>() -> program!(scir: Rectangle<T> -> T) {
    scir! { fn(r: Rectangle<T>) { r.width * r.height } }.boxed()
}
