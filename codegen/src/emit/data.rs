//! The constants behind one quantity: its values, and apart from them their sources.

use std::collections::HashMap;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::keys::list_name;
use super::shape::{Pool, Shape, Tree};
use super::tokens::{formula, input, integer, number, option};
use crate::model::{Axes, Leaf, Limit, NoteId, Product, QuantityId, Span, Value};
use crate::vocabulary::{Between, KeyId, KeyKind, Side, VOCABULARY};

/// More steps than this would cost more memory than the search that they save.
const MOST_STEPS: f64 = 512.0;

pub fn note_name(note: NoteId) -> Ident {
    format_ident!("NOTE_{note}")
}

pub fn emit(product: &Product, quantity: QuantityId, shape: &Shape) -> TokenStream {
    let known = &product.quantities[quantity];
    let (name, cited, axes) = (&known.name, super::docs::cited(product, quantity), axes(&shape.axes));
    let mut writer = Writer { safe: known.safe, items: TokenStream::new(), names: HashMap::new() };
    let values = if shape.is_numbers() {
        let numbers = shape.cells.iter().map(|&tree| shape.trees[tree].number().map_or(quote!(NPA), number));
        writer.items.extend(quote!(
            pub const VALUES: &[f64] = &list![#(#numbers),*];
        ));
        quote!(Values::Numbers(VALUES))
    } else {
        let cells: Vec<_> = shape.trees.iter().map(|tree| writer.cell(tree)).collect();
        let positions = shape.cells.iter().map(|&tree| integer(tree));
        quote!(Values::Cells(&list![#(#positions),*], &[#(#cells),*]))
    };
    let (items, origins) = (writer.items, origins(product, quantity, shape));
    quote! {
        use super::*;
        #items
        pub const LAYOUT: &Layout = &Layout { quantity: #name, cited: #cited, axes: #axes, values: #values };
        pub const ORIGINS: Origins = #origins;
    }
}

fn axes(axes: &Axes) -> TokenStream {
    let axes = axes.keys().enumerate().map(|(axis, key)| {
        let (labels, stride) = (list_name(key), integer(axes.stride(axis)));
        quote!(Axis(#labels, #stride))
    });
    quote!(&[#(#axes),*])
}

/// Writes cells, with each grid, curve and formula as an item of its own, once.
struct Writer {
    safe: Option<Side>,
    items: TokenStream,
    names: HashMap<String, Ident>,
}

impl Writer {
    fn item(
        &mut self,
        stem: &str,
        body: TokenStream,
        declare: impl FnOnce(&Ident, TokenStream) -> TokenStream,
    ) -> Ident {
        let name = format_ident!("{stem}_{}", self.names.len());
        let entry = self.names.entry(format!("{stem}{body}")).or_insert_with(|| {
            self.items.extend(declare(&name, body));
            name
        });
        entry.clone()
    }

    fn cell(&mut self, tree: &Tree) -> TokenStream {
        let (key, between, rows) = match tree {
            Tree::Leaf(value) => return self.leaf(value),
            Tree::Rows(key, between, rows) => (*key, *between, rows),
        };
        let grid = self.grid(key, between, &rows.iter().map(|(span, _)| *span).collect::<Vec<_>>());
        if tree.curve().is_some() {
            let values = rows.iter().filter_map(|(_, row)| row.number()).map(number);
            let curve =
                self.item("CURVE", quote!(#(#values),*), |name, values| quote!(const #name: &[f64] = &list![#values];));
            return quote!(Cell::Curve(#grid, #curve));
        }
        let cells: Vec<_> = rows.iter().map(|(_, row)| self.cell(row)).collect();
        quote!(Cell::Rows(#grid, &[#(#cells),*]))
    }

    fn leaf(&mut self, value: &Value) -> TokenStream {
        match value {
            Value::NotAssessed | Value::Unknown => quote!(Cell::NotAssessed),
            Value::Number(value) => {
                let value = number(value.0);
                quote!(Cell::Number(#value))
            }
            Value::Text(text) => {
                let text = &**text;
                quote!(Cell::Text(#text))
            }
            Value::Formula(body, limits) => {
                let name =
                    self.item("formula", formula(body), |name, body| quote!(fn #name(query: &Query) -> f64 { #body }));
                let limits = limits.iter().map(|&Limit { input: key, least, most }| {
                    let (input, least, most) = (input(key), number(least.0), number(most.0));
                    quote!(Limit(#input, #least, #most))
                });
                quote!(Cell::Formula(#name, &[#(#limits),*]))
            }
        }
    }

    fn grid(&mut self, key: KeyId, between: Between, spans: &[Span]) -> Ident {
        let has_bands = spans.iter().any(|span| span.point().is_none());
        let between = match (between, self.safe) {
            (Between::Linear, _) if !has_bands => quote!(Linear),
            (Between::Linear | Between::Safer, Some(Side::Lower)) => quote!(Lower),
            (Between::Linear | Between::Safer, Some(Side::Higher)) => quote!(Higher),
            _ => quote!(Refuse),
        };
        let mut numbers = |of: fn(&Span) -> f64| {
            let numbers = spans.iter().map(of).map(number);
            self.item("ROWS", quote!(#(#numbers),*), |name, numbers| quote!(const #name: &[f64] = &list![#numbers];))
        };
        let (rows, ends, input) = (numbers(|span| span.from.0), numbers(|span| span.to.0), input(key));
        let (steps_per_unit, row_of_step) = steps(&spans.iter().map(|span| span.from.0).collect::<Vec<_>>());
        let (steps_per_unit, row_of_step) = (number(steps_per_unit), row_of_step.into_iter().map(integer));
        let fields = quote! {
            input: #input, between: Between::#between, rows: #rows, ends: #ends,
            steps_per_unit: #steps_per_unit, row_of_step: &list![#(#row_of_step),*]
        };
        self.item("GRID", fields, |name, fields| quote!(const #name: &Grid = &Grid { #fields };))
    }
}

/// Equal steps that lead from a number to its row by a calculation, where others must search.
fn steps(rows: &[f64]) -> (f64, Vec<usize>) {
    let (first, length) = (rows[0], rows[rows.len() - 1] - rows[0]);
    let gcd = |mut a: u64, mut b: u64| {
        while b != 0 {
            (a, b) = (b, a % b);
        }
        a
    };
    let step = rows.iter().map(|row| ((row - first) * 1000.0).round() as u64).fold(0, gcd) as f64 / 1000.0;
    let step = step.max(length / MOST_STEPS);
    if step == 0.0 || rows.len() > usize::from(u8::MAX) {
        return (if length > 0.0 { (rows.len() - 1) as f64 / length } else { 0.0 }, Vec::new());
    }
    let row_of = |count: usize| rows.partition_point(|row| *row <= first + count as f64 * step).saturating_sub(1);
    let row_of_step: Vec<_> = (0..=(length / step).round() as usize).map(row_of).collect();
    let is_even = row_of_step.iter().copied().eq(0..rows.len());
    (1.0 / step, if is_even { Vec::new() } else { row_of_step })
}

fn origins(product: &Product, quantity: QuantityId, shape: &Shape) -> TokenStream {
    let (mut contexts, mut runs) = (Pool::default(), Pool::default());
    let mut cell = |leaf: &Option<&Leaf>| {
        leaf.map_or((0, 0, 0), |leaf| {
            let fact = &product.facts[leaf.fact];
            let stated: usize = fact.keys.labels.keys().map(|&key| key_bit(key)).sum();
            (
                contexts.number((fact.sheet, stated, fact.formula(), leaf.notes.clone())),
                fact.place.line,
                fact.place.column,
            )
        })
    };
    let run_of_cell: Vec<_> =
        shape.origins.iter().map(|leaves| runs.number(leaves.iter().map(&mut cell).collect::<Vec<_>>())).collect();
    let offsets: Vec<_> =
        runs.values.iter().scan(0, |end, run| Some(std::mem::replace(end, *end + run.len()))).collect();
    let starts = run_of_cell.iter().map(|&run| integer(offsets[run]));
    let cells = runs
        .values
        .iter()
        .flatten()
        .filter_map(|(context, line, column)| format!("{context}_{line:05}_{column:03}").parse::<Literal>().ok());
    let contexts = contexts.values.iter().map(|&(sheet, stated, formula, ref notes)| {
        let (sheet, stated, formula, notes) =
            (integer(sheet), integer(stated), option(formula), notes.iter().map(|&note| note_name(note)));
        quote!(Context { sheet: #sheet, stated: #stated, formula: #formula, notes: &[#(#notes),*] })
    });
    let axes = axes(&product.tables[&quantity].axes);
    quote!(Origins { axes: #axes, starts: &list![#(#starts),*], cells: &list![#(#cells),*], contexts: &[#(#contexts),*] })
}

/// The runtime numbers the keys that have labels, and leaves the numeric ones out.
fn key_bit(key: KeyId) -> usize {
    1 << VOCABULARY.keys[..key].iter().filter(|key| key.kind != KeyKind::Number).count()
}
