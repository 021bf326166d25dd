//! Lists the types, methods and fields of assemblies with `windows-metadata`. It decodes no signature, because that
//! reader is made for `.winmd` files and panics at many of .NET's.

use windows_metadata::reader::Index;

fn main() -> std::io::Result<()> {
    peers::run(|file| {
        let index = Index::read(file)?;
        let mut names = Vec::new();
        for outer in index.types() {
            for ty in std::iter::once(outer).chain(index.nested_recursive(outer)) {
                let owner = format!("{}.{}", outer.namespace(), ty.name());
                names.extend(ty.methods().map(|method| format!("{owner}.{}", method.name())));
                names.extend(ty.fields().map(|field| format!("{owner}.{}", field.name())));
                names.push(owner);
            }
        }
        Some(names)
    })
}
