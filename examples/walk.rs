//! Prints the types of some assemblies, each with the UIDs of its members.
//!
//! ```sh
//! cargo run --example walk -- test-assemblies/zoo/Zoo.Core.dll
//! ```

use dllmeta::{Assemblies, Inputs, Printable};

fn main() -> dllmeta::Result<()> {
    let assemblies = Assemblies::open(&Inputs::new(std::env::args_os().skip(1)))?;
    for ty in assemblies.types() {
        // Names come from the file, so they are made safe for a terminal.
        println!("{:?} {}", ty.kind(), Printable::new(&ty.uid()));
        for member in ty.members() {
            println!("  {:?} {}", member.kind(), Printable::new(&member.uid()));
        }
    }
    for warning in assemblies.warnings() {
        eprintln!("warning: {warning}");
    }
    Ok(())
}
