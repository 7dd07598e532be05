// The Rust types of every generated crate: a site, and those that `Ty::structure` describes.
enum Server {}

#[derive(Clone, Debug, Default, idealized_algol::Data)]
struct Point {
    a: i64,
    b: u8,
}

#[derive(Clone, Debug, Default, idealized_algol::Data)]
struct Path {
    c: Vec<i64>,
    a: Point,
}

#[derive(Clone, Debug, Default, idealized_algol::Data)]
enum Shape {
    #[default]
    a,
    b(u8),
    c(Point),
}
