//! The stored form of a `dynamic`. `saved/version-1.json` must never change.

use idealized_algol::{DynamicValue, prelude::*};
use serde_json::{Value, json};

const GOLDEN: &str = include_str!("saved/version-1.json");

type List = ty!(rec List union { nil, cons: (int, List) });

fn read(saved: &Value) -> Result<DynamicValue, String> {
    serde_json::from_value(saved.clone()).map_err(|error| error.to_string())
}

#[test]
fn version_1_is_written_and_read_as_it_always_was() {
    let everything = scir! {
        new nothing: dynamic;
        dynamic(record {
            bytes = seq![1u8, 255],
            empty = record {},
            inner = seq![dynamic("a \"b\""), nothing, dynamic("é")],
            list = 'cons((-7, 'nil)) as List,
            scalars = (true, ('λ', (0.1, -1.0 / 0.0))),
            state = 'off as union { off, on: u64 },
        })
    };
    let golden: Value = serde_json::from_str(GOLDEN).unwrap();
    assert_eq!(serde_json::to_value(everything.run().unwrap()).unwrap(), golden);

    let loaded = read(&golden).unwrap();
    assert_eq!(serde_json::to_value(&loaded).unwrap(), golden);
    let parts = pcf! {
        case inspect::<{inner: seq dynamic, list: List, scalars: (bool, (char, (real, real)))}>(#loaded) {
            'some({inner, list = 'cons((n, _)), scalars}) =>
                (case narrow::<string>(inner[2]) { 'some(text) => text, 'none => "" }, (n, scalars.1)),
            _ => ("", (0, (' ', (0.0, 0.0)))),
        }
    };
    assert_eq!(parts.run(), Ok(("é".to_owned(), (-7, ('λ', (0.1, f64::NEG_INFINITY))))));
}

#[test]
fn a_long_list_comes_back_at_exactly_its_type() {
    let list = scir! { dynamic(do l: List = 'nil { for i in 0..20000 { l := 'cons((i, l)) } }) };
    let text = serde_json::to_string(&list.run().unwrap()).unwrap();
    let loaded: DynamicValue = serde_json::from_str(&text).unwrap();
    let heads = pcf! {
        (case narrow::<List>(#loaded) { 'some('cons((n, _))) => n, _ => -1 },
         case narrow::<rec Other union { nil, cons: (int, Other) }>(#loaded) { 'some => 0, 'none => -1 })
    };
    assert_eq!(heads.run(), Ok((19999, -1)));
}

#[test]
fn a_wrong_input_is_refused_with_its_reason() {
    let (byte, huge) = (json!({"scalar": "u8"}), usize::MAX.to_string());
    let cases = [
        (json!([byte]), json!(["0", "256"]), "expected a value of `u8`, found \"256\""),
        (json!([byte]), json!(["0"]), "the value ends too soon"),
        (json!([byte]), json!(["0", "1", "2"]), "\"2\" comes after the end of the value"),
        (json!([byte]), json!(["1", "1"]), "there is no type \"1\""),
        (json!([{"scalar": "Point"}]), json!(["0", "1"]), "there is no scalar type \"Point\""),
        (json!([{"seq": 1}]), json!(["0", "0"]), "there is no type 1"),
        (json!([{"seq": 0}]), json!(["0", huge, "0"]), "the value ends too soon"),
        (json!([{"seq": 0}]), json!(["0", "-1"]), "expected a length, found \"-1\""),
        (
            json!([{"union": [["a", 0]]}]),
            json!(["0", "b"]),
            "expected a variant of its union, found \"b\"",
        ),
        (
            json!([{"record": [["a", 0], ["a", 0]]}]),
            json!(["0", ""]),
            "the label \"a\" is repeated or out of order",
        ),
        (
            json!([{"record": [["a", 0]]}]),
            json!(["0", ""]),
            "it is nested past the limit of 64 levels",
        ),
        (
            json!([{"scalar": "dynamic"}]),
            json!(vec!["0"; 100_000]),
            "it is nested past the limit of 64 levels",
        ),
    ];
    for (types, value, why) in cases {
        let error = read(&json!({"version": 1, "types": types, "value": value})).unwrap_err();
        assert_eq!(error, format!("cannot read the `dynamic`: {why}"));
    }
    let later = serde_json::from_str::<DynamicValue>(r#"{"version": 2, "other": []}"#).unwrap_err();
    assert!(later.to_string().contains("it has version 2, and not 1"));
    assert!(
        read(&json!({"version": 1, "types": []})).unwrap_err().contains("missing field `value`")
    );
}

#[test]
fn what_could_not_be_read_back_is_not_saved() {
    #[derive(Clone, Default, Data)]
    struct Point {
        x: i64,
    }
    let nested =
        scir! { fn(n: int) { do d: dynamic = dynamic(0) { for _ in 1..n { d := dynamic(d) } } } };
    let why = |dynamic: DynamicValue| serde_json::to_value(dynamic).map_err(|it| it.to_string());
    assert!(read(&why(nested.call((64,)).unwrap()).unwrap()).is_ok());
    assert!(why(nested.call((65,)).unwrap()).unwrap_err().contains("past the limit of 64 levels"));
    let point = pcf! { dynamic(#(Point { x: 1 })) }.run().unwrap();
    assert_eq!(
        why(point).unwrap_err(),
        "cannot save the `dynamic`: its type has the Rust type `Point` in it"
    );
}

#[test]
fn narrowing_tells_a_type_from_its_unfolding_after_saving_too() {
    let own = pcf! { dynamic('nil as rec M union {nil, c: M}) }.run().unwrap();
    let read_back = read(&serde_json::to_value(&own).unwrap()).unwrap();
    let test = pcf! {
        fn(d: dynamic) {(
            case narrow::<rec M union {nil, c: M}>(d) { 'some(_) => true, 'none => false },
            case narrow::<rec M union {nil, c: rec M union {nil, c: M}}>(d) { 'some(_) => true, 'none => false }
        )}
    };
    assert_eq!([own, read_back].map(|it| test.call((it,))), [Ok((true, false)), Ok((true, false))]);
}
