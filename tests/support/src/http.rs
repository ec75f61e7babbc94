//! A small HTTP client for servers that the tests start themselves. It can send any header.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpStream};
use std::time::Duration;

use serde_json::Value;

/// One connection to a port of this machine, kept open between requests.
pub struct Client {
    stream: BufReader<TcpStream>,
    port: u16,
}

/// What a server sent back.
pub struct Reply {
    /// The HTTP status.
    pub status: u16,
    /// The header lines, in lower case.
    pub headers: String,
    /// The body.
    pub body: String,
}

impl Client {
    /// Connects to `port` of 127.0.0.1.
    pub fn on_loopback(port: u16) -> Self {
        let stream = TcpStream::connect((Ipv4Addr::LOCALHOST, port)).expect("a server");
        stream.set_nodelay(true).expect("an open socket");
        stream.set_read_timeout(Some(Duration::from_secs(60))).expect("an open socket");
        Self { stream: BufReader::new(stream), port }
    }

    /// Sends a request such as `GET /api`. `Host` and `Content-Length` are added unless given.
    pub fn send(&mut self, request: &str, headers: &[&str], body: &[u8]) -> Reply {
        let mut head = format!("{request} HTTP/1.1\r\n");
        for (name, value) in [
            ("Host", format!("127.0.0.1:{}", self.port)),
            ("Content-Length", body.len().to_string()),
        ] {
            if !headers.iter().any(|header| header.starts_with(name)) {
                head += &format!("{name}: {value}\r\n");
            }
        }
        head.extend(headers.iter().flat_map(|header| [header, "\r\n"]).chain(["\r\n"]));
        self.stream.get_mut().write_all(&[head.as_bytes(), body].concat()).expect("sent");

        let mut headers = String::new();
        while self.stream.read_line(&mut headers).expect("a reply") > 2 {}
        headers.make_ascii_lowercase();
        let length = headers.lines().find_map(|line| line.strip_prefix("content-length: "));
        let mut body = vec![0; length.map_or(0, |length| length.parse().expect("a length"))];
        self.stream.read_exact(&mut body).expect("a whole body");
        let status = headers.split(' ').nth(1).and_then(|code| code.parse().ok());
        Reply {
            status: status.expect("a status"),
            headers,
            body: String::from_utf8(body).expect("UTF-8"),
        }
    }

    /// The JSON at a path under `/api/`.
    pub fn get(&mut self, path: &str) -> Value {
        self.send(&format!("GET /api/{path}"), &[], b"").body.parse().expect("JSON")
    }

    /// The reply to a new calculation.
    pub fn submit(&mut self, request: &Value) -> Value {
        let reply = self.send("POST /api/calculation/new", &[], request.to_string().as_bytes());
        reply.body.parse().expect("JSON")
    }

    /// The JSON at `ending`, such as `/results`, for the calculation that `reply` is about.
    pub fn follow(&mut self, reply: &Value, ending: &str) -> Value {
        let id = reply["calculationId"].as_str().unwrap_or_else(|| panic!("no ID in {reply}"));
        self.get(&format!("calculation/{id}{ending}"))
    }

    /// Submits a calculation and waits for its results, or for its error object.
    pub fn calculate(&mut self, request: &Value) -> Value {
        let mut reply = self.submit(request);
        loop {
            match reply["result"]["phase"].as_str() {
                Some("QUEUED" | "STARTING" | "LOADING_KERNELS" | "CALCULATING") => {
                    std::thread::sleep(Duration::from_millis(5));
                    reply = self.follow(&reply, "");
                }
                Some(_) => return self.follow(&reply, "/results"),
                None => return reply,
            }
        }
    }
}
