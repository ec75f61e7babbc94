//! The page's files, which are inside the program.

use axum::Router;
use axum::http::header::CONTENT_TYPE;
use axum::routing::get;

const SCRIPT: &str = "text/javascript; charset=utf-8";

const FILES: [(&str, &str, &str); 9] = [
    ("/", "text/html; charset=utf-8", include_str!("../../page/index.html")),
    ("/page/style.css", "text/css; charset=utf-8", include_str!("../../page/style.css")),
    ("/page/icon.svg", "image/svg+xml", include_str!("../../page/icon.svg")),
    ("/page/app.js", SCRIPT, include_str!("../../page/app.js")),
    ("/page/calculations.js", SCRIPT, include_str!("../../page/calculations.js")),
    ("/page/charts.js", SCRIPT, include_str!("../../page/charts.js")),
    ("/page/dom.js", SCRIPT, include_str!("../../page/dom.js")),
    ("/page/form.js", SCRIPT, include_str!("../../page/form.js")),
    ("/page/results.js", SCRIPT, include_str!("../../page/results.js")),
];

pub(super) fn routes<S: Clone + Send + Sync + 'static>() -> Router<S> {
    FILES.into_iter().fold(Router::new(), |router, (path, kind, text)| {
        router.route(path, get(move || async move { ([(CONTENT_TYPE, kind)], text) }))
    })
}
