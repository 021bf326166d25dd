//! What of a stranger's HTML may reach the page. Nothing here can run, or lay itself over the page's frame.

const ELEMENTS: &str = "a abbr b blockquote br caption center cite code dd del details div dl dt em figcaption \
    figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q s samp small span strong sub \
    summary sup table tbody td tfoot th thead tr ul";

const ATTRIBUTES: [&str; 13] =
    ["align", "alt", "colspan", "dir", "height", "href", "lang", "open", "rowspan", "src", "start", "title", "width"];

/// The element's name in lower case, if it is harmless.
pub(super) fn element(name: &str) -> Option<&'static str> {
    ELEMENTS.split(' ').find(|known| known.eq_ignore_ascii_case(name))
}

/// Whether the element has no end tag.
pub(super) fn is_void(element: &str) -> bool {
    matches!(element, "br" | "hr" | "img")
}

/// Only a link or a heading keeps its ID. The `name` of an image would hide a property of `document` from scripts.
pub(super) fn is_attribute(element: &str, name: &str) -> bool {
    let is_target = element == "a" || matches!(element.as_bytes(), [b'h', b'1'..=b'6']);
    ATTRIBUTES.contains(&name) || (is_target && matches!(name, "id" | "name"))
}
