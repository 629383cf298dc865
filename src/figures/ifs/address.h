#pragma once
// Addresses as people write them: numbered from 1, and parted by spaces where there are ten maps or more.

#include "figures/ifs/self_similar.h"

namespace gasket {

std::string addressText(const Address& address, size_t mapCount);
/// A long address as its `first` and `last` few choices, with an ellipsis between.
std::string shortAddressText(const Address& address, size_t mapCount, size_t first, size_t last);
/// The text holds only digits and spaces. The figure may have no such piece.
Address addressFrom(std::string_view text, size_t mapCount);

} // namespace gasket
