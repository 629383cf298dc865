#pragma once
// How C++ reaches the JavaScript of the web page.

#include <emscripten/val.h>

namespace gasket {

/// The object that the page's script gave to the module. web/page.js and web/export.js say what it can do.
inline emscripten::val page() {
    return emscripten::val::module_property("page");
}

} // namespace gasket
