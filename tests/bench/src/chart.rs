//! The ratios to CSPICE as a bar chart.

use crate::timing::three_figures;

const LABEL_WIDTH: f64 = 430.0;
const PIXELS_PER_DECADE: f64 = 110.0;
const ROW_HEIGHT: usize = 22;

/// An SVG with a logarithmic axis.
pub(crate) fn bars(rows: &[(String, f64)]) -> String {
    let bottom = 36 + ROW_HEIGHT * rows.len();
    let place = |ratio: f64| LABEL_WIDTH + PIXELS_PER_DECADE * ratio.max(1.0).log10();
    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='880' height='{}' font-family='sans-serif' font-size='12'>\n\
         <rect width='100%' height='100%' fill='white'/>\n\
         <text x='{LABEL_WIDTH}' y='20' font-weight='bold'>Times as fast as CSPICE, on one core</text>\n",
        bottom + 26
    );
    for mark in [1.0, 10.0, 100.0, 1000.0] {
        let (x, below) = (place(mark), bottom + 16);
        svg += &format!(
            "<path d='M{x} 30V{bottom}' stroke='#ccc'/><text x='{x}' y='{below}' text-anchor='middle'>{mark}</text>\n"
        );
    }
    for (index, (name, ratio)) in rows.iter().enumerate() {
        let (top, end) = (36 + ROW_HEIGHT * index, place(*ratio));
        let (line, name, ratio) =
            (top + 12, name.replace('`', "").replace('&', "&amp;"), three_figures(*ratio));
        svg += &format!(
            "<text x='{}' y='{line}' text-anchor='end'>{name}</text>\
             <rect x='{LABEL_WIDTH}' y='{top}' width='{:.1}' height='16' fill='#2f6f8f'/>\
             <text x='{:.1}' y='{line}'>{ratio}</text>\n",
            LABEL_WIDTH - 8.0,
            end - LABEL_WIDTH,
            end + 5.0
        );
    }
    svg + "</svg>\n"
}
