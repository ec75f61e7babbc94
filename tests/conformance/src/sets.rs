//! One kernel set, loaded into both toolkits.

use caraway::Kernels;
use caraway_testing::{Cspice, bundled_meta_kernel, cspice, kernel_set};

/// CSPICE and Caraway with the same kernels.
#[allow(missing_docs)]
pub struct Toolkits {
    pub c: Cspice,
    pub kernels: Kernels,
}

impl Toolkits {
    /// Loads the named set, or `"bundled"`. Without it the check is reported as skipped.
    pub fn with_set(name: &str) -> Option<Self> {
        let path = if name == "bundled" { bundled_meta_kernel() } else { kernel_set(name)? };
        let (c, mut kernels) = (Cspice::lock(), Kernels::new());
        c.load_set(&path).expect("CSPICE loads the set");
        kernels.load(&path).expect("Caraway loads the set");
        Some(Self { c, kernels })
    }

    /// Sets a variable in both pools.
    pub fn set_numbers(&mut self, name: &str, values: &[f64]) {
        cspice!(self.c, pdpool_c(name, values.len() as i32, values)).expect("pdpool");
        self.kernels.set_variable(name, values.to_vec()).expect("a valid variable");
    }

    /// Sets a variable in both pools.
    pub fn set_text(&mut self, name: &str, value: &str) {
        cspice!(self.c, pcpool_c(name, 1, value.len() as i32 + 1, value)).expect("pcpool");
        self.kernels.set_variable(name, vec![value.to_owned()]).expect("a valid variable");
    }

    /// Gives `instrument` a field of view in `frame`, about +Z. Corners are on the plane Z = 1.
    pub fn set_field(&mut self, instrument: i32, frame: &str, shape: &str, corners: &[[f64; 2]]) {
        let boundary: Vec<f64> = corners.iter().flat_map(|&[x, y]| [x, y, 1.0]).collect();
        self.set_text(&format!("INS{instrument}_FOV_FRAME"), frame);
        self.set_text(&format!("INS{instrument}_FOV_SHAPE"), shape);
        self.set_numbers(&format!("INS{instrument}_BORESIGHT"), &[0.0, 0.0, 1.0]);
        self.set_numbers(&format!("INS{instrument}_FOV_BOUNDARY_CORNERS"), &boundary);
    }

    /// Gives instruments -1 to -4 a circle, an ellipse, a rectangle and a polygon with a notch, each
    /// reaching about `size` from +Z in `frame`.
    pub fn set_four_fields(&mut self, frame: &str, size: f64) {
        let shapes: [(&str, &[[f64; 2]]); 4] = [
            ("CIRCLE", &[[1.0, 0.0]]),
            ("ELLIPSE", &[[0.8, 0.6], [-0.24, 0.32]]),
            ("RECTANGLE", &[[1.0, 0.4], [-1.0, 0.4], [-1.0, -0.4], [1.0, -0.4]]),
            ("POLYGON", &[[1.0, -0.8], [0.9, 1.0], [0.0, -0.2], [-1.0, 0.9], [-0.7, -0.7]]),
        ];
        for (instrument, (shape, corners)) in (-4..0).rev().zip(shapes) {
            let corners: Vec<_> = corners.iter().map(|corner| corner.map(|x| x * size)).collect();
            self.set_field(instrument, frame, shape, &corners);
        }
    }

    /// `body` with one of SPICE's words for a shape, in its IAU frame.
    pub fn target(&self, body: &str, shape: &str) -> caraway::Result<caraway::geometry::Target> {
        use caraway::geometry::Target;
        match shape {
            "POINT" => Target::point(&self.kernels, body),
            "SPHERE" => Target::sphere(&self.kernels, body),
            "ELLIPSOID" => Target::ellipsoid(&self.kernels, body, format!("IAU_{body}")),
            _ => Target::plates(&self.kernels, body, format!("IAU_{body}")),
        }
    }
}
