//! CSPICE's `SpiceCell`, laid out as cells.req describes it.

use std::ffi::c_void;

use super::arguments::{argument, until_nul};

/// Elements that CSPICE keeps for itself before the data.
const CONTROL_SIZE: usize = 6;

#[repr(C)]
struct Header {
    data_type: i32,
    string_length: i32,
    size: i32,
    cardinality: i32,
    is_set: i32,
    adjust: i32,
    initialised: i32,
    base: *mut c_void,
    data: *mut c_void,
}

/// A cell for CSPICE: `Cell<f64>` is also a window, and `Cell<u8>` holds strings.
pub struct Cell<T> {
    header: Header,
    storage: Vec<T>,
}

argument!([T] &mut Cell<T> => *mut c_void, |cell| (&raw mut cell.header).cast());

impl<T: Copy + Default> Cell<T> {
    fn allocate(data_type: i32, size: usize, width: usize) -> Self {
        let mut storage = vec![T::default(); (CONTROL_SIZE + size) * width];
        let base = storage.as_mut_ptr();
        let header = Header {
            data_type,
            string_length: if data_type == 0 { width as i32 } else { 0 },
            size: size as i32,
            cardinality: 0,
            is_set: 1,
            adjust: 0,
            initialised: 0,
            base: base.cast(),
            data: base.wrapping_add(CONTROL_SIZE * width).cast(),
        };
        Self { header, storage }
    }

    /// The numbers that the cell holds.
    pub fn values(&self) -> &[T] {
        &self.storage[CONTROL_SIZE..][..self.header.cardinality as usize]
    }
}

impl Cell<i32> {
    /// An empty integer cell.
    pub fn integers(size: usize) -> Self {
        Self::allocate(2, size, 1)
    }
}

impl Cell<f64> {
    /// An empty double cell or window, with room for `size` numbers.
    pub fn doubles(size: usize) -> Self {
        Self::allocate(1, size, 1)
    }

    /// A window of sorted, disjoint intervals, with room for `size` numbers.
    pub fn window(size: usize, intervals: &[[f64; 2]]) -> Self {
        let (mut cell, ends) = (Self::doubles(size), intervals.as_flattened());
        cell.storage[CONTROL_SIZE..][..ends.len()].copy_from_slice(ends);
        cell.header.cardinality = ends.len() as i32;
        cell
    }

    /// The window's intervals.
    pub fn intervals(&self) -> Vec<[f64; 2]> {
        self.values().as_chunks().0.to_vec()
    }
}

impl Cell<u8> {
    /// An empty character cell whose strings take `width` bytes each.
    pub fn characters(size: usize, width: usize) -> Self {
        Self::allocate(0, size, width)
    }

    /// The strings that the cell holds.
    pub fn strings(&self) -> Vec<String> {
        let rows = self.storage.chunks(self.header.string_length as usize).skip(CONTROL_SIZE);
        rows.take(self.header.cardinality as usize).map(until_nul).collect()
    }
}
