//! Design values of injection mortars, compiled from their assessments into static lookups.
//!
//! The documents govern, and a qualified engineer answers for a design.

#![no_std]

// Generated code names this crate in the same way here and in other crates.
extern crate self as anchortab;

pub mod anchor;
mod catalogue;
mod error;
pub mod fire;
pub mod install;
pub mod keys;
mod number;
pub mod products;
pub mod rebar;
#[doc(hidden)]
pub mod table;
mod units;

pub use catalogue::{
    Assumed, Assumption, Basis, Content, Note, NoteKind, Product, Sheet, Source, Span, Table, Use, Value,
};
pub use error::{Error, ErrorKind};
pub use keys::{Quantity, Query};
pub use units::{Celsius, Kn, Knm, Minutes, Ml, Mm, Mm2, Mm3, MmPerKn, MmPerMpa, Mpa, Nm};
