//! Seeded damage to requests. Each must give a table of finite numbers, or an error.

use std::time::Duration;

use caraway::gf::CancelToken;
use caraway_testing::Random;
use caraway_wgc::{Catalog, Limits, Request, Value as Entry, calculate_with, examples};
use serde_json::{Value, json};

use crate::kernels;

const MOST_ROWS: usize = 300;

/// Every parameter at any depth, with a JSON pointer to the object that holds it.
fn parameters(value: &Value, pointer: &str, found: &mut Vec<(String, String, Value)>) {
    for (index, item) in value.as_array().into_iter().flatten().enumerate() {
        parameters(item, &format!("{pointer}/{index}"), found);
    }
    for (name, inner) in value.as_object().into_iter().flatten() {
        found.push((pointer.into(), name.clone(), inner.clone()));
        parameters(inner, &format!("{pointer}/{name}"), found);
    }
}

#[test]
fn damaged_requests_never_panic_or_give_nonsense() {
    let (catalog, mut random) = (Catalog::new().with_set("test", kernels()), Random::seeded(6));
    let seeds = examples(&kernels());
    let seeds: Vec<Value> = seeds.iter().map(|seed| seed.to_string().parse().unwrap()).collect();
    let mut borrowed = Vec::new();
    seeds.iter().for_each(|seed| parameters(seed, "", &mut borrowed));
    let strange = json!([
        null,
        "",
        0,
        -1,
        1e308,
        -1e308,
        5e-324,
        4294967296_u64,
        "NaN",
        "inf",
        true,
        [],
        {},
        [[]],
        "\u{e9}\u{0}",
        "EARTH",
        "SUN",
        "IAU_SUN",
        "XCN+S",
        "PLANETOGRAPHIC",
        "SPHERE",
        "DSK",
        "POINT",
        "RANGE",
        "ABSMAX",
        "=",
        "GPS",
        "JULIAN",
        "WEEK_TOW",
        "EQUAL_INTERVALS",
        "9999999 JAN 1",
        "JD -1",
        "2016-12-31T23:59:60.5",
        "INSTRUMENT_FOV_BOUNDARY_VECTORS"
    ]);
    let limits = Limits::new().rows(MOST_ROWS).steps(2000).run_time(Duration::from_millis(100));
    let (mut answered, mut refused) = (0, 0);
    for _ in 0..2500 {
        let mut request = random.pick(&seeds);
        for _ in 0..random.integer(1, 3) {
            let mut own = Vec::new();
            parameters(&request, "", &mut own);
            let (pointer, name, _) = random.pick(&own);
            let (_, other_name, other_value) = random.pick(&borrowed);
            let holder = request.pointer_mut(&pointer).unwrap();
            match random.index(4) {
                0 => holder[name] = other_value,
                1 => holder[other_name] = other_value,
                _ => holder[name] = random.pick(strange.as_array().unwrap()),
            }
        }
        let mut bytes = request.to_string().into_bytes();
        if random.chance(0.1) {
            let place = random.index(bytes.len());
            bytes[place] = random.index(256) as u8;
        }
        let outcome = caraway::pool::decode_text(&bytes).parse().and_then(|request: Request| {
            calculate_with(&request, &catalog.kernels_for(&request)?, &limits, &CancelToken::new())
        });
        match outcome {
            Ok(table) => {
                let is_sound = |entry: &Entry| !matches!(entry, Entry::Number(x) if !x.is_finite());
                assert!(
                    table.rows().len() <= MOST_ROWS && table.rows().flatten().all(is_sound),
                    "{request}"
                );
                answered += 1;
            }
            Err(error) => {
                assert!(
                    error.code().starts_with("SPICE(") && !error.message().is_empty(),
                    "{request}"
                );
                refused += 1;
            }
        }
    }
    assert!(answered > 200 && refused > 200, "{answered} answered and {refused} refused");
}
