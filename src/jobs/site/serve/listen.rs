//! The choice of a port, and the socket on it.

use std::io;
use std::net::{Ipv4Addr, SocketAddr, TcpListener, TcpStream};
#[cfg(not(windows))]
use std::os::fd::OwnedFd as Socket;
#[cfg(windows)]
use std::os::windows::io::OwnedSocket as Socket;

use crate::{Error, ErrorKind, Result};

/// It is docfx's too.
const USUAL_PORT: u16 = 8080;

/// How many ports after that one are tried, before the system is left to choose.
const NEXT_PORTS: u16 = 20;

pub(super) fn on_loopback(port: Option<u16>) -> Result<(tiny_http::Server, SocketAddr)> {
    let open = || {
        let listener = port.map_or_else(|| first_free(USUAL_PORT), bind)?;
        let address = listener.local_addr()?;
        Ok((tiny_http::Server::from_listener(without_delay(listener), None).map_err(io::Error::other)?, address))
    };
    open().map_err(|cause: io::Error| {
        let place = port.map_or_else(|| "any port".to_owned(), |port| format!("port {port}"));
        Error::new(ErrorKind::Io, format_args!("cannot listen on {place} of {}: {cause}", Ipv4Addr::LOCALHOST))
            .with_help("name another with --port, or leave that out to take a free one")
    })
}

fn bind(port: u16) -> io::Result<TcpListener> {
    TcpListener::bind((Ipv4Addr::LOCALHOST, port))
}

pub(super) fn first_free(first: u16) -> io::Result<TcpListener> {
    (first..=first.saturating_add(NEXT_PORTS)).find_map(|port| bind(port).ok()).map_or_else(|| bind(0), Ok)
}

/// A reply's head and body are written apart, and Nagle's algorithm would hold the body back for 40 ms.
///
/// Connections inherit the option from their listener, but the standard library offers it only on a stream.
fn without_delay(listener: TcpListener) -> TcpListener {
    let socket = TcpStream::from(Socket::from(listener));
    let _ = socket.set_nodelay(true);
    Socket::from(socket).into()
}
