//! Starts the `caraway serve` that was built beside this program, loads it, and stops it.
#![forbid(unsafe_code)]

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use caraway::{Aberration, Epoch, Kernels, Trajectory};
use caraway_testing::http::Client;
use serde_json::{Value, json};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const CLIENTS: u32 = 64;
const CROWD_TIME: Duration = Duration::from_secs(60);
const SHORT_TIME: Duration = Duration::from_secs(10);
const MEMORY_SAMPLES: u32 = 6;
const LONG_SEARCHES: usize = 8;

struct Server {
    process: Child,
    port: u16,
}

impl Server {
    fn start() -> Result<Self> {
        let name = format!("caraway{}", std::env::consts::EXE_SUFFIX);
        let mut command = Command::new(std::env::current_exe()?.with_file_name(name));
        command.args(["serve", "--port", "0", "--max-steps", "10000000000", "--max-seconds", "60"]);
        let mut server = Self { process: command.stdout(Stdio::piped()).spawn()?, port: 0 };
        let mut address = String::new();
        BufReader::new(server.process.stdout.take().ok_or("no output")?).read_line(&mut address)?;
        server.port = address
            .trim_start_matches("http://127.0.0.1:")
            .trim_end_matches(['/', '\n'])
            .parse()?;
        Ok(server)
    }

    /// Resident memory, where the system has `/proc`.
    fn memory_mib(&self) -> Option<f64> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.process.id())).ok()?;
        let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?;
        Some(line.split_whitespace().next()?.parse::<f64>().ok()? / 1024.0)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        _ = (self.process.kill(), self.process.wait());
    }
}

fn moon(kind: &str) -> Value {
    json!({"calculationType": kind, "kernels": [{"type": "KERNEL_SET", "id": 1}], "target": "MOON",
           "observer": "EARTH", "referenceFrame": "J2000", "aberrationCorrection": "LT+S"})
}

/// Asks for states until `end`, each at a time that no other request has. Gives the numbers of
/// right and wrong results.
fn ask_states(port: u16, path: &Trajectory, number: u32, end: Instant) -> [u32; 2] {
    let (mut client, mut request, mut counts) =
        (Client::on_loopback(port), moon("STATE_VECTOR"), [0, 0]);
    while Instant::now() < end {
        let serial = number + CLIENTS * (counts[0] + counts[1]);
        let kernels = path.kernels();
        let time = kernels
            .format_time(Epoch::from_et(serial.into()), "YYYY-MM-DD HR:MN:SC")
            .expect("a date");
        let state = kernels.parse_time(&time).and_then(|epoch| path.state(epoch)).expect("a state");
        request["times"] = json!([time]);
        let row = &client.calculate(&request)["rows"][0];
        let is_right = row[0] == format!("{time}.000000 UTC") && row[3] == state.position_km().x();
        counts[usize::from(!is_right)] += 1;
    }
    counts
}

fn crowd(server: &Server, clients: u32, time: Duration) -> Result<()> {
    let path = &Kernels::bundled().trajectory("MOON", "EARTH")?.corrected(Aberration::LT_S);
    let (port, start, mut memory) = (server.port, Instant::now(), Vec::new());
    let counts = thread::scope(|scope| {
        let ask = |number| scope.spawn(move || ask_states(port, path, number, start + time));
        let askers: Vec<_> = (0..clients).map(ask).collect();
        for _ in 0..MEMORY_SAMPLES {
            thread::sleep(time / MEMORY_SAMPLES);
            memory.push(server.memory_mib().map_or("unmeasured".into(), |mib| format!("{mib:.1}")));
        }
        askers.into_iter().map(|asker| asker.join().ok()).collect::<Option<Vec<_>>>()
    });
    let counts = counts.ok_or("a client lost its connection")?;
    let [right, wrong] = [0, 1].map(|kind| counts.iter().map(|count| count[kind]).sum::<u32>());
    let rate = f64::from(right) / start.elapsed().as_secs_f64();
    println!(
        "{clients} at once for {time:?}: {right} states, {rate:.0} a second, {wrong} lost or mixed up"
    );
    println!("  server memory every {:.1?}, in MiB: {}", time / MEMORY_SAMPLES, memory.join(" "));
    if wrong == 0 { Ok(()) } else { Err("results were lost or mixed up".into()) }
}

fn status_while_searching(server: &Server) -> Result<()> {
    let (mut client, mut search) = (Client::on_loopback(server.port), moon("GF_DISTANCE_SEARCH"));
    search["intervals"] = json!([{"startTime": "1990-01-01", "endTime": "2040-01-01"}]);
    search["condition"] = json!({"relationalCondition": "LOCMIN"});
    (search["timeStep"], search["timeStepUnits"]) = (json!(0.2), json!("SECONDS"));
    let searches = [(); LONG_SEARCHES].map(|()| client.submit(&search));

    let (end, mut waits) = (Instant::now() + SHORT_TIME, Vec::new());
    while Instant::now() < end {
        let asked = Instant::now();
        let status = client.follow(&searches[0], "");
        waits.push(asked.elapsed());
        if status["result"]["phase"] != "CALCULATING" {
            return Err(format!("the search is not running: {status}").into());
        }
        thread::sleep(Duration::from_millis(2));
    }
    searches.iter().for_each(|search| _ = client.follow(search, "/cancel"));
    waits.sort();
    let [median, high, longest] =
        [50, 99, 100].map(|percent| waits[(waits.len() - 1) * percent / 100]);
    println!(
        "{} status requests with {LONG_SEARCHES} long searches running or queued:",
        waits.len()
    );
    println!("  median {median:.2?}, 99th percentile {high:.2?}, longest {longest:.2?}");
    Ok(())
}

fn main() -> Result<()> {
    let server = Server::start()?;
    println!("{} cores, shared by the server and its clients", thread::available_parallelism()?);
    crowd(&server, CLIENTS, CROWD_TIME)?;
    crowd(&server, 1, SHORT_TIME)?;
    status_while_searching(&server)
}
