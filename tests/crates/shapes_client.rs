fn main() {
    let area = shapes::area::<i64>();
    let total = idealized_algol::scir! {
        val square: shapes::Rectangle<int> = record { width = 2, height = 3 };
        #area(square) + #area(record { height = 3, colour = "red", width = 4 })
    };
    println!("{:?}", total.run());
}
