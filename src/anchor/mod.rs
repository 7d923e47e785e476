//! Bonded anchors to EN 1992-4:2018: single fasteners and groups under a rigid plate.
//!
//! A product is resolved once, into an [`Anchor`], which then checks any number of load cases.
//!
//! ```
//! use anchortab::anchor::{Anchor, Layout, Loads, Spec};
//! use anchortab::keys::{Concrete, Steel};
//! use anchortab::products::mkt_vme_basic as vme;
//! use anchortab::{Kn, Mm};
//!
//! let mut spec = Spec::new(vme::Size::M12.into(), Mm(110.0), Concrete::C25_30);
//! spec.steel = Some(Steel::Steel8_8);
//! let anchor = Anchor::resolve(&vme::PRODUCT, &spec)?;
//!
//! let mut layout = Layout::grid(2, 1, Mm(150.0), Mm(0.0))?;
//! layout.edges.left = Some(Mm(200.0));
//! let mut loads = Loads::default();
//! loads.tension = Kn(4.0);
//!
//! let check = anchor.check(&layout, &loads)?;
//! assert!(check.ok());
//! println!("{} governs at {:.2}", check.governing, check.utilisation);
//! # Ok::<(), anchortab::Error>(())
//! ```

mod check;
mod forces;
mod group;
mod layout;
mod limits;
mod modes;
mod notes;
mod plate;
mod resolve;
mod select;
mod values;

pub use check::{Check, Displacement, Governing, Interaction};
pub use forces::{Bearing, Force, Forces, Loads};
pub use group::Spread;
pub use layout::{Edges, Layout, Side};
pub use modes::{Bond, ConcreteEdge, Cone, Mode, PryOut, Splitting, SteelShear};
pub use resolve::Spec;
pub use select::{Candidate, candidates};
pub use values::{Anchor, DisplacementFactors};
