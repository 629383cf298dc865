#pragma once
// Estimates roughly how many bytes a talk takes in each kind of file.

#include "film/timeline.h"

namespace gasket {

double picturesBytes(const Timeline& timeline, Size size);
/// A deck holds only the moves, and a film the rests too.
double filmBytes(const Timeline& timeline, Size size, bool withRests);

} // namespace gasket
