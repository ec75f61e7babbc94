use serde_json::{Value, json};

use crate::run::{assert_fails, assert_near, text_given, text_kernel};

/// The specification's example, which gives 175.171116 degrees.
fn separation() -> Value {
    json!({"calculationType": "ANGULAR_SEPARATION", "times": ["2012-10-19T08:24:00"],
           "target1": "VENUS", "target2": "MERCURY", "observer": "SUN", "aberrationCorrection": "NONE"})
}

fn angle(options: &str, request: &[u8]) -> Value {
    let results: Value =
        text_given(&format!("calc - --format json {options}"), request).parse().unwrap();
    results["rows"][0][1].clone()
}

#[test]
fn calc_reads_a_request_however_it_was_saved() {
    let text = format!("\u{feff}{:#}", separation()).replace('\n', "\r\n");
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.as_bytes(), &utf16] {
        assert_near(&angle("", bytes), 175.171116, 5e-7);
    }
    let csv = text_given("calc - --format csv", &utf16);
    assert!(csv.starts_with(
        "UTC calendar date,Angular Separation (deg)\n2012-10-19 08:24:00.000000 UTC,175.171116"
    ));
    assert_fails("calc -", 1, &["SPICE(INVALIDREQUEST)", "not JSON"]);
}

#[test]
fn calc_takes_kernels_from_the_request_and_the_options() {
    let folder = tempfile::tempdir().unwrap();
    let names =
        text_kernel(folder.path(), "names.tk", "NAIF_BODY_NAME = 'HESPERUS'\nNAIF_BODY_CODE = 299");
    let set = |id| json!({"type": "KERNEL_SET", "id": id});
    let file = json!({"type": "KERNEL", "path": folder.path().join("names.tk")});
    for (kernels, options) in [
        (json!(null), format!("--bundled -k {names}")),
        (json!([set(1)]), format!("-k {names}")),
        (json!([set(1), set(2)]), format!("--kernel-set names={names}")),
        (json!([set(1), file]), String::new()),
    ] {
        let mut request = separation();
        (request["kernels"], request["target1"]) = (kernels, json!("HESPERUS"));
        assert_near(&angle(&options, request.to_string().as_bytes()), 175.171116, 5e-7);
    }
}

#[test]
#[cfg(unix)]
fn the_server_prints_its_address_and_stops_on_sigterm() {
    use std::io::BufRead;
    use std::process::{Command, Stdio};
    use std::time::{Duration, Instant};

    struct Child(std::process::Child);
    impl Drop for Child {
        fn drop(&mut self) {
            _ = (self.0.kill(), self.0.wait());
        }
    }

    let mut command = crate::run::command("serve --port 0 --max-steps 10000000000");
    let mut server = Child(command.stdout(Stdio::piped()).spawn().unwrap());
    let output = std::io::BufReader::new(server.0.stdout.take().unwrap());
    let address = output.lines().next().unwrap().unwrap();
    let port = address.strip_prefix("http://127.0.0.1:").unwrap().trim_end_matches('/');
    assert_fails(&format!("serve --port {port}"), 1, &["SPICE(SERVERFAILED)", port]);

    let mut client = caraway_testing::http::Client::on_loopback(port.parse().unwrap());
    assert_near(&client.calculate(&separation())["rows"][0][1], 175.171116, 5e-7);
    let endless = client.submit(&json!({
        "calculationType": "GF_DISTANCE_SEARCH", "target": "MOON", "observer": "EARTH",
        "aberrationCorrection": "CN+S", "condition": {"relationalCondition": "LOCMIN"},
        "intervals": [{"startTime": "1990-01-01", "endTime": "2040-01-01"}], "timeStep": 0.2, "timeStepUnits": "SECONDS"
    }));
    assert_eq!(endless["status"], "OK");

    let id = server.0.id().to_string();
    assert!(Command::new("sh").args(["-c", "kill -TERM $0", &id]).status().unwrap().success());
    let deadline = Instant::now() + Duration::from_secs(30);
    while server.0.try_wait().unwrap().is_none() {
        assert!(Instant::now() < deadline, "the server is still running");
        std::thread::sleep(Duration::from_millis(10));
    }
    assert_eq!(server.0.wait().unwrap().code(), Some(0));
}
