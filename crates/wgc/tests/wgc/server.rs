//! The HTTP API, on loopback.

use std::time::{Duration, Instant};

use caraway::{Kernels, LoadOptions};
use caraway_testing::http::Client;
use caraway_wgc::{Catalog, Limits, RunningServer, Server};
use serde_json::{Value, json};

use crate::{assert_near, kernels, with};

const NEW: &str = "POST /api/calculation/new";

fn catalog() -> Catalog {
    Catalog::new().with_set("Planets", Kernels::bundled()).with_set("Camera", kernels())
}

fn start(server: Server) -> (RunningServer, Client) {
    let running = server.start(([127, 0, 0, 1], 0).into()).unwrap();
    let client = Client::on_loopback(running.address().port());
    (running, client)
}

fn quick() -> Value {
    json!({"calculationType": "ANGULAR_SEPARATION", "times": ["2012-10-19T08:24:00"], "target1": "VENUS",
           "target2": "MERCURY", "observer": "SUN", "aberrationCorrection": "NONE"})
}

/// Many minutes of work.
fn endless() -> Value {
    with(
        &quick(),
        json!({
            "calculationType": "GF_ANGULAR_SEPARATION_SEARCH", "condition": {"relationalCondition": "LOCMIN"},
            "intervals": [{"startTime": "1990-01-01", "endTime": "2040-01-01"}], "timeStep": 0.2, "timeStepUnits": "SECONDS"
        }),
    )
}

fn patient() -> Server {
    Server::new(catalog()).limits(Limits::new().steps(u64::MAX)).workers(1)
}

#[track_caller]
fn await_phase(client: &mut Client, reply: &Value, phase: &str) {
    let deadline = Instant::now() + Duration::from_secs(30);
    while client.follow(reply, "")["result"]["phase"] != phase {
        assert!(Instant::now() < deadline, "never {phase}: {}", client.follow(reply, ""));
        std::thread::sleep(Duration::from_millis(5));
    }
}

#[track_caller]
fn assert_refused(reply: &Value, mention: &str) {
    assert_eq!(
        (&reply["status"], &reply["message"]),
        (&json!("ERROR"), &json!("The request has failed."))
    );
    assert!(reply["error"]["shortDescription"].as_str().unwrap().contains(mention), "{reply}");
}

#[test]
fn sets_list_what_they_hold() {
    let (_server, mut client) = start(Server::new(catalog()));
    assert_eq!(client.get("")["version"], env!("CARGO_PKG_VERSION"));
    let sets = client.get("kernel-sets");
    assert_eq!(sets["resultType"], "KernelSetDetails");
    assert_eq!(
        (&sets["items"][1]["kernelSetId"], &sets["items"][1]["caption"]),
        (&json!("2"), &json!("Camera"))
    );
    for (list, kind, item) in [
        ("bodies", "BodyData", json!({"id": 301, "name": "MOON"})),
        (
            "frames",
            "FrameData",
            json!({"id": 10013, "name": "IAU_EARTH", "centerBodyID": 399, "frameClass": 2}),
        ),
        ("instruments", "InstrumentData", json!({"id": 399001, "name": "TEST_CAMERA"})),
    ] {
        let reply = client.get(&format!("kernel-set/2/{list}"));
        assert!(
            reply["resultType"] == kind && reply["items"].as_array().unwrap().contains(&item),
            "{list}"
        );
    }
    assert_refused(&client.get("kernel-set/0/bodies"), "1 (Planets), 2 (Camera)");
    assert_eq!(client.send("GET /api/nothing", &[], b"").status, 404);
    assert_eq!(client.send("GET /api/calculation/new", &[], b"").status, 405);
}

#[test]
fn results_are_handed_over_once() {
    let (_server, mut client) = start(Server::new(catalog()));
    let reply = client.submit(&quick());
    await_phase(&mut client, &reply, "COMPLETE");
    assert!(client.follow(&reply, "")["result"]["expiresIn"].as_u64().unwrap() <= 120);
    let results = client.follow(&reply, "/results");
    assert_eq!(results["calculationId"], reply["calculationId"]);
    assert_near(&results["rows"][0][1], 175.171116, 5e-7);
    assert_eq!(client.follow(&reply, "")["result"], json!({"phase": "DISPATCHED"}));
    assert_refused(&client.follow(&reply, "/results"), "already been dispatched");
    assert_refused(&client.follow(&reply, "/cancel"), "already been dispatched");
    for ending in ["", "/results", "/cancel"] {
        assert_refused(&client.get(&format!("calculation/f9c9373{ending}")), "does not correspond");
    }
    let missing = client.calculate(&with(&quick(), json!({"observer": ""})));
    assert_eq!(
        missing["error"],
        json!({"shortDescription": "No input value found with name 'observer'"})
    );
}

#[test]
fn the_queue_is_bounded_and_cancelling_frees_the_worker() {
    let (_server, mut client) = start(patient().queue_length(3));
    let running = client.submit(&endless());
    await_phase(&mut client, &running, "CALCULATING");
    assert_refused(&client.follow(&running, "/results"), "before calculation is finished");
    let [dropped, wrong, right] =
        [endless(), json!({}), quick()].map(|request| client.submit(&request));
    assert_eq!(right["result"], json!({"phase": "QUEUED", "position": 3}));
    let busy = client.submit(&quick());
    assert_refused(&busy, "excessive load");
    assert_eq!(busy.get("calculationId"), Some(&Value::Null));

    assert_eq!(client.follow(&dropped, "/cancel")["result"], json!({"phase": "CANCELLED"}));
    assert_eq!(client.follow(&right, "")["result"]["position"], 2);
    client.follow(&running, "/cancel");
    await_phase(&mut client, &right, "COMPLETE");
    assert_refused(&client.follow(&running, "/cancel"), "already been cancelled");
    await_phase(&mut client, &wrong, "FAILED");
    assert_refused(&client.follow(&wrong, "/results"), "'calculationType'");
    await_phase(&mut client, &wrong, "DISPATCHED");
}

#[test]
fn results_expire() {
    let (_server, mut client) = start(patient().keep_results_for(Duration::from_millis(50)));
    let reply = client.submit(&quick());
    await_phase(&mut client, &reply, "EXPIRED");
    assert_refused(&client.follow(&reply, "/results"), "already expired");
}

#[test]
fn limits_refuse_and_then_recover() {
    let limits = Limits::new().steps(u64::MAX).run_time(Duration::from_millis(500));
    let (_server, mut client) = start(patient().limits(limits).stored_bytes(6000));
    assert_refused(&client.calculate(&endless()), "SPICE(TIMELIMIT)");
    assert_refused(
        &client.calculate(&with(&quick(), json!({"times": vec!["2020-01-01"; 200]}))),
        "no room",
    );
    let kept = client.submit(&quick());
    await_phase(&mut client, &kept, "COMPLETE");
    assert_refused(&client.submit(&quick()), "excessive load");
    client.follow(&kept, "/cancel");
    assert_eq!(client.calculate(&quick())["status"], "OK");
    assert_eq!(client.send(NEW, &["Content-Length: 2097153"], b"").status, 413);
}

#[test]
fn other_sites_are_kept_out_unless_named() {
    let (server, _) = start(Server::new(catalog()).allow_origin("https://Friend.example/"));
    let port = server.address().port();
    let send = |request, headers: &[&str]| Client::on_loopback(port).send(request, headers, b"");
    let own = format!("Origin: http://127.0.0.1:{port}");
    for (header, status) in [
        (own.as_str(), 200),
        ("Host: localhost:9", 200),
        ("Host: [::1]", 200),
        ("Host: friend.example", 200),
        ("Host: foe.example", 403),
        ("Host: localhost.foe.example", 403),
        ("Host: foe.example@localhost", 403),
        ("Origin: https://foe.example", 403),
        ("Origin: http://127.0.0.1:1", 403),
        ("Origin: null", 403),
        ("Sec-Fetch-Site: cross-site", 403),
    ] {
        for request in [NEW, "GET /api/kernel-sets"] {
            let reply = send(request, &[header]);
            assert_eq!(reply.status, status, "{header}");
            assert!(!reply.headers.contains("access-control"), "{header}");
        }
    }
    assert_eq!(send("GET /", &["Sec-Fetch-Site: cross-site"]).status, 200);
    for (request, status) in [("OPTIONS /api/calculation/new", 204), (NEW, 200)] {
        let reply = send(request, &["Origin: https://friend.example"]);
        assert_eq!(reply.status, status);
        assert!(reply.headers.contains("access-control-allow-origin: https://friend.example\r"));
    }
    for origin in ["*", "null", "example.org", "https://*.example.org", "https://example.org/page"]
    {
        let started = Server::new(catalog()).allow_origin(origin).start(([127, 0, 0, 1], 0).into());
        assert!(started.unwrap_err().message().contains("not an origin"), "{origin}");
    }
}

fn moon_size(kernels: Value) -> Value {
    with(&quick(), json!({"calculationType": "ANGULAR_SIZE", "target": "MOON", "kernels": kernels}))
}

#[test]
fn later_sets_take_priority() {
    let mut swollen = Kernels::new();
    swollen.load_bytes("swollen", "\\begindata\nBODY301_RADII = (3474.8 3474.8 3474.8)\n").unwrap();
    let (_server, mut client) = start(Server::new(catalog().with_set("Swollen", swollen)));
    let mut size = |ids: [u8; 2]| {
        let sets = ids.map(|id| json!({"type": "KERNEL_SET", "id": id}));
        client.calculate(&moon_size(json!(sets)))["rows"][0][1].as_f64().unwrap()
    };
    assert_near(&json!(size([1, 3]) / size([3, 1])), 2.0, 1e-9);
    let file = json!([{"type": "KERNEL", "path": "Cargo.toml"}]);
    assert_refused(&client.calculate(&moon_size(file)), "no kernel root");
}

#[test]
#[cfg(unix)]
fn paths_stay_under_the_root_and_errors_do_not_tell_of_others() {
    let folder = tempfile::tempdir().unwrap();
    let (root, hidden) = (folder.path().join("root"), folder.path().join("hidden"));
    let write = |path: std::path::PathBuf, data: &str| {
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, format!("\\begindata\n{data}\n")).unwrap();
    };
    write(root.join("pck/inside.tpc"), "BODY301_RADII = (1 1 1)");
    write(hidden.join("outside.tpc"), "BODY301_RADII = (1 1 1)\nINS1_FOV_FRAME = 1");
    write(root.join("good.tm"), "KERNELS_TO_LOAD = 'pck/inside.tpc'");
    write(root.join("climbs.tm"), "KERNELS_TO_LOAD = '../hidden/outside.tpc'");
    write(
        root.join("absolute.tm"),
        &format!("KERNELS_TO_LOAD = '{}/outside.tpc'", hidden.display()),
    );
    std::os::unix::fs::symlink(&hidden, root.join("link")).unwrap();
    let mut private = Kernels::bundled();
    private.load(hidden.join("outside.tpc")).unwrap();
    let catalog =
        catalog().with_set("Private", private.clone()).with_files_under(&root, LoadOptions::new());
    let (_server, mut client) = start(Server::new(catalog));

    let mut load = |path: &str| {
        client.calculate(&moon_size(
            json!([{"type": "KERNEL_SET", "id": 1}, {"type": "KERNEL", "path": path}]),
        ))
    };
    for path in ["pck/inside.tpc", "pck/../good.tm", "pck\\inside.tpc"] {
        assert!(load(path)["rows"][0][1].as_f64().unwrap() < 1e-6, "{path}");
    }
    let absolute = hidden.join("outside.tpc").display().to_string();
    for path in [
        "../hidden/outside.tpc",
        "..\\hidden\\outside.tpc",
        "../hidden/../root/good.tm",
        &absolute,
        "link/outside.tpc",
        "climbs.tm",
        "absolute.tm",
        "missing.tm",
        "pck",
    ] {
        let reply = load(path);
        assert_eq!(reply["status"], "ERROR", "{path}");
        assert!(
            !reply.to_string().contains("hidden") && !reply.to_string().contains(".tmp"),
            "{reply}"
        );
    }
    // The library's own message for this set has the whole path.
    assert!(private.field_of_view(1).unwrap_err().message().contains("hidden"));
    let reply = client.calculate(&with(&moon_size(json!([{"type": "KERNEL_SET", "id": 3}])),
        json!({"calculationType": "GF_TARGET_IN_INSTRUMENT_FOV_SEARCH", "shape": "POINT", "instrument": 1})));
    assert_refused(&reply, "outside.tpc");
    assert!(!reply.to_string().contains("hidden"), "{reply}");
}
