//! A numeric axis: finding a number's place among its rows.

use super::Miss;
use crate::keys::Input;

/// How a table is read between two rows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Between {
    Linear,
    Lower,
    Higher,
    Refuse,
}

/// The rows of a numeric axis, in rising order.
#[derive(Debug, PartialEq)]
pub struct Grid {
    pub input: Input,
    pub between: Between,
    /// Where each row starts.
    pub rows: &'static [f64],
    /// Where each row ends: at its start, unless it is a band.
    pub ends: &'static [f64],
    /// Equal steps for each unit of the axis, chosen so that every row starts on a step.
    pub steps_per_unit: f64,
    /// The row that each step lies in. Empty where steps and rows are the same.
    pub row_of_step: &'static [u8],
}

pub(super) enum Place {
    On(usize),
    /// Past this row, by this share of the way to the next.
    After(usize, f64),
}

impl Grid {
    /// The last row that starts at or below `x`.
    #[inline]
    const fn row(&'static self, x: f64) -> Result<usize, Miss> {
        let ([first, ..], [.., last]) = (self.rows, self.ends) else { return Err(Miss::Hole) };
        if !(x >= *first && x <= *last) {
            return Err(Miss::Outside(self.input, x, *first, *last));
        }
        let step = ((x - *first) * self.steps_per_unit) as u32 as usize;
        let mut row = if step < self.row_of_step.len() { self.row_of_step[step] as usize } else { step };
        // The step is only a hint, since rounding can put it one off.
        while row >= self.rows.len() || self.rows[row] > x {
            row -= 1;
        }
        while row + 1 < self.rows.len() && self.rows[row + 1] <= x {
            row += 1;
        }
        Ok(row)
    }

    #[inline]
    pub(super) const fn place(&'static self, x: f64) -> Result<Place, Miss> {
        match self.row(x) {
            Ok(row) if x <= self.ends[row] => Ok(Place::On(row)),
            Ok(_) if matches!(self.between, Between::Refuse) => Err(Miss::OffRow(self, x)),
            Ok(row) => Ok(Place::After(row, (x - self.ends[row]) / (self.rows[row + 1] - self.ends[row]))),
            Err(miss) => Err(miss),
        }
    }

    /// The value between two rows that hold `a` and `b`.
    #[inline]
    pub(super) const fn blend(&self, a: f64, b: f64, share: f64) -> f64 {
        match self.between {
            Between::Linear | Between::Refuse => a + (b - a) * share,
            Between::Lower => a.min(b),
            Between::Higher => a.max(b),
        }
    }

    /// Reads `values`, one for each row, linearly. A row needs no branch of its own here.
    #[inline]
    pub(super) const fn interpolate(&'static self, values: &[f64], x: f64) -> Result<f64, Miss> {
        match self.row(x) {
            Ok(row) if row + 1 < self.rows.len() => {
                let share = (x - self.rows[row]) / (self.rows[row + 1] - self.rows[row]);
                Ok(values[row] + (values[row + 1] - values[row]) * share)
            }
            Ok(row) => Ok(values[row]),
            Err(miss) => Err(miss),
        }
    }
}
