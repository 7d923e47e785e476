//! A printed table as its file lays it out.

use std::sync::Arc;

use crate::read::{Cell, Row};
use crate::vocabulary::KeyId;

#[derive(Clone, Debug)]
pub struct Sheet {
    pub id: String,
    pub title: String,
    pub file: Arc<str>,
    pub blocks: Vec<Block>,
}

/// A header and its rows. A printed table has several where its columns change.
#[derive(Clone, Debug, Default)]
pub struct Block {
    /// The rows of two cells above the header, without `table` and `title`.
    pub settings: Vec<Row>,
    pub header: Vec<Row>,
    pub roles: Vec<Role>,
    pub rows: Vec<Row>,
}

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Key(KeyId),
    Quantity,
    Unit,
    Condition,
    Values,
}

impl Sheet {
    /// The settings that hold in a block: for each name the last that was given.
    pub fn settings_of(&self, block: usize) -> impl Iterator<Item = &Row> {
        let given: Vec<_> = self.blocks[..=block].iter().flat_map(|block| &block.settings).collect();
        let is_last = |at: usize| given[at + 1..].iter().all(|later| later.first().text != given[at].first().text);
        (0..given.len()).filter(|&at| is_last(at)).map(|at| given[at]).collect::<Vec<_>>().into_iter()
    }
}

impl Block {
    /// The cell that holds the text of a cell, which may be merged.
    pub fn anchor(rows: &[Row], mut row: usize, mut column: usize) -> Cell {
        loop {
            let cell = rows[row].cell(column);
            match &*cell.text {
                "<" if column > 0 => column -= 1,
                "^" if row > 0 => row -= 1,
                _ => return cell,
            }
        }
    }

    /// A column's heading, with those of several rows joined.
    pub fn heading(&self, column: usize) -> String {
        let mut cells: Vec<_> = (0..self.header.len()).map(|row| Self::anchor(&self.header, row, column)).collect();
        cells.dedup_by(|a, b| a.place == b.place);
        cells.iter().map(|cell| &*cell.text).collect::<Vec<_>>().join(" ")
    }
}
