//! Limits on input, far above any real document. They bound the time and memory of a build.

/// Bytes in one file.
pub const FILE_BYTES: u64 = 1 << 20;
/// Bytes in one row, with the lines that its quotes span.
pub const ROW_BYTES: usize = 64 << 10;
/// Lines in one file.
pub const LINES: u32 = 20_000;
/// Cells in one row.
pub const COLUMNS: usize = 256;
/// Files in one product.
pub const FILES: usize = 500;
/// Cells in all files of one product, and so its facts.
pub const CELLS: usize = 100_000;
/// Values of one product, once lists and ranges of labels are spelt out.
pub const VALUES: usize = 300_000;
/// Steps spent on one product's formulas and rules.
pub const STEPS: usize = 3_000_000;
/// Labels of one key in one product.
pub const LABELS: usize = 200;
/// Quantities, rules or errata that one product declares, each.
pub const DECLARATIONS: usize = 150;
/// Numeric axes of one value.
pub const AXES: usize = 2;
/// Numeric axes and formula inputs of one value, together.
pub const INPUTS: usize = 3;
/// Brackets in a formula, or references from one formula to the next, inside each other.
pub const FORMULA_DEPTH: usize = 32;
/// Numbers, names and operators in a formula, with those of the formulas that it refers to.
pub const FORMULA_TERMS: usize = 250;
/// Findings that are reported for one product.
pub const FINDINGS: usize = 200;
