//! Compiles the tables and the vocabulary that they are written in.

fn main() -> Result<(), anchortab_codegen::Error> {
    anchortab_codegen::compile_vocabulary()?;
    anchortab_codegen::compile("tables-src")
}
