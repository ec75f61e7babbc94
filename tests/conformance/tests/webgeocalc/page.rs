//! The page in headless Chromium, driven through its debugging pipe.
#![cfg(unix)]

use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::MetadataExt;
use std::process::{Child, ChildStdout, Command, Stdio};

use caraway::Kernels;
use caraway_wgc::{Catalog, Limits, Server};
use serde_json::{Value, json};

const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --remote-debugging-pipe \
                     --disable-background-networking --disable-component-update --disable-sync";

struct Browser {
    process: Child,
    replies: BufReader<ChildStdout>,
    last_id: u32,
    /// Every address that the page has asked for, and every exception that it has thrown.
    requests: Vec<String>,
    exceptions: Vec<Value>,
}

impl Browser {
    fn start(profile: &std::path::Path) -> Option<Self> {
        let folders: Vec<_> = std::env::split_paths(&std::env::var_os("PATH")?).collect();
        let paths = folders
            .iter()
            .flat_map(|folder| ["chromium", "chromium-browser"].map(|name| folder.join(name)));
        // Chromium's sandbox refuses to run as root.
        let is_root = profile.metadata().unwrap().uid() == 0;
        let mut process = Command::new("sh")
            .args(["-c", r#"exec "$0" "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1"#])
            .arg(paths.into_iter().find(|path| path.is_file())?)
            .args(FLAGS.split_whitespace().chain(is_root.then_some("--no-sandbox")))
            .arg(format!("--user-data-dir={}", profile.display()))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let replies = BufReader::new(process.stdout.take().unwrap());
        Some(Self { process, replies, last_id: 0, requests: Vec::new(), exceptions: Vec::new() })
    }

    /// Reads messages until one that `is_wanted`.
    fn wait_for(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            let mut bytes = Vec::new();
            self.replies.read_until(0, &mut bytes).unwrap();
            assert_eq!(bytes.pop(), Some(0), "Chromium has ended");
            let message: Value = serde_json::from_slice(&bytes).unwrap();
            let request = message.pointer("/params/request/url").and_then(Value::as_str);
            self.requests.extend(request.map(String::from));
            self.exceptions.extend(message.pointer("/params/exceptionDetails").cloned());
            if is_wanted(&message) {
                return message;
            }
        }
    }

    fn call(&mut self, session: &Value, method: &str, params: Value) -> Value {
        self.last_id += 1;
        let (id, mut message) =
            (self.last_id, json!({"id": self.last_id, "method": method, "params": params}));
        if !session.is_null() {
            message["sessionId"] = session.clone();
        }
        write!(self.process.stdin.as_ref().unwrap(), "{message}\0").unwrap();
        let reply = self.wait_for(|reply| reply["id"] == id);
        reply.get("result").unwrap_or_else(|| panic!("{method}: {reply}")).clone()
    }
}

impl Drop for Browser {
    /// Chromium ends, with its own children, when its pipe closes.
    fn drop(&mut self) {
        drop(self.process.stdin.take());
        _ = self.process.wait();
    }
}

#[test]
#[ignore = "needs Chromium: cargo xtask conformance"]
fn the_page_works_in_chromium() {
    let profile = tempfile::tempdir().unwrap();
    let Some(mut browser) = Browser::start(profile.path()) else {
        return println!("SKIPPED: the page, since there is no chromium on PATH");
    };
    let mut marked_up = Kernels::bundled();
    marked_up
        .load_bytes("camera", include_str!("../../../../crates/wgc/tests/wgc/camera.ti"))
        .unwrap();
    let name = "\\begindata\nNAIF_BODY_NAME += '<img src=x>'\nNAIF_BODY_CODE += 301\n";
    marked_up.load_bytes("name", name).unwrap();
    let catalog = Catalog::new()
        .with_set("Bundled", Kernels::bundled())
        .with_set("<b>Marked up</b>", marked_up);
    let server = Server::new(catalog).limits(Limits::new().steps(u64::MAX)).workers(1);
    let server = server.start(([127, 0, 0, 1], 0).into()).unwrap();
    let home = format!("http://{}/", server.address());

    let tab = browser.call(&Value::Null, "Target.createTarget", json!({"url": "about:blank"}));
    let attach = json!({"targetId": tab["targetId"], "flatten": true});
    let session = browser.call(&Value::Null, "Target.attachToTarget", attach)["sessionId"].clone();
    for domain in ["Network", "Runtime", "Page"] {
        browser.call(&session, &format!("{domain}.enable"), json!({}));
    }
    browser.call(&session, "Page.navigate", json!({"url": home}));
    let script =
        json!({"expression": include_str!("page.js"), "awaitPromise": true, "returnByValue": true});
    let outcome = browser.call(&session, "Runtime.evaluate", script);

    let checks = outcome["result"]["value"].as_u64().unwrap_or_else(|| panic!("{outcome:#}"));
    assert_eq!(browser.exceptions, Vec::<Value>::new());
    assert!(browser.requests.len() > 50);
    assert_eq!(browser.requests.iter().find(|address| !address.starts_with(&home)), None);
    println!("the page: {checks} checks");
}
