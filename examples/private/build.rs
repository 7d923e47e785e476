fn main() -> Result<(), anchortab_codegen::Error> {
    anchortab_codegen::compile("tables")
}
