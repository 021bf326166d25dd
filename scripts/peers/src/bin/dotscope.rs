//! Lists the types, methods and fields of assemblies with `dotscope`, which loads all of a file, IL included.

use dotscope::{CilObject, ValidationConfig};

fn main() -> std::io::Result<()> {
    peers::run(|file| {
        let assembly = CilObject::from_path_with_validation(file, ValidationConfig::disabled()).ok()?;
        let mut names = Vec::new();
        for ty in assembly.types().all_types().iter().filter(|ty| ty.token.table() == 0x02) {
            let owner = ty.fullname();
            names.push(owner.to_string());
            names.extend(ty.methods.iter().filter_map(|(_, m)| m.upgrade()).map(|m| format!("{owner}.{}", m.name)));
            names.extend(ty.fields.iter().map(|(_, field)| format!("{owner}.{}", field.name)));
        }
        Some(names)
    })
}
