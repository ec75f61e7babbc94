//! Accepting connections. `axum::serve` would let silent ones use up the process's open files.

use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::serve::Listener;
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::server::graceful::GracefulShutdown;
use hyper_util::service::TowerToHyperService;
use tokio::net::TcpListener;
use tokio::sync::Semaphore;

#[derive(Clone, Copy)]
pub(super) struct ConnectionLimits {
    /// Any more wait to be accepted.
    open: usize,
    /// How long one may take to send its next request's headers.
    silence: Duration,
}

impl ConnectionLimits {
    /// Half the usual limit on open files.
    pub(super) const DEFAULT: Self = Self { open: 512, silence: Duration::from_secs(30) };
}

/// Answers until `stop` ends, and then finishes the replies that are under way.
pub(super) async fn serve(
    mut listener: TcpListener,
    router: Router,
    limits: ConnectionLimits,
    stop: impl Future,
) {
    let (places, connections) = (Arc::new(Semaphore::new(limits.open)), GracefulShutdown::new());
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new()).header_read_timeout(limits.silence);
    let mut stop = pin!(stop);
    loop {
        let next =
            async { (places.clone().acquire_owned().await, Listener::accept(&mut listener).await) };
        let (place, (stream, _)) = tokio::select! {
            accepted = next => accepted,
            _ = &mut stop => break,
        };
        _ = stream.set_nodelay(true);
        let service = TowerToHyperService::new(router.clone());
        let connection = connections.watch(http.serve_connection(TokioIo::new(stream), service));
        tokio::spawn(async move {
            _ = connection.await;
            drop(place);
        });
    }
    drop(listener);
    connections.shutdown().await;
}

#[cfg(test)]
mod tests {
    use std::io::{Read, Write};
    use std::net::TcpStream;
    use std::time::Instant;

    use super::*;

    #[test]
    fn a_silent_connection_gives_up_its_place() {
        let runtime = tokio::runtime::Runtime::new().unwrap();
        let listener = runtime.block_on(TcpListener::bind("127.0.0.1:0")).unwrap();
        let (address, began) = (listener.local_addr().unwrap(), Instant::now());
        let limits = ConnectionLimits { open: 1, silence: Duration::from_millis(300) };
        runtime.spawn(serve(listener, Router::new(), limits, std::future::pending::<()>()));

        let [_silent, mut next] = [(); 2].map(|()| TcpStream::connect(address).unwrap());
        next.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        next.write_all(b"GET / HTTP/1.1\r\nHost: localhost\r\n\r\n").unwrap();
        let mut reply = String::new();
        next.read_to_string(&mut reply).unwrap();
        assert!(reply.starts_with("HTTP/1.1 404"), "{reply}");
        // It waited for the place, and was closed in its turn.
        assert!(began.elapsed() >= 2 * limits.silence);
    }
}
