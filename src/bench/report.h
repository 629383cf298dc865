#pragma once

#include <functional>
#include <string_view>

// The benchmark's table.
namespace gasket {

/// Prints a row, and under it the peer's row of that name, if there is one.
void report(std::string_view what, std::string_view result);

/// Takes the rows that `part` reports as the peer's, and does not print them.
void takePeerRows(const std::function<void()>& part);
/// Reports each row of a table that another Gasket printed.
void reportRowsOf(std::string_view table);

} // namespace gasket
