//! The `webgeocalc` package from PyPI, unchanged, against our server on loopback.

use std::process::Command;

use caraway::{Kernels, LoadOptions};
use caraway_testing::{Tally, kernel_set, repository};
use caraway_wgc::{Catalog, Server, calculate};
use serde_json::{Map, Value, json};

#[test]
#[ignore = "needs the webgeocalc package: cargo xtask conformance"]
fn the_python_client_runs_every_calculation_that_it_has() {
    let Some(path) = kernel_set("cassini-2013") else { return };
    let mut cassini = Kernels::new();
    cassini.load(&path).unwrap();
    let catalog =
        Catalog::new().with_set("Solar System", Kernels::bundled()).with_set("Cassini", cassini);
    let catalog = catalog.with_files_under(path.parent().unwrap(), LoadOptions::new());
    let server = Server::new(catalog.clone()).start(([127, 0, 0, 1], 0).into()).unwrap();

    let url = format!("http://{}/api", server.address());
    let output = Command::new(
        std::env::var_os("CARAWAY_PYTHON").expect("`cargo xtask` sets CARAWAY_PYTHON"),
    )
    .arg(repository().join("tests/support/python/use_webgeocalc.py"))
    .envs([("WGC_URL", &*url), ("NO_PROXY", "127.0.0.1"), ("no_proxy", "127.0.0.1")])
    .output()
    .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    // The numbers are compared with CSPICE elsewhere. Here they must reach the client intact.
    let mut tally = Tally::new("the webgeocalc client");
    for line in String::from_utf8(output.stdout).unwrap().lines() {
        let [sent, received]: [Value; 2] = serde_json::from_str(line).unwrap();
        let request = sent.to_string().parse().unwrap();
        let table = calculate(&request, &catalog.kernels_for(&request).unwrap()).unwrap();
        let columns = table.columns().iter().enumerate().map(|(index, column)| {
            let values: Vec<_> = table.rows().map(|row| &row[index]).collect();
            (
                column.output_id().to_owned(),
                if let [one] = values[..] { json!(one) } else { json!(values) },
            )
        });
        tally.check(table.rows().len() > 0, || format!("{sent}: no rows"));
        tally.equal(received, columns.collect::<Map<_, _>>().into(), || sent.to_string());
    }
}
