//! The built-in catalogue: a module for each product, and a function for each quantity.

include!(concat!(env!("OUT_DIR"), "/products.rs"));
