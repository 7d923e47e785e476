//! A crate with products of its own. Both are made up: their numbers are for no design.
#![no_std]

pub mod products {
    include!(concat!(env!("OUT_DIR"), "/products.rs"));
}
