//! A server on loopback that builds the site again when a file changes.
//!
//! The caller's thread builds and watches. It hands each site to [`Shared`], from which other threads answer requests.

mod builds;
mod content_type;
mod listen;
mod news;
mod reply;
mod shared;
#[cfg(test)]
mod tests;
mod watch;

use std::net::SocketAddr;
use std::sync::Arc;
use std::{fmt, io, thread};

use super::Options;
use crate::{Error, ErrorKind, Result};
pub use news::Update;
use shared::Shared;

/// Shows a site while its author writes it. The site is kept in memory, and only this machine can reach it.
///
/// ```no_run
/// use dllmeta::site::{Options, Server};
///
/// let server = Server::bind(None)?;
/// println!("http://{}/", server.address());
/// server.run(&Options::of_folder("."), |update| update.errors.iter().for_each(|error| eprintln!("{error}")))?;
/// # Ok::<(), dllmeta::Error>(())
/// ```
pub struct Server {
    http: tiny_http::Server,
    address: SocketAddr,
    shared: Arc<Shared>,
}

impl Server {
    /// Listens on a port of `127.0.0.1`. `None` is 8080 or the next that is free, and with 0 the system chooses.
    pub fn bind(port: Option<u16>) -> Result<Self> {
        let (http, address) = listen::on_loopback(port)?;
        Ok(Self { http, address, shared: Arc::default() })
    }

    /// Where it listens. A request waits there until [`run`](Self::run) has built the site once.
    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// Serves the site until [`stop`](Self::stop), and reloads the open pages whenever it changes.
    ///
    /// A build that fails does not end it: `listener` is told, and the pages of the last good site show the error.
    /// The server's own address takes the place of [`Options::base_url`].
    pub fn run(&self, options: &Options, listener: impl FnMut(Update)) -> Result<()> {
        let options = Options { base_url: Some(format!("http://{}/", self.address)), ..options.clone() };
        let outcome = thread::scope(|scope| {
            let requests = thread::Builder::new().spawn_scoped(scope, || self.take_requests())?;
            let guard = StopOnDrop(self);
            builds::repeat(options, &self.shared, listener);
            drop(guard);
            requests.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        });
        outcome.map_err(|cause| Error::new(ErrorKind::Io, format_args!("cannot serve at {}: {cause}", self.address)))
    }

    /// Makes [`run`](Self::run) return, now and in future. A build that is under way is finished first.
    ///
    /// It may be called from any thread, and from the listener.
    pub fn stop(&self) {
        self.shared.stop();
        self.http.unblock();
    }

    fn take_requests(&self) -> io::Result<()> {
        let _guard = StopOnDrop(self);
        loop {
            let request = self.http.recv();
            if self.shared.is_stopped() {
                return Ok(());
            }
            let (request, shared) = (request?, Arc::clone(&self.shared));
            // Each has a thread, since a page waits for a change and a paused video reads no further.
            // Without one the request is dropped, which answers it with an error.
            let _ = thread::Builder::new().spawn(move || reply::answer(request, &shared));
        }
    }
}

impl fmt::Debug for Server {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Server").field("address", &self.address).finish_non_exhaustive()
    }
}

/// Keeps one half of a server from going on alone when the other has failed, or the listener has panicked.
struct StopOnDrop<'a>(&'a Server);

impl Drop for StopOnDrop<'_> {
    fn drop(&mut self) {
        self.0.stop();
    }
}
