//! The `dllmeta` command.

mod cli;

/// Members are built and dropped by the thousand on every thread, which the system's allocator is slower at.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    cli::main()
}
